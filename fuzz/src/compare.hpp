#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "json/json.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::fuzz {

/// How to run the optimized engine.
struct Setting {
  std::optional<std::uint64_t> tuning;  ///< For optimized::lowered_tuning.
  unsigned threads = 1;
};

/// The answer or the refusal. The reference stops with `limit` after 1/64 of the steps that it
/// allows a search in any degree, since all of them would pass for a hang.
oracle::Json response_by(oracle::Engine engine, const oracle::Json& request,
                         const Setting& setting = {});

/// What is wrong with a pair of responses to a request, if anything. The engines must give the same
/// answer, or the same code for a refusal, and the checker must accept both. Only the reference
/// may stop at a limit that the other engine does not have.
std::optional<std::string> fault_in(const oracle::Json& request, const oracle::Json& literal,
                                    const oracle::Json& fast);

/// Runs both engines. For a fault, throws a Finding with the request after shrinking.
/// If QREFINE_FUZZ_PRINT is set, it prints the request first, which explains a crash.
void compare_engines(const oracle::Json& request, const Setting& setting = {});

}  // namespace qrefine::fuzz
