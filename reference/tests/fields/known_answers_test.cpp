#include <gtest/gtest.h>

#include <set>

#include "reference/fields/primes/primes.hpp"
#include "reference/fields/refine/refine.hpp"

namespace qrefine::reference::any_degree {
namespace {

/// The ideal of some polynomials over one denominator.
Ideal ideal_of(const Order& order, const std::vector<Vector>& numerators, int denominator = 1) {
  std::vector<Element> generators;
  generators.reserve(numerators.size());
  for (const Vector& numerator : numerators) {
    generators.emplace_back(order.field(), numerator, denominator);
  }
  return {order, generators};
}

Refinement refine_principal(const Order& order, const Vector& first, const Vector& second) {
  return refine(order, {ideal_of(order, {first}), ideal_of(order, {second})});
}

TEST(KnownAnswers, IntegersNeedNoLift) {
  const Order o(NumberField({-16, 0, 0, 1}));
  EXPECT_EQ(refine_principal(o, {6}, {10}),
            (Refinement{o,
                        {ideal_of(o, {{2}}), ideal_of(o, {{3}}), ideal_of(o, {{5}})},
                        {{{0, 1}, {1, 1}}, {{0, 1}, {2, 1}}},
                        {2, 1, 1}}));
}

TEST(KnownAnswers, TheLeastOrderLiesBelowTheMaximalOne) {
  const Order o(NumberField({-432, 0, 0, 1}));
  const Order s(o.field(), {Element(o.field(), {0, 1}, 2)});
  EXPECT_EQ(refine_principal(o, {2}, {0, 1}),
            (Refinement{s,
                        {ideal_of(s, {{4}, {0, 1}}, 2), ideal_of(s, {{54}, {0, 1}}, 2)},
                        {{{0, 3}}, {{0, 4}, {1, 1}}},
                        {7, 1}}));
  EXPECT_EQ(index(s, o), 8);
  EXPECT_EQ(index(maximal_order(o), o), 216);
}

TEST(KnownAnswers, DedekindsFieldSplitsTwoCompletely) {
  const Order o(NumberField({-8, -2, -1, 1}));
  const Refinement result = refine_principal(o, {2}, {0, 1});
  EXPECT_EQ(result.order, maximal_order(o));
  EXPECT_EQ(index(result.order, o), 2);
  EXPECT_EQ(discriminant(result.order.module()), -503);
  ASSERT_EQ(result.base.size(), 3U);
  std::multiset<std::uint64_t> totals(result.totals.begin(), result.totals.end());
  EXPECT_EQ(totals, (std::multiset<std::uint64_t>{1, 2, 3}));
  EXPECT_EQ(result.exponents[0], (Exponents{{0, 1}, {1, 1}, {2, 1}}));

  const Order plus(o.field(), {Element(o.field(), {0, 1, 1}, 2)});
  const Order minus(o.field(), {Element(o.field(), {0, -1, 1}, 2)});
  EXPECT_TRUE(plus != minus && plus != o && minus != o);
  EXPECT_EQ(index(result.order, plus), 2);
  EXPECT_EQ(index(result.order, minus), 2);
}

TEST(KnownAnswers, FiveSplitsInThePureCubicField) {
  const Order o(NumberField({-2, 0, 0, 1}));
  EXPECT_EQ(refine_principal(o, {5}, {-3, 1}),
            (Refinement{o,
                        {ideal_of(o, {{5}, {2, 1}}), ideal_of(o, {{5}, {4, 3, 1}})},
                        {{{0, 1}, {1, 1}}, {{0, 2}}},
                        {3, 1}}));
}

// In O = Z + 2Z[x] with xⁿ = 2, the ideal J = (2, 2x) refutes 1.67, 1.69, 2.7 and 2.8 as printed.
TEST(KnownAnswers, AnIdealCanBelongToItsOrderAndNotBeInvertible) {
  for (std::size_t n = 3; n <= 8; ++n) {
    Vector f(n + 1);
    f.front() = -2;
    f.back() = 1;
    const Order whole{NumberField(f)};
    const Order o(whole.field(), product(constant(whole.field(), 2), whole.module()).basis());
    const Ideal j = ideal_of(o, {{2}, {0, 2}});
    EXPECT_FALSE(is_invertible(j));
    for (std::size_t k = 1; k < n; ++k) {
      EXPECT_EQ(multiplier_ring(power(j, k).module()), k < n - 1 ? o : whole) << n << " " << k;
    }
    EXPECT_EQ(refine(o, {j}), (Refinement{whole, {ideal_of(whole, {{2}})}, {{{0, 1}}}, {1}}));
    EXPECT_EQ(j.index(), Integer(1) << (n - 1));
    EXPECT_EQ(lift(j, whole).index(), Integer(1) << n);
  }
}

}  // namespace
}  // namespace qrefine::reference::any_degree
