// Units and generators, against a search through the elements of the order.

#include "qrefine/reference/units.hpp"

#include <gtest/gtest.h>

#include "support/error_code.hpp"

namespace qrefine::reference {
namespace {

/// The (x + y√Δ)/2 of norm ±n with x ≥ 0, ascending.
std::vector<Element> elements_of_norm(int disc, int n, int y) {
  std::vector<Element> elements;
  for (const int sign : {-1, 1}) {
    if (const Integer square = Integer(y) * y * disc + 4 * sign * n; is_square(square)) {
      elements.emplace_back(disc, fraction(sqrt(square), 2), fraction(y, 2));
    }
  }
  return elements;
}

TEST(Units, TorsionCountsTheElementsOfNormOne) {
  for (const int disc : {-3, -4, -7, -8, -12, -16, -27}) {
    unsigned count = 0;
    for (int y = -1; y <= 1; ++y) {
      for (const Element& root : elements_of_norm(disc, 1, y)) {
        count += root.x() == 0 ? 1 : 2;
      }
    }
    EXPECT_EQ(torsion(Order(disc)), count);
    EXPECT_FALSE(fundamental_unit(Order(disc)));
  }
  EXPECT_EQ(torsion(Order(5)), 2);
}

TEST(Units, TheFundamentalUnitIsTheLeastAboveOne) {
  for (int disc = 5; disc < 124; ++disc) {
    if (is_discriminant(disc)) {
      int y = 1;
      while (elements_of_norm(disc, 1, y).empty()) {
        ++y;
      }
      EXPECT_EQ(fundamental_unit(Order(disc)), elements_of_norm(disc, 1, y).front());
    }
  }
}

TEST(Units, AnIdealIsPrincipalExactlyWhenSomeElementGeneratesIt) {
  // In these orders the unit is so small that some generator has |y| ≤ 40.
  for (const int disc : {-3, -4, -12, -20, -23, -288, 5, 12, 20, 40, 45, 60, 96, 136, 148, 229}) {
    const Order order(disc);
    for (int a = 1; a <= 24; ++a) {
      for (int b = 0; b < 2 * a; ++b) {
        if ((b * b - disc) % (4 * a) != 0) {
          continue;
        }
        bool is_principal = false;
        for (int y = -40; y <= 40; ++y) {
          for (const Element& element : elements_of_norm(disc, a, y)) {
            is_principal |= generated_ideal(order, {element}) == Ideal(order, 1, a, b);
          }
        }
        const Ideal ideal(order, 1 + a % 3, a, b);
        const auto generator = principal_generator(ideal);
        ASSERT_EQ(generator.has_value(), is_principal) << disc << ideal;
        EXPECT_TRUE(!generator || generated_ideal(order, {*generator}) == ideal) << disc << ideal;
      }
    }
  }
  EXPECT_FALSE(principal_generator(Ideal(Order(44884), 1, 15, 8)));
}

TEST(Units, PastTheBoundOnlyShortWalksAreTaken) {
  const Integer k = Integer(1) << 500;
  EXPECT_EQ(fundamental_unit(Order(4 * (k * k + 1))), Element(k * k + 1, k, 1));
  const Order order(4 * (k * k / 7) + 1);
  EXPECT_EQ(THROWN_CODE(fundamental_unit(order)), "limit");
  const Element element(order.discriminant(), k / 3, 1);
  EXPECT_EQ(principal_generator(generated_ideal(order, {element})), element);
}

}  // namespace
}  // namespace qrefine::reference
