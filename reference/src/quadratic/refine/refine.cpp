// Algorithm 2.6. The numbers in brackets are its lines.

#include "qrefine/reference/refine.hpp"

#include <algorithm>
#include <optional>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference {
namespace {

void drop_unit_entries(std::vector<RefineEntry>& list) {
  std::erase_if(list, [](const RefineEntry& entry) { return !is_proper(entry.ideal); });
}

RefineState initial_state(const Order& order, const std::vector<Ideal>& ideals) {
  Integer d = 1;
  for (const Ideal& ideal : ideals) {
    if (ideal.order() != order) {
      throw Error("not_in_order", "an input of refine is an ideal of another order");
    }
    d = lcm(d, multiplier_index(ideal));  // (1)
  }
  RefineState state{overorder(order, d), {}};  // (2)
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    state.list.push_back({lift(ideals[i], state.order), 1, {{i, 1}}});  // (3), (4)
  }
  drop_unit_entries(state.list);
  return state;
}

/// The first `count` pairs that are not coprime, among the entries from `start` on.
std::vector<RefinePair> sharing_pairs(const std::vector<RefineEntry>& list, std::size_t start,
                                      std::size_t count) {
  std::vector<RefinePair> pairs;
  for (std::size_t i = start; i < list.size() && pairs.size() < count; ++i) {
    for (std::size_t j = i + 1; j < list.size() && pairs.size() < count; ++j) {
      if (!are_coprime(list[i].ideal, list[j].ideal)) {
        pairs.emplace_back(i, j);
      }
    }
  }
  return pairs;
}

/// (5). The entries before `settled` are coprime to all others. Lifts and divisors of coprime
/// ideals are coprime, so they stay so and need no second look.
std::optional<RefinePair> choose_pair(const RefineState& state, const RefineHooks& hooks,
                                      std::size_t& settled) {
  const std::vector<RefinePair> pairs =
      sharing_pairs(state.list, settled, hooks.choose ? SIZE_MAX : 1);
  if (pairs.empty()) {
    return std::nullopt;
  }
  settled = pairs.front().first;
  return pairs.at(hooks.choose ? hooks.choose(state, pairs) : 0);
}

/// (10)
RefineStep split_pair(std::vector<RefineEntry>& list, std::size_t i, std::size_t j) {
  const Ideal common = sum(list[i].ideal, list[j].ideal);
  RefineStep step{list[i], list[j], common, quotient(list[i].ideal, common),
                  quotient(list[j].ideal, common)};

  RefineEntry middle{common, list[i].exponent + list[j].exponent, list[i].multiplicities};
  for (const auto& [input, multiplicity] : list[j].multiplicities) {
    middle.multiplicities[input] += multiplicity;
  }
  list[i].ideal = step.first_quotient;
  list[j].ideal = step.second_quotient;
  list.push_back(std::move(middle));
  drop_unit_entries(list);
  return step;
}

/// (12), with the list sorted.
Refinement sorted_output(RefineState state, std::size_t input_count) {
  std::sort(state.list.begin(), state.list.end(),
            [](const RefineEntry& x, const RefineEntry& y) { return x.ideal < y.ideal; });
  Refinement result{state.order, {}, std::vector<Exponents>(input_count), {}};
  for (const RefineEntry& entry : state.list) {
    for (const auto& [input, multiplicity] : entry.multiplicities) {
      result.exponents[input].emplace_back(result.base.size(), multiplicity);
    }
    result.base.push_back(entry.ideal);
    result.totals.push_back(entry.exponent);
  }
  return result;
}

}  // namespace

Refinement refine(const Order& order, const std::vector<Ideal>& ideals, const RefineHooks& hooks) {
  RefineState state = initial_state(order, ideals);  // (1) to (4)
  if (hooks.on_start) {
    hooks.on_start(index(state.order, order), state);
  }

  std::size_t settled = 0;
  while (const std::optional<RefinePair> pair = choose_pair(state, hooks, settled)) {  // (5)
    const auto [i, j] = *pair;
    const Ideal common = sum(state.list[i].ideal, state.list[j].ideal);
    if (const Integer d = multiplier_index(common); d > 1) {  // (6)
      state.order = overorder(state.order, d);                // (7)
      for (RefineEntry& entry : state.list) {
        entry.ideal = lift(entry.ideal, state.order);  // (8)
      }
      if (hooks.on_lift) {
        hooks.on_lift(common, d, state);
      }
    }
    const RefineStep step = split_pair(state.list, i, j);  // (10)
    if (hooks.on_step) {
      hooks.on_step(step, state);
    }
  }
  return sorted_output(std::move(state), ideals.size());  // (12)
}

Refinement refine(const Order& order, const std::vector<Ideal>& ideals) {
  return refine(order, ideals, RefineHooks{});
}

}  // namespace qrefine::reference
