// §1.4: ideals of a ring, taken in quadratic orders.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "support/numbers.hpp"
#include "support/problems.hpp"
#include "thesis/ideals.hpp"

namespace qrefine::reference::thesis {
namespace {

constexpr sample::Shape kTinyIdeal{.scale = sample::Scale::kTiny};
constexpr sample::Shape kTinyProperIdeal{.scale = sample::Scale::kTiny, .proper = true};

RC_GTEST_PROP(Definition_1_16, AnIdealAbsorbsItsRing, (const Ideal& ideal)) {
  const Module ring = ideal.order().module();
  RC_ASSERT(is_ideal(ideal.module(), ideal.order()));
  RC_ASSERT(contains(ideal.module(), *sample::members(ring) * *sample::members(ideal.module())));
  RC_ASSERT(is_proper(ideal) == (ideal.module() != ring));
}

TEST(Definition_1_16, ASubgroupThatDoesNotAbsorbIsNoIdeal) {
  EXPECT_FALSE(is_ideal(Order(-16).module(), Order(-4)));
  EXPECT_FALSE(is_ideal(Order(-4).module(), Order(-16)));
}

RC_GTEST_PROP(Definition_1_17, SumAndProductAreSpannedBySumsAndProducts, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2});
  std::vector<Element> sums;
  std::vector<Element> products;
  for (const Element& x : *sample::bases(ideals[0].module())) {
    for (const Element& y : ideals[1].module().basis()) {
      sums.insert(sums.end(), {x, x + y});
      products.push_back(x * y);
    }
  }
  RC_ASSERT(sum(ideals[0], ideals[1]).module() == Module(order.discriminant(), sums));
  RC_ASSERT(product(ideals[0], ideals[1]).module() == Module(order.discriminant(), products));
}

RC_GTEST_PROP(Definition_1_18, MaximalExactlyWhenTheResiduesAreAField, ()) {
  const Ideal ideal = *sample::ideals(kTinyProperIdeal);
  const std::vector<Element> classes = residues(ideal);
  const bool field = std::all_of(classes.begin() + 1, classes.end(), [&](const Element& x) {
    return are_coprime(ideal, generated_ideal(ideal.order(), {x}));
  });
  RC_ASSERT(is_maximal_ideal(ideal) == field);
}

RC_GTEST_PROP(Definition_1_19, ThePrimesAreThoseOfIndexPAndTheInertP, ()) {
  const Ideal ideal = *sample::ideals(kTinyIdeal);
  const Integer p = ideal.m() * ideal.a();
  const bool expected = mpz_probab_prime_p(p.get_mpz_t(), 1) != 0 &&
                        (ideal.m() == 1 || ideals_of_index(ideal.order(), p).empty());
  RC_ASSERT(is_prime_ideal(ideal) == expected);
}

RC_GTEST_PROP(Lemma_1_20, APrimeAboveAProductIsAboveAFactor, ()) {
  const auto [order, ideals, conductor] =
      *sample::problems({.least = 2, .scale = sample::Scale::kTiny, .proper = true});
  for (const Ideal& above : ideals_containing(product(ideals[0], ideals[1]))) {
    if (index(above) <= 40 && is_prime_ideal(above)) {
      RC_ASSERT(contains(above, ideals[0]) || contains(above, ideals[1]));
    }
  }
}

RC_GTEST_PROP(Satz_1_21, MaximalIdealsArePrime, ()) {
  for (const Ideal& above : ideals_containing(*sample::ideals(kTinyProperIdeal))) {
    if (is_maximal_ideal(above)) {
      RC_ASSERT(is_prime_ideal(above));
    }
  }
}

RC_GTEST_PROP(Lemma_1_22, AProperIdealLiesInAMaximalOne, ()) {
  const Ideal ideal = *sample::ideals({.scale = sample::Scale::kSmall, .proper = true});
  const Ideal above = maximal_ideal_above(ideal).value();
  RC_ASSERT(is_proper(above));
  RC_ASSERT(contains(above.module(), ideal.module()));
  const Element x = *sample::members(ideal.order().module());
  if (!contains(above.module(), x)) {
    RC_ASSERT(are_coprime(above, generated_ideal(ideal.order(), {x})));
  }
}

RC_GTEST_PROP(Lemma_1_23, AProperIdealLiesInAPrimeOne, ()) {
  const Ideal ideal = *sample::ideals(kTinyIdeal);
  const std::vector<Ideal> above = ideals_containing(ideal);
  RC_ASSERT(std::any_of(above.begin(), above.end(), is_prime_ideal) == is_proper(ideal));
}

RC_GTEST_PROP(Lemma_1_24, ASetGeneratesTheLeastIdealAroundIt, (const Ideal& around)) {
  const std::vector<Element> set{*sample::members(around.module()),
                                 *sample::members(around.module())};
  RC_PRE(!set[0].is_zero() || !set[1].is_zero());
  const Ideal generated = generated_ideal(around.order(), set);
  RC_ASSERT(is_ideal(generated.module(), around.order()));
  RC_ASSERT(contains(generated.module(), set[0]) && contains(generated.module(), set[1]));
  RC_ASSERT(contains(around, generated));
}

RC_GTEST_PROP(Bemerkung_1_25, TheLiftIsTheLeastIdealAboveThatHoldsIt, ()) {
  const sample::Problem problem = *sample::problems(kTinyIdeal);
  const Order over = *sample::overorders_of(problem);
  const Ideal& ideal = problem.ideals[0];
  // An ideal that holds this one holds ma, so the search misses none.
  const Ideal below(over, ideal.m() * ideal.a(), 1, over.discriminant());
  std::vector<Ideal> around = ideals_containing(below);
  std::erase_if(around, [&](const Ideal& x) { return !contains(x.module(), ideal.module()); });
  RC_ASSERT(lift(ideal, over) == around.back());
}

}  // namespace
}  // namespace qrefine::reference::thesis
