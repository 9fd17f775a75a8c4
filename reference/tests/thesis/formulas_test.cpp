// Chapters 3 and 4: the closed formulas against the lattices, and their counted cost.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "runs.hpp"
#include "support/numbers.hpp"
#include "thesis/counted_refine.hpp"
#include "thesis/formulas.hpp"

namespace qrefine::reference::thesis {
namespace {

/// The code of the ideal, with a random b of its class.
Triple unreduced(const Ideal& ideal) {
  return {ideal.m(), ideal.a(), Integer(ideal.b() + 2 * ideal.a() * *sample::integers())};
}

std::uint64_t height_size(const Triple& t) {
  return std::max({size(t.m.value()), size(t.a.value()), size(t.b.value())});
}

template <typename Function, typename... Arguments>
std::uint64_t cost_of(Function function, const Arguments&... arguments) {
  const BitCounter counter;
  function(arguments...);
  return counter.count();
}

/// An ideal of O(−7) whose m, a and b all have about n bits.
Ideal long_ideal(int n) {
  const Ideal primitive = power(Ideal(Order(-7), 1, 2, 1), n);
  return {Order(-7), primitive.a() / 3, primitive.a(), primitive.b()};
}

RC_GTEST_PROP(Lemma_3_1, TheSumForCoprimeM, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2});
  const Integer d = gcd(ideals[0].m(), ideals[1].m());
  const Ideal first(order, ideals[0].m() / d, ideals[0].a(), ideals[0].b());
  const Ideal second(order, ideals[1].m() / d, ideals[1].a(), ideals[1].b());
  RC_ASSERT(coprime_sum_formula(encode(first), encode(second)) == encode(sum(first, second)));
}

RC_GTEST_PROP(Korollar_3_2, TheSumOfAnyTwo, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2});
  RC_ASSERT(sum_formula(encode(ideals[0]), encode(ideals[1])) == encode(sum(ideals[0], ideals[1])));
}

constexpr std::uint64_t kSumConstant = 60;

RC_GTEST_PROP(Satz_3_3, TheSumCostsTheProductOfTheHeights, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2});
  const Triple first = unreduced(ideals[0]);
  const Triple second = unreduced(ideals[1]);
  RC_ASSERT(cost_of(fast_sum, first, second) <=
            kSumConstant * height_size(first) * height_size(second));
}

TEST(Satz_3_3, WithoutItsReductionsTheFormulaBreaksTheBound) {
  const Triple first = encode(long_ideal(2000));
  const Triple second = encode(Ideal(Order(-7), 3, 4, 5));
  const std::uint64_t bound = kSumConstant * height_size(first) * height_size(second);
  EXPECT_LE(cost_of(fast_sum, first, second), bound);
  EXPECT_LE(cost_of(fast_sum, second, first), bound);
  EXPECT_GT(cost_of(sum_formula, first, second), bound);
}

RC_GTEST_PROP(Bemerkung_3_4, BNeedNotBeReduced, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2});
  const Triple first = unreduced(ideals[0]);
  RC_ASSERT(fast_sum(first, unreduced(ideals[1])) == encode(sum(ideals[0], ideals[1])));
}

RC_GTEST_PROP(Korollar_3_5, TheSumCostsTheProductOfTheSizes, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2});
  RC_ASSERT(cost_of(fast_sum, encode(ideals[0]), encode(ideals[1])) <=
            12 * size(ideals[0]) * size(ideals[1]));
}

std::uint64_t lift_bound(const Ideal& ideal, const Integer& d) {
  const std::uint64_t delta = size(ideal.order());
  return 20 * (size(d) * delta + size(ideal) * delta + size(ideal) * size(ideal));
}

RC_GTEST_PROP(Lemma_3_6, TheLiftAndItsCost, ()) {
  const sample::Problem problem = *sample::problems({});
  const Order over = *sample::overorders_of(problem);
  const Ideal& ideal = problem.ideals[0];
  const Integer& discriminant = problem.order.discriminant();
  const Integer d = index(over, problem.order);
  const Element generator(discriminant, fraction(ideal.b(), 2), fraction(1, 2));
  RC_ASSERT(principal_lift(encode(ideal), discriminant, d) ==
            encode(generated_ideal(over, {generator})));
  RC_ASSERT(lift_formula(encode(ideal), discriminant, d) == encode(lift(ideal, over)));
  RC_ASSERT(cost_of(lift_formula, encode(ideal), discriminant, d) <= lift_bound(ideal, d));
}

TEST(Lemma_3_6, AShortIdealLiftsInTimeLinearInTheDiscriminant) {
  const Integer discriminant = 36 * ((Integer(1) << 5000) + 1);
  const Ideal ideal(Order(discriminant), 5, 6, 6);
  EXPECT_LE(cost_of(lift_formula, encode(ideal), discriminant, 6), lift_bound(ideal, 6));
}

std::uint64_t product_bound(const Ideal& larger) {
  return 20 * (size(larger.order()) * size(larger.order()) + size(larger) * size(larger));
}

RC_GTEST_PROP(Lemma_3_7, TheProductAndItsCost, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2, .invertible = true});
  const Triple first = encode(ideals[0]);
  const Triple second = encode(ideals[1]);
  RC_ASSERT(product_formula(first, second, order.discriminant()) ==
            encode(product(ideals[0], ideals[1])));
  RC_ASSERT(cost_of(product_formula, first, second, order.discriminant()) <=
            product_bound(std::max(ideals[0], ideals[1])));
}

RC_GTEST_PROP(Lemma_3_8, TheQuotientAndItsCost, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2, .invertible = true});
  const Ideal dividend = product(ideals[0], ideals[1]);
  RC_ASSERT(quotient_formula(encode(dividend), encode(ideals[1]), order.discriminant()) ==
            encode(ideals[0]));
  RC_ASSERT(cost_of(quotient_formula, encode(dividend), encode(ideals[1]), order.discriminant()) <=
            product_bound(dividend));
}

RC_GTEST_PROP(Bemerkung_3_9, ADivisorIsNotMuchLonger, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2, .invertible = true});
  const Ideal multiple = product(ideals[0], ideals[1]);
  RC_ASSERT(norm(ideals[0]) <= norm(multiple));
  RC_ASSERT(size(ideals[0]) <= 6 * size(multiple));  // k₁k₂ of Lemma 1.80
}

TEST(Bemerkung_3_10, WithAShortFactorTheProductStaysQuadraticAndTheSumIsLinear) {
  const Triple second = encode(Ideal(Order(-7), 1, 44, 13));
  const Triple shorter = encode(long_ideal(1000));
  const Triple longer = encode(long_ideal(8000));
  EXPECT_LE(cost_of(fast_sum, longer, second), 12 * cost_of(fast_sum, shorter, second));
  EXPECT_GE(cost_of(product_formula, longer, second, -7),
            32 * cost_of(product_formula, shorter, second, -7));
}

/// Checks the counted run against refine, and returns its cost over the cube of the input's size.
double relative_refine_cost(const Order& order, const std::vector<Ideal>& ideals) {
  std::vector<Triple> triples;
  std::uint64_t n = size(order);
  for (const Ideal& ideal : ideals) {
    triples.push_back(encode(ideal));
    n += size(ideal);
  }
  const BitCounter counter;
  const CountedRefinement counted = counted_refine(order.discriminant(), triples);
  const double cost = static_cast<double>(counter.count()) / static_cast<double>(n * n * n);

  const Refinement output = refine(order, ideals);
  RC_ASSERT(counted.discriminant.value() == output.order.discriminant());
  RC_ASSERT(counted.list.size() == output.base.size());
  for (std::size_t i = 0; i < output.base.size(); ++i) {
    const std::pair entry(encode(output.base[i]), output.totals[i]);
    RC_ASSERT(std::count(counted.list.begin(), counted.list.end(), entry) == 1);
  }
  return cost;
}

RC_GTEST_PROP(Satz_4_1, RefineCostsTheCubeOfItsInput, ()) {
  const sample::Problem problem = any_input();
  RC_ASSERT(relative_refine_cost(problem.order, problem.ideals) <= 2.0);
}

TEST(Satz_4_1, SearchingACoprimeListBeforeEveryStepMeetsTheBound) {
  const Order order(-7);
  const auto cost = [&](int k) {
    std::vector<Ideal> ideals;
    for (Integer p = 1000; std::ssize(ideals) < k;) {
      mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
      ideals.emplace_back(order, p, 1, 1);
    }
    ideals.insert(ideals.end(), {{order, Integer(1) << (4UL * k), 1, 1}, {order, 2, 1, 1}});
    return relative_refine_cost(order, ideals);
  };
  const double growth = cost(32) / cost(8);  // 1 for a cubic, 1/4 or 4 for a degree less or more
  EXPECT_GT(growth, 0.5);
  EXPECT_LT(growth, 2.0);
}

}  // namespace
}  // namespace qrefine::reference::thesis
