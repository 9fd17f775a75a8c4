// Every small problem, on both engines. QREFINE_DEPTH multiplies the range of discriminants.

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <tuple>
#include <vector>

#include "qrefine/optimized/refine.hpp"
#include "qrefine/reference/refine.hpp"
#include "testing/environment.hpp"
#include "thesis/factorization.hpp"
#include "thesis/ideals.hpp"

namespace qrefine {
namespace {

using reference::Ideal;
using reference::Order;

optimized::Ideal fast_ideal(const optimized::Order& order, const Ideal& ideal) {
  return {order, ideal.m(), ideal.a(), ideal.b()};
}

bool same_ideal(const Ideal& literal, const optimized::Ideal& fast) {
  return std::tie(literal.m(), literal.a(), literal.b()) == std::tie(fast.m(), fast.a(), fast.b());
}

/// Whether the output is gcd-free and multiplies back to the inputs.
bool is_representation(const reference::Refinement& output, const std::vector<Ideal>& ideals) {
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    Ideal rest = lift(ideals[i], output.order);
    for (const auto& [position, exponent] : output.exponents[i]) {
      rest = quotient(rest, power(output.base[position], static_cast<unsigned long>(exponent)));
    }
    if (is_proper(rest)) {
      return false;
    }
  }
  return is_gcd_free(reference::thesis::Factorization(output.order, output.base));
}

/// Refines on both engines. Returns whether line (7) lifted.
bool check_refine(const Order& order, const std::vector<Ideal>& ideals) {
  bool lifted = false;
  reference::RefineHooks hooks;
  hooks.on_lift = [&](const auto&...) { lifted = true; };
  const reference::Refinement literal = refine(order, ideals, hooks);

  const optimized::Order fast_order(order.discriminant());
  std::vector<optimized::Ideal> fast_ideals;
  fast_ideals.reserve(ideals.size());
  for (const Ideal& ideal : ideals) {
    fast_ideals.push_back(fast_ideal(fast_order, ideal));
  }
  const optimized::Refinement fast = refine(fast_order, fast_ideals);

  EXPECT_TRUE(is_representation(literal, ideals) &&
              fast.order.discriminant() == literal.order.discriminant() &&
              fast.lift == index(literal.order, order) && fast.exponents == literal.exponents &&
              fast.totals == literal.totals &&
              std::equal(literal.base.begin(), literal.base.end(), fast.base.begin(),
                         fast.base.end(), same_ideal))
      << order << testing::PrintToString(ideals);
  return lifted;
}

void check_arithmetic(const Ideal& x, const Ideal& y) {
  const optimized::Order order(x.order().discriminant());
  const optimized::Ideal fast_x = fast_ideal(order, x);
  const optimized::Ideal fast_y = fast_ideal(order, y);
  const bool inside = contains(y, x);
  EXPECT_TRUE(
      same_ideal(sum(x, y), sum(order, fast_x, fast_y)) &&
      same_ideal(product(x, y), product(order, fast_x, fast_y)) &&
      inside == contains(order, fast_y, fast_x) &&
      is_invertible(y) == is_invertible(order, fast_y) &&
      (!inside || !is_invertible(y) || same_ideal(quotient(x, y), quotient(order, fast_x, fast_y))))
      << x.order() << x << y;
}

struct SweepCount {
  int problems = 0;
  int lifts = 0;

  void add(bool lifted) {
    ++problems;
    lifts += static_cast<int>(lifted);
  }
};

/// Hands `visit` the ideals up to an index, for each discriminant of one sign up to a size.
void sweep(int sign, int largest_discriminant, int largest_index,
           const std::function<void(const std::vector<Ideal>&, SweepCount&)>& visit) {
  SweepCount count;
  const int bound = largest_discriminant * test::depth();
  for (int value = 0; sign * value <= bound && !testing::Test::HasFailure(); value += sign) {
    if (!reference::is_discriminant(value)) {
      continue;
    }
    std::vector<Ideal> ideals;
    for (int n = 1; n <= largest_index; ++n) {
      const std::vector<Ideal> more = reference::thesis::ideals_of_index(Order(value), n);
      ideals.insert(ideals.end(), more.begin(), more.end());
    }
    visit(ideals, count);
  }
  testing::Test::RecordProperty("problems", count.problems);
  testing::Test::RecordProperty("lifts", count.lifts);
  EXPECT_GT(count.lifts * 100, count.problems) << "under 1% of the problems lift in line (7)";
}

class Sweep : public testing::TestWithParam<int> {};

TEST_P(Sweep, EveryPairUpToIndex18ForDiscriminantsUpTo300) {
  sweep(GetParam(), 300, 18, [](const std::vector<Ideal>& ideals, SweepCount& count) {
    for (const Ideal& x : ideals) {
      for (const Ideal& y : ideals) {
        check_arithmetic(x, y);
        count.add(check_refine(x.order(), {x, y}));
      }
    }
  });
}

TEST_P(Sweep, EveryTripleUpToIndex9ForDiscriminantsUpTo150) {
  sweep(GetParam(), 150, 9, [](const std::vector<Ideal>& ideals, SweepCount& count) {
    for (std::size_t i = 0; i < ideals.size(); ++i) {
      for (std::size_t j = 0; j <= i; ++j) {
        for (std::size_t k = 0; k <= j; ++k) {
          count.add(check_refine(ideals[i].order(), {ideals[j], ideals[i], ideals[k]}));
        }
      }
    }
  });
}

INSTANTIATE_TEST_SUITE_P(BothSigns, Sweep, testing::Values(-1, 1),
                         [](const auto& test) { return test.param < 0 ? "imaginary" : "real"; });

}  // namespace
}  // namespace qrefine
