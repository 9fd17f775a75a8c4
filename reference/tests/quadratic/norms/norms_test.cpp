#include "qrefine/reference/norms.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>

#include "qrefine/reference/error.hpp"
#include "reference/quadratic/norms/prime_ideals.hpp"

namespace qrefine::reference {
namespace {

template <typename Call>
std::string code_of(const Call& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.code();
  }
  return "";
}

/// A proper ideal is prime if no proper ideal of smaller index contains it.
bool is_maximal(const Ideal& ideal) {
  for (Integer a = 2; a < index(ideal) && a <= ideal.m() * ideal.a(); ++a) {
    for (const Ideal& other : ideals_with(ideal.order(), 1, a)) {
      if (contains(other, ideal)) {
        return false;
      }
    }
  }
  return is_proper(ideal);
}

TEST(Factor, GivesMaximalIdealsWithTheRightProductOrPointsToRefine) {
  for (const auto& [discriminant, conductor] :
       std::map<int, int>{{-4, 1}, {-20, 1}, {-12, 2}, {-63, 3}, {17, 1}, {40, 1}, {180, 6}}) {
    const Order order(discriminant);
    for (int n = 0; n < 120; ++n) {
      for (const Ideal& ideal : ideals_with(order, n % 6 + 1, n / 6 + 1)) {
        if (gcd(index(ideal), conductor) > 1) {
          EXPECT_EQ(code_of([&] { factor(ideal); }), "unsupported");
          continue;
        }
        Ideal whole = unit_ideal(order);
        for (const auto& [prime, exponent] : factor(ideal)) {
          EXPECT_TRUE(is_maximal(prime)) << prime;
          whole = product(whole, power(prime, static_cast<unsigned long>(exponent)));
        }
        EXPECT_EQ(whole, ideal);
      }
    }
  }
}

TEST(NormEquation, EveryElementOfABoxIsAUnitTimesExactlyOneSolution) {
  for (const int discriminant : {-3, -4, -12, -20, -36, 5, 12, 13, 20, 45, 136}) {
    const Order order(discriminant);
    for (int k = 0; k < 17 * 5; ++k) {
      const int y = k / 17;
      const Element element(discriminant, fraction(2 * (k % 17 - 8) + y * (discriminant % 2), 2),
                            fraction(y, 2));
      const std::vector<Element> solutions = solve_norm_equation(order, norm(element).get_num());
      const auto is_associate = [&](const Element& solution) {
        EXPECT_EQ(norm(solution), norm(element));
        EXPECT_TRUE(contains(order, solution));
        return solution.is_zero() || contains(order, element / solution);
      };
      EXPECT_EQ(std::ranges::count_if(solutions, is_associate), 1) << element;
    }
  }
}

TEST(NormEquation, HasTheKnownAnswers) {
  EXPECT_EQ(solve_norm_equation(Order(-20), 4), (std::vector<Element>{{-20, 2, 0}}));
  EXPECT_TRUE(solve_norm_equation(Order(136), -1).empty());
  EXPECT_TRUE(solve_norm_equation(Order(-4), -1).empty());
  EXPECT_EQ(solve_norm_equation_in_field(Order(136), -1),
            Element(34, fraction(5, 3), fraction(1, 3)));
}

TEST(NormEquation, InQOfIExactlyTheSumsOfTwoSquaresAreNorms) {
  for (int n = -3; n < 200; ++n) {
    const auto solution = solve_norm_equation_in_field(Order(-36), n);
    EXPECT_EQ(solution.has_value(), !solve_norm_equation(Order(-4), n).empty()) << n;
    EXPECT_TRUE(!solution || norm(*solution) == n) << n;
  }
}

TEST(NormEquation, RefusesLongSearches) {
  EXPECT_EQ(code_of([] { solve_norm_equation(Order(-4), Integer(1) << 60); }), "limit");
  EXPECT_EQ(code_of([] { solve_norm_equation_in_field(Order(-4), Integer(2) << 5000); }), "limit");
  EXPECT_EQ(code_of([] { factor(Ideal(Order(-4), Integer(1) << 5000, 1, 0)); }), "limit");
}

}  // namespace
}  // namespace qrefine::reference
