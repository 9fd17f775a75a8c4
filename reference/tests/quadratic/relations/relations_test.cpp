#include "qrefine/reference/relations.hpp"

#include <gtest/gtest.h>

#include <random>

#include "integers/interval.hpp"
#include "qrefine/reference/error.hpp"
#include "reference/linear/hermite.hpp"
#include "reference/quadratic/relations/from_valuations.hpp"
#include "testing/environment.hpp"

namespace qrefine::reference {
namespace {

using Rows = std::vector<Vector>;

/// By the definitions: a unit has an integer trace and the norm ±1.
PowerProduct expanded(const std::vector<Element>& elements, const Vector& exponents) {
  const Element one(elements.front().radicand(), 1, 0);
  Element value = one;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    for (Integer n = abs(exponents[i]); n > 0; --n) {
      value = exponents[i] > 0 ? value * elements[i] : value / elements[i];
    }
  }
  return {abs(norm(value)) == 1 && is_integer(trace(value)), value == one};
}

bool spans(const Rows& rows, const Vector& vector) {
  return solve(Matrix::from_columns(vector.size(), rows), vector).has_value();
}

TEST(PowerProducts, AgreeWithExpansionOnABoxOfExponents) {
  std::mt19937 random(7);
  const auto small = [&](int reach) {
    return static_cast<int>(random() % (2 * reach + 1)) - reach;
  };
  int ones = 0;
  for (int round = 0; round < 6 * test::depth(); ++round) {
    for (const int discriminant : {-3, -4, -12, -16, -20, 5, 8, 12, 20, 45}) {
      const Order order(discriminant);
      std::vector<Element> elements;
      while (elements.size() < 2) {
        const int z = 1 << random() % 3;
        const Element element(discriminant, fraction(small(3), z), fraction(small(1), z));
        if (!element.is_zero()) {
          elements.push_back(element);
        }
      }
      const Element divisor = round % 3 == 0 ? conjugate(elements[0]) : elements[1];
      elements.push_back((round % 2 == 0 ? elements[0] : -elements[0]) / divisor);
      const Relations lattices = relations(order, elements);
      for (const Vector& row : lattices.relations) {
        EXPECT_TRUE(expanded(elements, row).one);
      }
      for (int n = 0; n < 125; ++n) {
        const Vector exponents = {n % 5 - 2, n / 5 % 5 - 2, n / 25};
        const PowerProduct truth = expanded(elements, exponents);
        ASSERT_EQ(spans(lattices.unit_relations, exponents), truth.unit);
        ASSERT_EQ(spans(lattices.relations, exponents), truth.one);
        if (truth.unit || n % 25 == 0) {
          ASSERT_EQ(power_product(order, elements, exponents), truth);
        }
        ones += truth.one ? 1 : 0;
      }
    }
  }
  EXPECT_GT(ones, 120 * test::depth());  // Twice as many as the zero vectors.
}

TEST(PowerProducts, DecideExponentsFarTooLongToExpand) {
  const std::vector<Element> elements = {{2, 1, 1}, {2, 3, -2}};
  const Integer n("1000000000000000000000000000000");
  EXPECT_EQ(power_product(Order(8), elements, {2 * n, n}), (PowerProduct{true, true}));
  EXPECT_EQ(power_product(Order(8), elements, {2 * n + 1, n}), (PowerProduct{true, false}));
  EXPECT_EQ(power_product({fraction(-4, 9), fraction(3, 2)}, {n, 2 * n}),
            (PowerProduct{true, true}));
  EXPECT_EQ(power_product({fraction(-4, 9), fraction(3, 2)}, {n + 1, 2 * n + 2}),
            (PowerProduct{true, false}));
}

TEST(PowerProducts, HaveTheKnownRelations) {
  EXPECT_EQ(relations(Order(8), {{2, 1, 1}}), (Relations{{{1}}, {}}));
  EXPECT_EQ(relations(Order(-36), {{-1, 0, 1}}), (Relations{{{1}}, {{4}}}));
  EXPECT_EQ(relations(Order(-4), {{-1, fraction(3, 5), fraction(4, 5)}}), Relations{});
  EXPECT_EQ(relations({4, -8, 3}), (Relations{{{3, -2, 0}}, {{3, -2, 0}}}));
  EXPECT_EQ(relations({-4, 8, 1}), (Relations{{{3, -2, 0}, {0, 0, 1}}, {{6, -4, 0}, {0, 0, 1}}}));
  EXPECT_EQ(relations({}), Relations{});
}

TEST(PowerProducts, RefuseWhatHasNoAnswer) {
  EXPECT_THROW(relations(Order(5), {{5, 0, 0}}), Error);
  EXPECT_THROW(relations(Order(5), {{2, 1, 1}}), Error);
  EXPECT_THROW(power_product({0}, {0}), Error);
  EXPECT_THROW(power_product({2}, {}), Error);
  EXPECT_THROW(relations(std::vector<Rational>(501, 2)), Error);
  EXPECT_THROW(valuation_matrix(100000, std::vector<Exponents>(1000)), Error);
}

TEST(Intervals, HoldTheirValues) {
  const Interval root = square_root(2, 20);
  EXPECT_LT(root.low * root.low, 2);
  EXPECT_GT(root.high * root.high, 2);
  const Interval log = logarithm({2, 2}, 10);
  EXPECT_LT(log.low, fraction(693147, 1000000));
  EXPECT_GT(log.high, fraction(693148, 1000000));
  const Interval pi = 4 * arc_tangent({1, 1}, 10);
  EXPECT_LT(pi.low, fraction(314159, 100000));
  EXPECT_GT(pi.high, fraction(314160, 100000));
  EXPECT_EQ(simplest_fraction({fraction(314, 100), fraction(315, 100)}), fraction(22, 7));
  EXPECT_EQ(simplest_fraction({fraction(-315, 100), fraction(-314, 100)}), fraction(-22, 7));
}

}  // namespace
}  // namespace qrefine::reference
