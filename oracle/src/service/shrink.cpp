#include "service/shrink.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "protocol/values.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/moves.hpp"
#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

/// The room that a request's numbers take, then their sum with a half for each minus sign.
using Weight = std::pair<std::size_t, Integer>;

Weight weight_of(const Json& request) {
  Weight weight;
  Json copy = request;
  for (const Json* leaf : integer_leaves(copy)) {
    const Integer value = Field::request(*leaf).integer();
    weight.first += 2 + bit_length(value);
    weight.second += 2 * abs(value) + (value < 0 ? 1 : 0);
  }
  return weight;
}

bool is_answerable(const Json& request) {
  try {
    evaluate(request, Engine::optimized);
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// The distinct candidates that are lighter than the request, lightest first.
std::vector<Json> lighter_than(const Json& request, std::vector<Json> candidates) {
  const Weight bound = weight_of(request);
  std::map<std::pair<Weight, std::string>, Json> sorted;
  for (Json& candidate : candidates) {
    if (Weight weight = weight_of(candidate); weight < bound) {
      auto key = std::pair(std::move(weight), dump(candidate));
      sorted.emplace(std::move(key), std::move(candidate));
    }
  }
  candidates.clear();
  for (auto& entry : sorted) {
    candidates.push_back(std::move(entry.second));
  }
  return candidates;
}

std::vector<Json> steps_from(const Json& request) {
  std::vector<Json> candidates = general_moves(request);
  if (const auto moves = operation_of(request).moves) {
    std::ranges::move(moves(request), std::back_inserter(candidates));
  }
  return lighter_than(request, std::move(candidates));
}

/// The operation's families at their smallest sizes. The congruences between a request's numbers
/// often block every single step, while the same mistake shows on a fresh tiny case.
std::vector<Json> tiny_requests(const Operation& operation) {
  std::vector<Json> requests;
  Source source(0);
  for (unsigned round = 0; requests.size() < 400; ++round) {
    for (const Family& family : operation.families) {
      requests.push_back(draw_request(operation, family, source, min_case_bits + round % 3));
    }
  }
  return requests;
}

/// Descents that share their memory of what has been tried.
class Descent {
 public:
  Descent(std::function<bool(const Json&)> fails, std::function<bool()> gives_up)
      : fails_(std::move(fails)), gives_up_(std::move(gives_up)) {}

  std::optional<Json> first_failing(std::vector<Json> candidates) {
    for (Json& candidate : candidates) {
      if (gives_up_()) {
        break;
      }
      const auto [entry, is_new] = tried_.try_emplace(dump(candidate));
      if (is_new) {
        entry->second = is_answerable(candidate) && fails_(candidate);
      }
      if (entry->second) {
        return std::move(candidate);
      }
    }
    return std::nullopt;
  }

  Json from(Json request) {
    while (std::optional<Json> next = first_failing(steps_from(request))) {
      request = std::move(*next);
    }
    return request;
  }

 private:
  std::function<bool(const Json&)> fails_;
  std::function<bool()> gives_up_;
  std::map<std::string, bool> tried_;
};

}  // namespace

std::vector<Json> simpler_requests(const Json& request) {
  if (!is_answerable(request)) {
    return {};
  }
  std::vector<Json> steps = tiny_requests(operation_of(request));
  std::ranges::move(steps_from(request), std::back_inserter(steps));
  steps = lighter_than(request, std::move(steps));
  std::erase_if(steps, [](const Json& step) { return !is_answerable(step); });
  return steps;
}

Json shrink(Json request, const std::function<bool(const Json&)>& fails,
            const std::function<bool()>& gives_up) {
  if (!is_answerable(request)) {
    return request;
  }
  // Two descents. That from the lightest tiny case that fails is short, so it comes first.
  Descent descent(fails, gives_up);
  std::optional<Json> fresh =
      descent.first_failing(lighter_than(request, tiny_requests(operation_of(request))));
  if (fresh) {
    fresh = descent.from(std::move(*fresh));
  }
  request = descent.from(std::move(request));
  return fresh && weight_of(*fresh) < weight_of(request) ? *fresh : request;
}

std::vector<std::string> simplify(std::string_view request) {
  std::vector<std::string> texts;
  for (const Json& step : simpler_requests(parse_json(request))) {
    texts.push_back(dump(step));
  }
  return texts;
}

}  // namespace qrefine::oracle
