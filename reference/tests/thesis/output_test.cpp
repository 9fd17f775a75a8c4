// §2.3: the output of Algorithm 2.6 is unique and least. The searches never call refine.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "runs.hpp"
#include "support/numbers.hpp"
#include "thesis/ideals.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {
namespace {

/// Every gcd-free refinement, in every over-order.
std::vector<Factorization> all_refinements(const sample::Problem& problem) {
  std::vector<Factorization> result;
  for (const Order& over : overorders(problem.order)) {
    for (const Factorization& found : gcd_free_refinements({problem.order, problem.ideals}, over)) {
      result.push_back(found);
    }
  }
  return result;
}

RC_GTEST_PROP(Lemma_2_16, EveryStateLiesBelowEveryRepresentation, ()) {
  const sample::Problem problem = any_input(sample::Scale::kSmall);
  const std::vector<RefineState> states = random_execution(problem).states;
  for (const Factorization& other : all_refinements(problem)) {
    for (const RefineState& state : states) {
      RC_ASSERT(contains(other.order(), state.order) && contains(state.order, problem.order));
      for (const Ideal& n : lifted_ideals(ideals_of(state), other.order())) {
        RC_ASSERT(find_exponents(n, other.ideals()).has_value());
      }
    }
  }
}

RC_GTEST_PROP(Definition_2_17, OneIdealIsRepresentableWhereItIsInvertible, ()) {
  const Ideal ideal = *sample::ideals({.scale = sample::Scale::kSmall, .proper = true});
  for (const Order& over : overorders(ideal.order())) {
    RC_ASSERT(is_representable({ideal.order(), {ideal}}, over) ==
              contains(over.module(), multiplier_ring(ideal.module())));
  }
}

/// Whether `base`, with some of the candidates added, has all the targets as power products.
bool extends_to_a_base(const std::vector<Ideal>& base, std::vector<Ideal> candidates,
                       const std::vector<Ideal>& targets) {
  if (candidates.empty()) {
    return std::all_of(targets.begin(), targets.end(),
                       [&](const Ideal& a) { return find_exponents(a, base).has_value(); });
  }
  const Ideal next = candidates.back();
  std::erase(candidates, next);
  if (extends_to_a_base(base, candidates, targets)) {
    return true;
  }
  std::erase_if(candidates, [&](const Ideal& other) {
    return sum(other.module(), next.module()) != next.order().module();
  });
  std::vector<Ideal> larger = base;
  larger.push_back(next);
  return extends_to_a_base(larger, candidates, targets);
}

RC_GTEST_PROP(Definition_2_17, RepresentableExactlyWhenSomeCoprimeInvertibleIdealsGiveAll, ()) {
  const sample::Problem problem =
      *sample::problems({.least = 2, .most = 3, .scale = sample::Scale::kTiny, .proper = true});
  const Order over = *sample::overorders_of(problem);
  const std::vector<Ideal> lifted = lifted_ideals(problem.ideals, over);
  // An ideal that occurs in a power product contains it.
  std::vector<Ideal> candidates;
  for (const Ideal& target : lifted) {
    for (const Ideal& above : ideals_containing(target)) {
      if (is_proper(above) && inverse_module(above).has_value()) {
        candidates.push_back(above);
      }
    }
  }
  RC_ASSERT(is_representable({problem.order, problem.ideals}, over) ==
            extends_to_a_base({}, candidates, lifted));
}

TEST(Definition_2_17, TwoRepresentableIdealsNeedNotBeSoTogether) {
  const Order order(-12);
  const Ideal first(order, 1, 4, 2);
  const Ideal second(order, 1, 4, 6);
  EXPECT_TRUE(is_representable({order, {first}}, order));
  EXPECT_TRUE(is_representable({order, {second}}, order));
  EXPECT_FALSE(is_representable({order, {first, second}}, order));
  EXPECT_TRUE(is_representable({order, {first, second}}, Order(-3)));
}

RC_GTEST_PROP(Korollar_2_19, TheOrderIsTheLeastWithARepresentation, ()) {
  const sample::Problem problem = any_input(sample::Scale::kSmall);
  const Order least = random_execution(problem).output.order;
  for (const Order& over : overorders(problem.order)) {
    RC_ASSERT(is_representable({problem.order, problem.ideals}, over) == contains(over, least));
  }
}

RC_GTEST_PROP(Satz_2_21, TheOutputIsTheLeastGcdFreeRefinement, ()) {
  const sample::Problem problem = any_input(sample::Scale::kSmall);
  const Refinement output = random_execution(problem).output;
  const Factorization least(output.order, output.base);
  const std::vector<Factorization> all = all_refinements(problem);
  RC_ASSERT(std::count(all.begin(), all.end(), least) == 1);
  for (const Factorization& other : all) {
    RC_ASSERT(least <= other);
    RC_ASSERT((other <= least) == (other == least));
  }
}

RC_GTEST_PROP(Satz_2_22, ChoicesAndTheOrderOfTheInputsDoNotMatter, ()) {
  const sample::Problem problem = *sample::problems({.least = 2, .most = 6});
  std::vector<std::size_t> places(problem.ideals.size());
  std::iota(places.begin(), places.end(), 0);
  std::shuffle(places.begin(), places.end(), std::mt19937(*sample::between(0, 1 << 20)));

  const Refinement output = refine(problem.order, problem.ideals);
  sample::Problem shuffled = problem;
  Refinement expected = output;
  for (std::size_t i = 0; i < places.size(); ++i) {
    shuffled.ideals[i] = problem.ideals[places[i]];
    expected.exponents[i] = output.exponents[places[i]];
  }
  RC_ASSERT(random_execution(shuffled).output == expected);
}

/// Runs every sequence of choices, in lexicographic order, and returns their number.
int check_every_sequence(const Order& order, const std::vector<Ideal>& ideals) {
  const Refinement expected = refine(order, ideals);
  std::vector<std::size_t> left;  // at each step, the choices that are still to come
  int sequences = 0;
  do {
    std::size_t step = 0;
    RefineHooks hooks;
    hooks.choose = [&](const RefineState&, const std::vector<RefinePair>& pairs) {
      if (step == left.size()) {
        left.push_back(pairs.size() - 1);
      }
      return left[step++];
    };
    RC_ASSERT(refine(order, ideals, hooks) == expected);
    ++sequences;
    while (!left.empty() && left.back()-- == 0) {
      left.pop_back();
    }
  } while (!left.empty());
  return sequences;
}

RC_GTEST_PROP(Satz_2_22, EverySequenceOfChoicesGivesOneOutput, ()) {
  const sample::Problem problem =
      *sample::problems({.least = 2, .most = 3, .scale = sample::Scale::kTiny, .proper = true});
  // The number of sequences grows like a factorial of log N.
  Integer n = 1;
  for (const Ideal& ideal : problem.ideals) {
    n *= norm(ideal);
  }
  RC_PRE(n <= 2000);
  check_every_sequence(problem.order, problem.ideals);
}

TEST(Satz_2_22, EqualInputsCanBeMergedInEveryOrder) {
  const Ideal prime(Order(-7), 1, 2, 1);
  EXPECT_EQ(check_every_sequence(prime.order(), {prime, prime, prime, prime}), 6 * 3 * 1);
}

RC_GTEST_PROP(Bemerkung_2_23, ThePrimesOfTheMaximalOrderAreTheGreatestRefinement, ()) {
  const sample::Problem problem = any_input(sample::Scale::kSmall);
  const Factorization greatest = maximal_refinement({problem.order, problem.ideals});
  RC_ASSERT(is_maximal_order(greatest.order()));
  const std::vector<Factorization> all = all_refinements(problem);
  RC_ASSERT(std::count(all.begin(), all.end(), greatest) == 1);
  for (const Factorization& other : all) {
    RC_ASSERT(other <= greatest);
  }
}

}  // namespace
}  // namespace qrefine::reference::thesis
