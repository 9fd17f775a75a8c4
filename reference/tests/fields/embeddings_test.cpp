#include "fields/relations/embeddings.hpp"

#include <gtest/gtest.h>

namespace qrefine::reference::any_degree {
namespace {

bool holds(const Interval& interval, const Rational& value) {
  return interval.low <= value && value <= interval.high;
}

/// Among them x⁸ − 2(100x − 1)², two of whose roots are 10⁻¹⁰ apart, and x³ + 2¹⁰⁰⁰x + 1.
std::vector<NumberField> awkward_fields() {
  return {NumberField({-7, 1}),
          NumberField({1, 0, 1}),
          NumberField({-2, 0, 0, 1}),
          NumberField({1, -1, -1, -1, 1}),
          NumberField({1, 1, 1, 1, 1, 1, 1}),
          NumberField({-2, 400, -20000, 0, 0, 0, 0, 0, 1}),
          NumberField({1, Integer(1) << 1000, 0, 1})};
}

TEST(Embeddings, CountThePlaces) {
  const std::vector<std::size_t> real_places{1, 0, 1, 2, 0, 4, 1};
  const std::vector<NumberField> all = awkward_fields();
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Embeddings places(all[i]);
    ASSERT_EQ(2 * places.size() - real_places[i], all[i].degree());
    for (std::size_t place = 0; place < places.size(); ++place) {
      EXPECT_EQ(places.is_real(place), place < real_places[i]);
    }
  }
}

TEST(Embeddings, GiveTheTraceAndTheNorm) {
  for (const NumberField& field : awkward_fields()) {
    Embeddings places(field);
    const Element a(field, {-1, 100, 0, 3}, 7);
    for (const long bits : {5, 300}) {
      Interval sum;
      Interval logarithms;
      for (std::size_t place = 0; place < places.size(); ++place) {
        const Rational count = places.is_real(place) ? 1 : 2;
        const Box value = places.value(place, a, bits);
        EXPECT_LE(value.real.width(), power_of_two(-bits));
        sum = sum + count * value.real;
        logarithms = logarithms + count * places.logarithm(place, a, bits).real;
      }
      EXPECT_TRUE(holds(sum, trace(a)));
      const Rational size = abs(norm(a));
      EXPECT_TRUE((logarithms - logarithm({size, size}, 400)).holds_zero());
      EXPECT_LE(logarithms.width(), field.degree() * power_of_two(-bits));
    }
  }
}

TEST(Embeddings, ArgumentsOfRootsOfUnityAreFractionsOfATurn) {
  const NumberField field({1, 0, 0, 0, -1, 0, 0, 0, 1});  // x has the order 24.
  Embeddings places(field);
  for (std::size_t place = 0; place < places.size(); ++place) {
    const auto steps = [&](std::size_t k, long bits) {
      const Interval angle = places.logarithm(place, monomial(field, k), bits).imaginary;
      const Rational whole = simplest_fraction(Rational(12) * angle / pi(bits));
      EXPECT_TRUE(is_integer(whole));
      return Integer(whole.get_num());
    };
    const Integer first = steps(1, 20);
    for (std::size_t k = 0; k < 24; ++k) {
      EXPECT_EQ(mod(steps(k, 200) - first * k, 24), 0) << k;
    }
  }
}

}  // namespace
}  // namespace qrefine::reference::any_degree
