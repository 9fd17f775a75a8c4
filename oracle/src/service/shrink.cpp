#include "service/shrink.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>

#include "operations/fields/ideals/field_operation.hpp"
#include "operations/linear/matrices.hpp"
#include "operations/quadratic/forms/form_values.hpp"
#include "service/admission.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/faults.hpp"
#include "service/moves.hpp"
#include "service/registry.hpp"
#include "service/selection.hpp"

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

bool has_monic_polynomial(const Json& request) {
  try {
    return request.find("polynomial") != nullptr && is_monic(Field::request(request));
  } catch (const Error&) {
    return false;
  }
}

std::vector<Json> steps_from(const Json& request) {
  const Operation& operation = operation_of(request);
  std::vector<Json> candidates = general_moves(request);
  const auto moves = operation.moves != nullptr          ? operation.moves
                     : operation.takes(type::form)       ? form_moves
                     : operation.takes(type::matrix)     ? without_a_column
                     : operation.takes(type::polynomial) ? field_moves
                                                         : nullptr;
  if (moves != nullptr) {
    try {
      std::ranges::move(moves(request), std::back_inserter(candidates));
    } catch (const Error&) {
      candidates = general_moves(request);  // The others are for valid requests.
    }
  }
  // An implementation that has seen only monic polynomials need not know any other.
  if (has_monic_polynomial(request)) {
    std::erase_if(candidates, std::not_fn(has_monic_polynomial));
  }
  return lighter_than(request, std::move(candidates));
}

/// The families that give requests of this one's shape, and that the restrictions allow.
std::vector<Family> kindred_families(const Json& request, const Restrictions& restrictions) {
  const auto [operation, kin] = kind_of(request);
  std::vector<const Family*> valid;
  std::vector<Family> families;
  for (const Family& family : operation->families) {
    if (family.key == kin->key) {
      valid.push_back(&family);
      families.push_back(family);
    }
  }
  if (restrictions.invalid) {
    families = invalid_families(*operation, valid);
  }
  std::erase_if(families, [&](const Family& family) { return !restrictions.allows(family.tag); });
  return families;
}

/// Some `count` draws of sizes from `bits` up to twice that, as far as they are lighter than the
/// request. The congruences between a request's numbers often block every single step, while the
/// same mistake shows on a fresh small case.
std::vector<Json> fresh_requests(const Json& request, const Restrictions& restrictions,
                                 unsigned bits, std::size_t count) {
  const std::vector<Family> families = kindred_families(request, restrictions);
  std::vector<Json> requests;
  Source source(0);
  source.restrict_to(restrictions);
  for (unsigned round = 0; round * families.size() < count && !families.empty(); ++round) {
    for (const Family& family : families) {
      const unsigned size = bits + round % 3 * bits / 2;
      if (auto drawn = draw_admitted({&operation_of(request), &family}, source, size)) {
        requests.push_back(std::move(*drawn));
      }
    }
  }
  return lighter_than(request, std::move(requests));
}

constexpr std::size_t tiny_count = 400;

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
        entry->second = fails_(candidate);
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

std::vector<Json> simpler_requests(const Json& request, const Restrictions& restrictions) {
  if (!is_answerable(request)) {
    return {};
  }
  std::vector<Json> steps = fresh_requests(request, restrictions, min_case_bits, tiny_count);
  std::ranges::move(steps_from(request), std::back_inserter(steps));
  steps = lighter_than(request, std::move(steps));
  std::erase_if(
      steps, [&](const Json& step) { return !admits(restrictions, step) || !is_answerable(step); });
  return steps;
}

Json shrink(Json request, const std::function<bool(const Json&)>& fails,
            const std::function<bool()>& gives_up, const Restrictions& restrictions) {
  const std::string code = restrictions.invalid ? refusal_code(request) : "";
  const auto is_alike = [&](const Json& other) {
    return code.empty() ? is_answerable(other) : refusal_code(other) == code;
  };
  if (!is_alike(request)) {
    return request;
  }
  const Operation& operation = operation_of(request);
  Descent descent(
      [&](const Json& other) {
        return admits(restrictions, other) && is_alike(other) &&
               &operation_of(other) == &operation && fails(other);
      },
      gives_up);
  // Two descents. That from the lightest fresh case that fails is short, so it comes first.
  std::optional<Json> fresh =
      descent.first_failing(fresh_requests(request, restrictions, min_case_bits, tiny_count));
  for (unsigned bits = 6; !fresh && !gives_up() && bits < 1024 && has_longer_integer(request, bits);
       bits *= 2) {
    fresh = descent.first_failing(fresh_requests(request, restrictions, bits, 60));
  }
  if (fresh) {
    fresh = descent.from(std::move(*fresh));
  }
  request = descent.from(std::move(request));
  return fresh && weight_of(*fresh) < weight_of(request) ? *fresh : request;
}

}  // namespace qrefine::oracle
