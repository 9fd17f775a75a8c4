#include "qrefine/optimized/norms.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>

#include "qrefine/optimized/units.hpp"
#include "quadratic/norms/local_ideals.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

std::vector<Order> orders_up_to(int bound) {
  std::vector<Order> orders;
  for (Integer discriminant = -bound; discriminant <= bound; ++discriminant) {
    if ((discriminant & 2) == 0 && mpz_perfect_square_p(discriminant.get_mpz_t()) == 0) {
      orders.emplace_back(discriminant);
    }
  }
  return orders;
}

std::vector<Ideal> all_ideals(const Order& order, int index) {
  std::vector<Ideal> ideals;
  const long discriminant = order.discriminant().get_si();
  for (int m = 1; m * m <= index; ++m) {
    const long a = index / (m * m);
    for (long b = 0; index % (m * m) == 0 && b < 2 * a; ++b) {
      if ((b * b - discriminant) % (4 * a) == 0) {
        ideals.emplace_back(order, m, a, b);
      }
    }
  }
  return ideals;
}

bool has_norm(const Order& order, const Element& element, const Integer& n) {
  const auto& [x, y, z] = element;
  return z > 0 && gcd(gcd(x, y), z) == 1 && x * x - y * y * order.discriminant() == n * z * z;
}

auto is_refused_as(const char* code) {
  return testing::Throws<Error>(testing::Property(&Error::code, testing::StrEq(code)));
}

TEST(LocalIdeals, AreAllThoseOfTheirIndex) {
  for (const Order& order : orders_up_to(100)) {
    for (const int p : {2, 3, 5}) {
      if (conductor_exponent(order.discriminant(), p) > 0) {
        continue;
      }
      for (int e = 1, index = p; index < 3000; ++e, index *= p) {
        const auto found = ideals_of_index(order, {p, static_cast<std::uint64_t>(e)}, 10000);
        ASSERT_TRUE(std::ranges::is_permutation(found, all_ideals(order, index)))
            << order.discriminant() << ' ' << index;
      }
    }
  }
}

TEST(Factor, GivesPrimesWithTheRightProductOrRefusesTheConductor) {
  for (const auto& [discriminant, conductor] :
       {std::pair(-4, 1), {-20, 1}, {-12, 2}, {-63, 3}, {17, 1}, {40, 1}, {180, 6}, {32, 2}}) {
    const Order order(discriminant);
    for (int n = 1; n < 300; ++n) {
      for (const Ideal& ideal : all_ideals(order, n)) {
        if (std::gcd(n, conductor) > 1) {
          EXPECT_THAT([&] { factor(order, ideal); }, is_refused_as("unsupported"));
          continue;
        }
        Ideal whole(order, 1, 1, discriminant);
        for (const auto& [prime, exponent] : factor(order, ideal)) {
          const Integer p = prime.m() * prime.a();
          EXPECT_EQ(mpz_probab_prime_p(p.get_mpz_t(), 1), 2);
          EXPECT_TRUE(prime.m() == 1 || all_ideals(order, static_cast<int>(p.get_si())).empty());
          whole = product(order, whole, power(order, prime, static_cast<unsigned long>(exponent)));
        }
        EXPECT_EQ(whole, ideal);
      }
    }
  }
}

TEST(NormEquation, ListsTheLeastElementOfEveryOrbitThatMeetsABox) {
  for (const Order& order : orders_up_to(48)) {
    const long discriminant = order.discriminant().get_si();
    for (long n = -36; n <= 36; n += n == -1 ? 2 : 1) {
      const std::vector<Element> solutions = solve_norm_equation(order, n);
      std::vector<Ideal> ideals;
      for (const Element& solution : solutions) {
        ASSERT_TRUE(has_norm(order, solution, n));
        ideals.push_back(generated_ideal(order, {solution}));
        ASSERT_EQ(std::ranges::count(ideals, ideals.back()), 1);
      }
      for (long y = -40; y <= 40; ++y) {
        const Integer square = 4 * n + discriminant * y * y;
        if (mpz_perfect_square_p(square.get_mpz_t()) != 0) {
          const auto match =
              std::ranges::find(ideals, generated_ideal(order, {{sqrt(square), y, 2}}));
          ASSERT_NE(match, ideals.end()) << discriminant << ' ' << n;
          const Element& solution = solutions[match - ideals.begin()];
          EXPECT_LE(abs(2 * solution.y / solution.z), std::abs(y));
        }
      }
    }
  }
}

TEST(NormEquation, HasAnOrbitForEachPrincipalIdealAtTheConductor) {
  for (const Order& base : orders_up_to(24)) {
    for (const int f : {2, 3, 4, 6, 8, 9, 25}) {
      const Order order(base.discriminant() * f * f);
      for (const int n : {4, -4, 8, 9, 16, -16, 27, 36, -36, 64, 81, 128, 252, -324, 625, 1250}) {
        const auto unit = fundamental_unit(order);
        const bool has_both_signs = unit && has_norm(order, *unit, -1);
        std::vector<Ideal> expected = all_ideals(order, std::abs(n));
        std::erase_if(expected, [&](const Ideal& ideal) {
          const auto generator = principal_generator(order, ideal);
          return !generator || !(has_both_signs || has_norm(order, *generator, n));
        });
        std::vector<Ideal> found;
        for (const Element& solution : solve_norm_equation(order, n)) {
          ASSERT_TRUE(has_norm(order, solution, n));
          found.push_back(generated_ideal(order, {solution}));
        }
        ASSERT_TRUE(std::ranges::is_permutation(found, expected))
            << order.discriminant() << ' ' << n;
      }
    }
  }
}

TEST(NormEquation, IsNotSlowedByALargeConductor) {
  const Integer f = (Integer(1) << 61) - 1;
  EXPECT_EQ(solve_norm_equation(Order(-4 * f * f), f * f).size(), 2);  // f and f·i.
  EXPECT_EQ(solve_norm_equation(Order(-3 * f * f), 7 * f * f).size(), 6);
  EXPECT_TRUE(solve_norm_equation(Order(-4 * f * f), f * f * f).empty());
  EXPECT_THAT([&] { solve_norm_equation(Order(8 * f * f), f * f * 7); }, is_refused_as("limit"));
}

TEST(NormEquation, HasASolutionInTheFieldExactlyIfHolzersBoxHasOne) {
  for (const Order& order : orders_up_to(60)) {
    for (int n = -30; n <= 30; ++n) {
      bool is_in_box = false;
      for (int k = 0; k < 16 * 16; ++k) {
        const Integer square =
            n * (k / 16 + 1) * (k / 16 + 1) + order.discriminant() * (k % 16) * (k % 16);
        const Integer halved = square + 3 * n * (k / 16 + 1) * (k / 16 + 1);
        is_in_box = is_in_box || mpz_perfect_square_p(square.get_mpz_t()) != 0 ||
                    mpz_perfect_square_p(halved.get_mpz_t()) != 0;
      }
      const auto solution = solve_norm_equation_in_field(order, n);
      ASSERT_EQ(solution.has_value(), is_in_box) << order.discriminant() << ' ' << n;
      EXPECT_TRUE(!solution || has_norm(order, *solution, n));
    }
  }
}

TEST(NormEquation, SolvesLongEquations) {
  const Integer prime = (Integer(1) << 127) - 1;  // 1 mod 3 and 7 mod 8.
  const Integer n = (prime * prime * prime * 49) << 200;
  const std::vector<Element> solutions = solve_norm_equation(Order(-3), n);
  EXPECT_EQ(solutions.size(), 4 * 3);
  for (const Element& solution : solutions) {
    EXPECT_TRUE(has_norm(Order(-3), solution, n));
  }
  const Order order(4 * prime);
  EXPECT_TRUE(has_norm(order, solve_norm_equation_in_field(order, 2).value(), 2));
  EXPECT_FALSE(solve_norm_equation_in_field(order, -2));
  EXPECT_TRUE(has_norm(order, solve_norm_equation(order, 0).at(0), 0));
}

TEST(NormEquation, RefusesTooManySolutionsUnlessThereAreNone) {
  Integer n = 1;
  for (const int p :
       {5, 13, 17, 29, 37, 41, 53, 61, 73, 89, 97, 101, 109, 113, 137, 149, 157, 173}) {
    n *= p;
  }
  EXPECT_THAT([&] { solve_norm_equation(Order(-4), n); }, is_refused_as("limit"));
  EXPECT_TRUE(solve_norm_equation(Order(-4), n * 179).empty());
  EXPECT_THAT([] { solve_norm_equation(Order(-4), Integer(1) << 70000); }, is_refused_as("limit"));

  Integer squarefree;
  mpz_primorial_ui(squarefree.get_mpz_t(), 3000);
  EXPECT_THAT([&] { solve_norm_equation_in_field(Order(5), squarefree); }, is_refused_as("limit"));
}

}  // namespace
}  // namespace qrefine::optimized
