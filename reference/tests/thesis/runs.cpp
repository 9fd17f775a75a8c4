#include "runs.hpp"

#include <random>

#include "support/numbers.hpp"

namespace qrefine::reference::thesis {

Execution random_execution(const sample::Problem& problem) {
  std::mt19937 choices(*sample::between(0, 1 << 20));
  std::vector<RefineState> states;
  RefineHooks hooks;
  hooks.choose = [&](const RefineState&, const std::vector<RefinePair>& pairs) {
    return choices() % pairs.size();
  };
  hooks.on_start = [&](const Integer&, const RefineState& state) { states.push_back(state); };
  hooks.on_step = [&](const RefineStep&, const RefineState& state) { states.push_back(state); };
  const Refinement output = refine(problem.order, problem.ideals, hooks);
  return {states, output};
}

sample::Problem any_input(sample::Scale scale) {
  return *sample::problems({.least = 1, .most = 4, .scale = scale, .proper = true});
}

std::vector<Ideal> ideals_of(const RefineState& state) {
  std::vector<Ideal> result;
  result.reserve(state.list.size());
  for (const RefineEntry& entry : state.list) {
    result.push_back(entry.ideal);
  }
  return result;
}

std::vector<Ideal> lifted_ideals(const std::vector<Ideal>& ideals, const Order& over) {
  std::vector<Ideal> result;
  result.reserve(ideals.size());
  for (const Ideal& ideal : ideals) {
    result.push_back(lift(ideal, over));
  }
  return result;
}

Ideal product_of_all(const Order& order, const std::vector<Ideal>& ideals) {
  return power_product_of(order, ideals, Powers(ideals.size(), 1));
}

}  // namespace qrefine::reference::thesis
