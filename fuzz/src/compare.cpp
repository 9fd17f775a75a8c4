#include "compare.hpp"

#include <chrono>
#include <cstdlib>
#include <iostream>

#include "library_calls.hpp"
#include "limb_cache.hpp"
#include "optimized/runtime/tuning.hpp"
#include "service/answer.hpp"
#include "service/judge.hpp"
#include "service/registry.hpp"
#include "service/shrink.hpp"
#include "targets.hpp"

namespace qrefine::fuzz {
namespace {

using oracle::Json;

std::string refusal_code(const Json& response) {
  const Json* error = response.find("error");
  return error == nullptr ? "" : error->find("code")->text();
}

std::optional<std::string> checker_objection(const Json& request, const Json& response) {
  try {
    const oracle::Verdict verdict = judge(request, response);
    return verdict.accepted ? std::nullopt : std::optional(verdict.reason + ": " + verdict.detail);
  } catch (const oracle::Error& error) {
    const std::string code = error.code();
    const bool is_due = code == "limit" || code == refusal_code(response);
    return is_due ? std::nullopt : std::optional("no verdict: " + std::string(error.what()));
  }
}

std::string describe_run(const Json& request, const Setting& setting) {
  return "request:   " + dump(request) + "\nsetting:   " + std::to_string(setting.threads) +
         " thread(s), " +
         (setting.tuning ? "lowered_tuning(" + std::to_string(*setting.tuning) + ")"
                         : "default tuning");
}

std::optional<std::string> report_on(const Json& request, const Setting& setting) {
  const auto report = [&](const std::string& fault, const Json& literal, const Json& fast) {
    return fault + "\n" + describe_run(request, setting) + "\nreference: " + excerpt(literal) +
           "\noptimized: " + excerpt(fast);
  };
  const Json fast = response_by(oracle::Engine::optimized, request, setting);
  const Json fast_calls = library_results(request, oracle::Engine::optimized);
  const LimbCache cache;  // Not for the optimized engine, whose every block the sanitizer follows.
  const Json literal = response_by(oracle::Engine::reference, request, setting);
  const Json literal_calls = library_results(request, oracle::Engine::reference);
  if (const std::optional<std::string> fault = fault_in(request, literal, fast)) {
    return report(*fault, literal, fast);
  }
  if (literal_calls != fast_calls) {
    return report("the engines differ in fuzz/src/library_calls.cpp", literal_calls, fast_calls);
  }
  return std::nullopt;
}

}  // namespace

Json response_by(oracle::Engine engine, const Json& request, const Setting& setting) {
  const optimized::Tuning tuning = optimized::lowered_tuning(setting.tuning.value_or(0));
  optimized::Options options;
  options.threads = setting.threads;
  options.tuning = setting.tuning ? &tuning : nullptr;
  options.progress = [engine](std::string_view stage, double fraction) {
    if (stage.empty() || !(fraction >= 0 && fraction <= 1)) {
      throw Finding("progress was reported as " + std::to_string(fraction));
    }
    if (engine == oracle::Engine::reference && fraction > 1.0 / 64) {
      throw oracle::Error("limit", "the search is too long for a fuzzer");
    }
  };
  try {
    return evaluate(request, engine, options);
  } catch (const oracle::Error& error) {
    return error_response(error);
  }
}

std::optional<std::string> fault_in(const Json& request, const Json& literal, const Json& fast) {
  const std::string refusal = refusal_code(literal);
  if (refusal != refusal_code(fast) && refusal != "limit") {
    return "the engines do not refuse alike";
  }
  if (refusal_code(fast) == "limit") {
    return std::nullopt;
  }
  if (const auto objection = checker_objection(request, fast)) {
    return "the checker objects to the optimized engine: " + *objection;
  }
  if (!refusal.empty() || literal == fast) {
    return std::nullopt;
  }
  if (oracle::operation_of(request).canonical) {
    return "the engines give different answers";
  }
  if (const auto objection = checker_objection(request, literal)) {
    return "the checker objects to the reference: " + *objection;
  }
  return std::nullopt;
}

void compare_engines(const Json& request, const Setting& setting) {
  static const bool prints = std::getenv("QREFINE_FUZZ_PRINT") != nullptr;
  if (prints) {
    std::cerr << describe_run(request, setting) << '\n';
  }
  if (const std::optional<std::string> report = report_on(request, setting)) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(5);
    const Json smallest = oracle::shrink(
        request, [&](const Json& smaller) { return report_on(smaller, setting).has_value(); },
        [&] { return std::chrono::steady_clock::now() > deadline; });
    throw Finding(report_on(smallest, setting).value_or(*report));
  }
}

}  // namespace qrefine::fuzz
