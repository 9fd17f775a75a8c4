#include "reference/fields/relations/relations.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "fields/relations/unit_logarithms.hpp"
#include "fields/samples.hpp"
#include "reference/linear/hermite.hpp"
#include "reference/quadratic/relations/from_valuations.hpp"

namespace qrefine::reference::any_degree {
namespace {

Element expanded(const std::vector<Element>& elements, const Vector& exponents) {
  Element result = constant(elements[0].field(), 1);
  for (std::size_t i = 0; i < elements.size(); ++i) {
    result = result * power(elements[i], exponents[i]);
  }
  return result;
}

bool is_spanned(const std::vector<Vector>& rows, const Vector& vector) {
  return solve(Matrix::from_columns(vector.size(), rows), vector).has_value();
}

RC_GTEST_PROP(RelationsInAnyDegree, AreThoseOfTheExpandedProducts, ()) {
  const NumberField field = any_field(5);
  const Element a(field, {any_between(-1, 1), 1}, any_between(1, 2));
  const Element b(field, {any_between(-2, 2), any_between(0, 1), 1});
  Vector exponents{any_between(-1, 2), any_between(0, 1)};
  const Rational sign = 1 - 2 * any_between(0, 1);
  const std::vector<Element> elements{a, b, sign * expanded({a, b}, exponents)};
  const Relations found = relations(field, elements);
  for (const Vector& row : found.relations) {
    RC_ASSERT(expanded(elements, row) == constant(field, 1));
  }

  exponents.emplace_back(-1);
  const int times = any_between(1, 2);
  for (Integer& exponent : exponents) {
    exponent = exponent * times + (any_between(0, 5) == 0 ? 1 : 0);
  }
  const Element value = expanded(elements, exponents);
  const PowerProduct truth{is_integral(value) && abs(norm(value)) == 1,
                           value == constant(field, 1)};
  RC_ASSERT(power_product(field, elements, exponents) == truth);
  RC_ASSERT(is_spanned(found.unit_relations, exponents) == truth.unit);
  RC_ASSERT(is_spanned(found.relations, exponents) == truth.one);
}

// With too few bits the proof must fail, and never end with another lattice.
TEST(RelationsInAnyDegree, AreRightOrUnprovedAtEveryPrecision) {
  const NumberField near_one({1, -100000, 99999, 1});  // Its roots are near 0, 1 and −100000.
  const NumberField fifth({1, 1, 1, 1, 1});
  const NumberField salem({1, -1, -1, -1, 1});
  const Element x = monomial(near_one, 1);
  const Element y(near_one, {-1, 1});
  const Element s = monomial(salem, 1);
  const std::vector<std::pair<std::vector<Element>, std::vector<Vector>>> cases{
      {{x, y, -power(x, 31) * power(y, -17)}, {{62, -34, -2}}},
      {{monomial(fifth, 1), Element(fifth, {1, 1}), Element(fifth, {1, 0, 1})},
       {{1, 6, 6}, {0, 10, 10}}},
      {{power(s, 89), power(s, 144)}, {{144, -89}}}};
  for (const auto& [units, truth] : cases) {
    Embeddings places(units[0].field());
    int unproved = 0;
    for (long precision = 1; precision <= 32; ++precision) {
      const std::optional<Matrix> found =
          proved_relations(places, units, Matrix::identity(units.size()), precision);
      EXPECT_TRUE(!found || hermite_rows(*found) == truth) << precision;
      EXPECT_TRUE(found || precision < 32);
      unproved += found ? 0 : 1;
    }
    EXPECT_GT(unproved, 0);
  }
}

// Over the primes 3, 5, 7, …, the numbers pᵢ¹⁶/pᵢ₊₁ have relations with exponents up to 16⁸.
TEST(RelationsInAnyDegree, MayNeedMoreThanTheFirstPrecision) {
  const NumberField field({-2, 0, 0, 1});
  const Element unit(field, {-1, 1});
  const std::vector<int> primes{3, 5, 7, 11, 13, 17, 19, 23, 29};
  std::vector<Element> elements{unit, unit * constant(field, primes[0])};
  Vector relation{-1, 1};
  for (std::size_t i = 0; i + 1 < primes.size(); ++i) {
    elements.push_back(power(constant(field, primes[i]), 16) / constant(field, primes[i + 1]));
    for (Integer& exponent : relation) {
      exponent *= 16;
    }
    relation.emplace_back(-1);
  }
  elements.push_back(constant(field, primes.back()));
  relation.emplace_back(-1);
  for (Integer& exponent : relation) {
    exponent = -exponent;
  }
  EXPECT_EQ(relations(field, elements).relations, std::vector<Vector>{relation});
}

RC_GTEST_PROP(ProvedIndependence, NeverHoldsForDependentVectors, ()) {
  const std::size_t size = any_between(1, 4);
  const Rational error = power_of_two(-any_between(1, 40));
  Matrix exact(size, size);
  std::vector<std::vector<Interval>> rows(size);
  for (std::size_t k = 0; k < size * size; ++k) {
    const Rational entry = exact(k / size, k % size) = any_between(-1, 1);
    const Rational low = entry - error * fraction(any_between(0, 3), 3);
    rows[k / size].push_back({low, low + error});
  }
  const bool is_proved = are_proved_independent(rows, 64);
  RC_ASSERT(!is_proved || determinant(exact) != 0);
  RC_ASSERT(is_proved || determinant(exact) == 0 || error > power_of_two(-12));
}

}  // namespace
}  // namespace qrefine::reference::any_degree
