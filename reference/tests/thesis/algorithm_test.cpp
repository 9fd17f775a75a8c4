// §2.2: Algorithm 2.6, its invariants and its number of steps.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "runs.hpp"
#include "support/numbers.hpp"
#include "thesis/modules.hpp"

namespace qrefine::reference::thesis {
namespace {

RC_GTEST_PROP(Algorithmus_2_6, EachInputIsThePowerProductOfItsRow, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 0, .most = 6});
  const Refinement output = refine(order, ideals);
  RC_ASSERT(std::is_sorted(output.base.begin(), output.base.end()));
  RC_ASSERT(output.exponents.size() == ideals.size());
  Powers totals(output.base.size());
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    RC_ASSERT(std::is_sorted(output.exponents[i].begin(), output.exponents[i].end()));
    Powers row(output.base.size());
    for (const auto& [position, exponent] : output.exponents[i]) {
      RC_ASSERT(exponent > 0U);
      row.at(position) = exponent;
      totals[position] += exponent;
    }
    RC_ASSERT(power_product_of(output.order, output.base, row) == lift(ideals[i], output.order));
  }
  RC_ASSERT(output.totals == totals);
}

RC_GTEST_PROP(Algorithmus_2_6, OffersEveryPairThatIsNotCoprime, ()) {
  const sample::Problem problem = any_input();
  RefineHooks hooks;
  hooks.choose = [](const RefineState& state, const std::vector<RefinePair>& pairs) {
    std::vector<RefinePair> expected;
    for (std::size_t i = 0; i < state.list.size(); ++i) {
      for (std::size_t j = i + 1; j < state.list.size(); ++j) {
        if (sum(state.list[i].ideal.module(), state.list[j].ideal.module()) !=
            state.order.module()) {
          expected.emplace_back(i, j);
        }
      }
    }
    RC_ASSERT(pairs == expected);
    return pairs.size() / 2;
  };
  refine(problem.order, problem.ideals, hooks);
}

RC_GTEST_PROP(Lemma_2_7, LiftingKeepsTheNorm, ()) {
  const sample::Problem problem = *sample::problems({.least = 0});
  const Order over = *sample::overorders_of(problem);
  const Module module = *sample::modules_belonging_to(problem.order);
  const Module lifted = product(module, over.module());
  RC_ASSERT(belongs_to(lifted, over));
  RC_ASSERT(norm(lifted) == norm(module));
}

RC_GTEST_PROP(Korollar_2_8, ALiftAboveTheMultiplierRingIsProperAndInvertible, ()) {
  const sample::Problem problem = *sample::problems({.proper = true});
  const Module above = product(multiplier_ring(problem.ideals[0].module()),
                               (*sample::overorders_of(problem)).module());
  const Ideal lifted = lift(problem.ideals[0], Order(module_discriminant(above).get_num()));
  RC_ASSERT(is_invertible(lifted));
  RC_ASSERT(is_proper(lifted));
}

void check_invariants(const std::vector<Ideal>& inputs, const RefineState& state) {
  const std::vector<Ideal> lifted = lifted_ideals(inputs, state.order);
  Powers e;
  std::vector<Powers> beta(inputs.size(), Powers(state.list.size()));
  for (const RefineEntry& entry : state.list) {
    const Module n = entry.ideal.module();
    RC_ASSERT(is_proper(entry.ideal) && belongs_to(n, state.order));  // 1.
    const auto lies_below = [&](const Ideal& input) { return contains(n, input.module()); };
    RC_ASSERT(std::any_of(inputs.begin(), inputs.end(), lies_below));  // 2.
    for (const auto& [input, multiplicity] : entry.multiplicities) {
      beta.at(input)[e.size()] = multiplicity;
    }
    e.push_back(entry.exponent);
  }
  const std::vector<Ideal> list = ideals_of(state);
  RC_ASSERT(power_product_of(state.order, list, e) == product_of_all(state.order, lifted));  // 3.
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    RC_ASSERT(power_product_of(state.order, list, beta[i]) == lifted[i]);  // 4.
  }
}

RC_GTEST_PROP(Lemma_2_9, TheInvariantsHoldAfterEveryStep, ()) {
  const sample::Problem problem = any_input();
  for (const RefineState& state : random_execution(problem).states) {
    check_invariants(problem.ideals, state);
  }
}

RC_GTEST_PROP(Lemma_2_10, ThereAreAtMostLogNSteps, ()) {
  const sample::Problem problem = any_input();
  Integer n = 1;
  for (const Ideal& ideal : problem.ideals) {
    n *= norm(ideal);
  }
  // The proof's S = Σ(e − 1) rises in every step, and never passes log N.
  std::uint64_t least_potential = 0;
  for (const RefineState& state : random_execution(problem).states) {
    std::uint64_t potential = 0;
    for (const RefineEntry& entry : state.list) {
      potential += entry.exponent - 1;
    }
    RC_ASSERT(potential >= least_potential);
    RC_ASSERT(Integer(Integer(1) << potential) <= n);
    least_potential = potential + 1;
  }
}

TEST(Lemma_2_10, APrimeOfNormTwoAndItsPowerNeedAllButOne) {
  const Ideal prime(Order(-7), 1, 2, 1);
  int steps = 0;
  RefineHooks hooks;
  hooks.on_step = [&](const RefineStep&, const RefineState&) { ++steps; };
  refine(prime.order(), {power(prime, 99), prime}, hooks);  // log N = 100
  EXPECT_EQ(steps, 99);
}

RC_GTEST_PROP(Satz_2_11, TheOutputIsAsPromised, ()) {
  const sample::Problem problem = any_input();
  const auto [order, base, exponents, totals] = random_execution(problem).output;
  RC_ASSERT(contains(order.module(), problem.order.module()));
  for (std::size_t i = 0; i < base.size(); ++i) {
    RC_ASSERT(belongs_to(base[i].module(), order));
    for (std::size_t j = 0; j < i; ++j) {
      RC_ASSERT(sum(base[i].module(), base[j].module()) == order.module());
    }
  }
  RC_ASSERT(power_product_of(order, base, totals) ==
            lift(product_of_all(problem.order, problem.ideals), order));
}

RC_GTEST_PROP(Bemerkung_2_12, TheOutputIsAGcdFreeRefinement, ()) {
  const sample::Problem problem = any_input();
  const Refinement output = random_execution(problem).output;
  const Factorization refined(output.order, output.base);
  RC_ASSERT(is_gcd_free(refined));
  RC_ASSERT(Factorization(problem.order, problem.ideals) <= refined);
}

}  // namespace
}  // namespace qrefine::reference::thesis
