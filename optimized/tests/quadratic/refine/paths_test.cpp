// Every path through the engine gives the answer of Algorithm 2.6.

#include <gtest/gtest.h>

#include <array>
#include <random>

#include "optimized/runtime/tuning.hpp"
#include "quadratic/refine/plain_refine.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

/// Problems whose numbers are made of a few primes, so that much is shared and conductors abound.
class SmoothProblems {
 public:
  explicit SmoothProblems(std::array<long, 5> primes) : primes_(primes) {}

  std::uint64_t below(std::uint64_t bound) { return random_() % bound; }

  Integer smooth(std::uint64_t most_factors) {
    Integer n = 1;
    for (std::uint64_t i = below(most_factors + 1); i > 0; --i) {
      n *= primes_[below(1 + below(primes_.size()))];
    }
    return n;
  }

  Order order(std::uint64_t most_factors) {
    constexpr std::array<long, 12> fields{-3, -4, -7, -8, -15, -20, -71, 5, 8, 12, 60, 241};
    const Integer conductor = smooth(most_factors);
    return Order(conductor * conductor * fields[below(fields.size())]);
  }

  Ideal ideal(const Order& order, std::uint64_t most_factors) {
    const Integer& discriminant = order.discriminant();
    const auto factor = [&] {
      const Integer y = smooth(1);
      const Integer x = 2 * smooth(most_factors) * (static_cast<long>(below(15)) - 7);
      std::vector<Element> generators{{x + y * discriminant % 2, y, 2}};
      if (below(4) != 0) {
        generators.push_back({smooth(2 * most_factors)});
      }
      return generated_ideal(order, generators);
    };
    Ideal result = factor();
    while (below(3) == 0) {
      result =
          product(order, result, power(order, factor(), static_cast<unsigned long>(1 + below(3))));
    }
    return result;
  }

 private:
  std::array<long, 5> primes_;
  std::mt19937_64 random_{1996};
};

Options lowered(const Tuning& tuning, std::uint64_t draw) {
  return {.threads = draw % 8 == 0 ? 2U : 1U, .tuning = &tuning};
}

void expect_plain_answers(SmoothProblems problems, std::uint64_t most_factors, int cases) {
  int late_lifts = 0;
  for (int i = 0; i < cases * test::depth(); ++i) {
    const Order order = problems.order(most_factors);
    const bool invertible_only = i % 2 == 0;
    std::vector<Ideal> ideals;
    for (const std::uint64_t count = 1 + problems.below(7); ideals.size() < count;) {
      const Ideal ideal = problems.ideal(order, most_factors);
      if (!invertible_only || is_invertible(order, ideal)) {
        ideals.push_back(ideal);
      }
    }
    const Refinement plain = plain_refine(order, ideals);
    late_lifts += invertible_only && plain.lift != 1 ? 1 : 0;
    const std::string expected = describe(plain);
    ASSERT_EQ(describe(refine(order, ideals)), expected) << describe(order, ideals);
    for (int variant = 0; variant < 3; ++variant) {
      const std::uint64_t draw = problems.below(1000000);
      ASSERT_EQ(describe(refine(order, ideals, lowered(lowered_tuning(draw), draw))), expected)
          << describe(order, ideals) << ", tuning " << draw;
    }
  }
  EXPECT_GT(late_lifts, cases * test::depth() / 25);
}

TEST(RefinePaths, TinyIdeals) { expect_plain_answers(SmoothProblems({2, 3, 5, 7, 11}), 3, 3000); }

TEST(RefinePaths, DeepConductors) {
  expect_plain_answers(SmoothProblems({2, 3, 2, 5, 3}), 12, 1500);
}

TEST(RefinePaths, NormsAroundTheEdgeOfAWord) {
  expect_plain_answers(SmoothProblems({2, 181, 32749, 3, 2147483647}), 2, 3000);
}

TEST(RefinePaths, IntegersRefineAsTheirPrincipalIdeals) {
  SmoothProblems problems({2, 3, 5, 65537, 2305843009213693951});
  const Order order(-4);
  for (int i = 0; i < 2000 * test::depth(); ++i) {
    std::vector<Integer> integers;
    std::vector<Ideal> ideals;
    const Integer common = problems.smooth(12);
    for (std::uint64_t count = problems.below(10); count > 0; --count) {
      const Integer n = problems.smooth(problems.below(20)) * (i % 2 == 0 ? common : 1);
      integers.push_back(count % 3 == 0 ? -n : n);
      ideals.emplace_back(order, n, 1, 0);
    }
    const Refinement plain = plain_refine(order, ideals);
    IntegerRefinement expected{{}, plain.exponents, plain.totals};
    for (const Ideal& ideal : plain.base) {
      expected.base.push_back(ideal.m());
    }
    ASSERT_EQ(describe(refine(integers)), describe(expected));
    ASSERT_EQ(describe(refine(integers, lowered(lowered_tuning(i), i))), describe(expected))
        << describe(order, ideals) << ", tuning " << i;
  }
}

}  // namespace
}  // namespace qrefine::optimized
