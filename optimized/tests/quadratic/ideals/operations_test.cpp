// The closed formulas against lattices spanned by generators, on all small ideals.

#include <gtest/gtest.h>

#include <numeric>
#include <tuple>
#include <vector>

#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {
namespace {

/// (x + y√D)/2.
struct Half {
  long x;
  long y;
};

Half times(long discriminant, Half u, Half v) {
  return {(u.x * v.x + u.y * v.y * discriminant) / 2, (u.x * v.y + u.y * v.x) / 2};
}

std::vector<Half> basis(const Ideal& ideal, long d = 1) {
  const long m = ideal.m().get_si();
  return {{2 * m * ideal.a().get_si(), 0}, {m * ideal.b().get_si(), m * d}};
}

Ideal span(const Order& order, const std::vector<Half>& generators) {
  long least = 0;
  Half pivot{0, 0};
  for (Half next : generators) {
    while (next.y != 0) {
      const long q = pivot.y / next.y;
      pivot = std::exchange(next, {pivot.x - q * next.x, pivot.y - q * next.y});
    }
    least = std::gcd(least, next.x);
  }
  const long m = std::abs(pivot.y);
  return Ideal(order, m, least / 2 / m, pivot.x / pivot.y);
}

Ideal span_of_products(const Order& order, const std::vector<Half>& left,
                       const std::vector<Half>& right) {
  std::vector<Half> products;
  for (const Half u : left) {
    for (const Half v : right) {
      products.push_back(times(order.discriminant().get_si(), u, v));
    }
  }
  return span(order, products);
}

std::vector<Half> basis(const Order& order) {
  return {{2, 0}, {order.discriminant().get_si() & 1, 1}};
}

std::vector<Ideal> small_ideals(const Order& order) {
  std::vector<Ideal> ideals;
  for (long a = 1; a <= 36; ++a) {
    for (long b = 0; b < 2 * a; ++b) {
      if ((b * b - order.discriminant()) % (4 * a) == 0) {
        ideals.emplace_back(order, 1, a, b);
        ideals.emplace_back(order, 2 + (a + b) % 5, a, b);
      }
    }
  }
  return ideals;
}

template <class Call>
std::string error_code(const Call& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.code();
  }
  return "none";
}

class SmallIdeals : public testing::TestWithParam<long> {
 protected:
  const Order order{GetParam()};
  const std::vector<Ideal> ideals = small_ideals(order);
};

TEST_P(SmallIdeals, SumsProductsAndQuotientsAreThoseOfLattices) {
  for (const Ideal& left : ideals) {
    for (const Ideal& right : ideals) {
      const std::vector<Half> x = basis(left);
      const std::vector<Half> y = basis(right);
      const Ideal total = span(order, {x[0], x[1], y[0], y[1]});
      ASSERT_EQ(sum(order, left, right), total);
      ASSERT_EQ(contains(order, left, right), total == left);
      const Ideal multiple = span_of_products(order, x, y);
      ASSERT_EQ(product(order, left, right), multiple);
      if (is_invertible(order, right)) {
        ASSERT_EQ(quotient(order, multiple, right), left);
      }
    }
  }
}

TEST_P(SmallIdeals, TimesTheConjugateIsTheNormInTheMultiplierRing) {
  for (const Ideal& ideal : ideals) {
    const Order ring = multiplier_ring(order, ideal);
    const Ideal multiple = lift(order, product(order, ideal, conjugate(order, ideal)), ring);
    ASSERT_EQ(multiple, generated_ideal(ring, {{norm(order, ideal)}}));
    ASSERT_EQ(index(ring, lift(order, ideal, ring)), norm(order, ideal));
    ASSERT_EQ(is_invertible(order, ideal), ring == order);
  }
}

TEST_P(SmallIdeals, LiftsAreProductsWithTheOrder) {
  for (long d = 1; d * d < std::abs(GetParam()); ++d) {
    if (GetParam() % (d * d) == 0 && (GetParam() / (d * d) & 3) < 2) {
      const Order to(GetParam() / (d * d));
      for (const Ideal& ideal : ideals) {
        ASSERT_EQ(lift(order, ideal, to), span_of_products(to, basis(ideal, d), basis(to)));
      }
    }
  }
}

TEST_P(SmallIdeals, PowersAreRepeatedProducts) {
  for (const Ideal& ideal : ideals) {
    Ideal expected = generated_ideal(order, {{1}});
    for (int exponent = 0; exponent < 12; ++exponent) {
      ASSERT_EQ(power(order, ideal, exponent), expected);
      expected = product(order, expected, ideal);
    }
  }
}

TEST_P(SmallIdeals, GeneratedIdealsAreProductsWithTheOrder) {
  for (long y = -6; y <= 6; ++y) {
    for (long x = y * GetParam() % 2 - 12; x <= 12; x += 2) {
      ASSERT_EQ(generated_ideal(order, {{x, y, 2}, {0}, {72}}),
                span_of_products(order, {{x, y}, {144, 0}}, basis(order)));
      if (x != 0 || y != 0) {
        ASSERT_EQ(generated_ideal(order, {{3 * x, 3 * y, -6}}),
                  span_of_products(order, {{x, y}}, basis(order)));
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Discriminants, SmallIdeals,
                         testing::Values(-3, -4, -12, -63, -144, -448, -1728, 5, 20, 405, 1152));

TEST(IdealErrors, CarryTheCodesOfTheProtocol) {
  const Order order(-12);
  const Ideal singular(order, 1, 2, 2);
  const Ideal prime(order, 1, 7, 4);
  const std::vector<std::pair<std::string, std::function<void()>>> cases{
      {"bad_discriminant", [] { return Order(0); }},
      {"bad_discriminant", [] { return Order(36); }},
      {"bad_discriminant", [] { return Order(-5); }},
      {"bad_discriminant", [] { return Order(6); }},
      {"bad_ideal", [&] { return Ideal(order, 0, 1, 0); }},
      {"bad_ideal", [&] { return Ideal(order, 1, -2, 2); }},
      {"bad_ideal", [&] { return Ideal(order, 1, 1, 1); }},
      {"bad_ideal", [&] { return Ideal(order, 1, 2, 0); }},
      {"zero", [&] { generated_ideal(order, {}); }},
      {"zero",
       [&] {
         generated_ideal(order, {{0, 0, 5}});
       }},
      {"zero",
       [&] {
         generated_ideal(order, {{1, 0, 0}});
       }},
      {"not_in_order",
       [&] {
         generated_ideal(order, {{1, 1, 2}});
       }},
      {"not_invertible", [&] { quotient(order, prime, singular); }},
      {"not_divisible", [&] { quotient(order, singular, prime); }},
      {"not_divisible", [&] { power(order, prime, -1); }},
      {"limit", [&] { power(order, prime, Integer(1) << 70); }},
      {"not_an_overorder", [&] { lift(order, prime, Order(-4)); }},
      {"not_an_overorder", [&] { lift(order, prime, Order(12)); }},
      {"not_an_overorder", [&] { lift(order, prime, Order(-48)); }}};
  for (std::size_t i = 0; i < cases.size(); ++i) {
    EXPECT_EQ(error_code(cases[i].second), cases[i].first) << "case " << i;
  }
}

}  // namespace
}  // namespace qrefine::optimized
