#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <set>
#include <vector>

#include "fields/ideals/ideal.hpp"
#include "fields/samples.hpp"
#include "integers/gmp_calls.hpp"
#include "optimized/runtime/tuning.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized::fields {
namespace {

std::vector<Integer> indices_of(const Refinement& found) {
  std::vector<Integer> indices;
  indices.reserve(found.base.size());
  for (const Ideal& ideal : found.base) {
    indices.push_back(index(ideal));
  }
  return indices;
}

void expect_known(const Order& order, const std::vector<std::vector<Element>>& generators, int lift,
                  const std::vector<Integer>& indices, const std::vector<Exponents>& exponents) {
  std::vector<Ideal> ideals;
  ideals.reserve(generators.size());
  for (const auto& list : generators) {
    ideals.emplace_back(order, list);
  }
  const Refinement found = refine(order, ideals);
  EXPECT_EQ(found.lift, lift);
  EXPECT_EQ(indices_of(found), indices);
  EXPECT_EQ(found.exponents, exponents);
}

TEST(FieldRefine, KnownAnswers) {
  const Element x{{0, 1}};
  const Element two{{2}};
  expect_known(Order(pure_field(3, 16)), {{two}, {x}}, 8, {2}, {{{0, 3}}, {{0, 4}}});
  expect_known(Order(pure_field(3, 16)), {{{{6}}}, {{{10}}}}, 1, {8, 27, 125},
               {{{0, 1}, {1, 1}}, {{0, 1}, {2, 1}}});
  expect_known(Order(pure_field(3, 432)), {{two}, {x}}, 8, {2, 27}, {{{0, 3}}, {{0, 4}, {1, 1}}});
  expect_known(Order(pure_field(3, 2)), {{{{5}}}, {{{-3, 1}}}}, 1, {5, 25},
               {{{0, 1}, {1, 1}}, {{0, 2}}});
  expect_known(doubled_order(4), {{two, {{0, 2}}}}, 8, {16}, {{{0, 1}}});
  expect_known(doubled_order(3), {{{{1}}}}, 1, {}, {{}});
  expect_known(doubled_order(3), {}, 1, {}, {});

  const Order dedekind(Field({-8, -2, -1, 1}));
  const Refinement found = refine(dedekind, {{dedekind, {two}}, {dedekind, {x}}});
  EXPECT_EQ(found.order, maximal_order(dedekind.field()));
  EXPECT_EQ(indices_of(found), (std::vector<Integer>{2, 2, 2}));
  EXPECT_EQ(std::multiset(found.totals.begin(), found.totals.end()),
            (std::multiset<std::uint64_t>{1, 2, 3}));
}

/// The order that the loop over all pairs ends with.
Order order_by_pairs(Order order, std::vector<Ideal> list) {
  const auto enlarge = [&](const Ideal& ideal) {
    order = blow_up(ideal);
    for (Ideal& entry : list) {
      entry = lift(entry, order);
    }
  };
  for (const Ideal& entry : list) {
    enlarge(entry);
  }
  for (std::size_t j = 1; j < list.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      if (!is_whole(sum(list[i], list[j]))) {
        enlarge(sum(list[i], list[j]));
        const Ideal common = sum(list[i], list[j]);
        list.push_back(quotient(list[i], common));
        list[j] = quotient(list[j], common);
        list[i] = common;
        --i;
      }
    }
  }
  return order;
}

void expect_least(const Order& order, const std::vector<Ideal>& ideals, const Refinement& found) {
  ASSERT_EQ(found.order, order_by_pairs(order, ideals));
  std::vector<Exponents> columns(found.base.size());
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    Ideal total = generated(found.order, 1);
    for (const auto& [position, exponent] : found.exponents[i]) {
      total = product(total, power(found.base[position], static_cast<long>(exponent)));
      columns[position].emplace_back(i, exponent);
    }
    ASSERT_EQ(total, lift(ideals[i], found.order));
  }
  EXPECT_EQ(std::set(columns.begin(), columns.end()).size(), columns.size());
  for (std::size_t j = 0; j < columns.size(); ++j) {
    std::uint64_t common = 0;
    for (const auto& term : columns[j]) {
      common = std::gcd(common, term.second);
    }
    EXPECT_EQ(common, 1);
    EXPECT_TRUE(is_invertible(found.base[j]) && !is_whole(found.base[j]));
    for (std::size_t i = 0; i < j; ++i) {
      EXPECT_TRUE(is_whole(sum(found.base[i], found.base[j])));
      EXPECT_LE(index(found.base[i]), index(found.base[j]));
    }
  }
}

TEST(FieldRefine, GivesTheLeastOrderAndBaseOnAnyPath) {
  Sampler sampler(3);
  int lifted = 0;
  for (int round = 0; round < 360 * test::depth(); ++round) {
    const Order order = sampler.order(1 + round % 6);
    std::vector<Ideal> ideals;
    for (long i = sampler.between(1, 4); i > 0; --i) {
      Ideal ideal = sampler.ideal(order);
      if (!ideals.empty() && sampler.between(0, 1) == 0) {
        ideal = product(ideal, power(ideals.front(), sampler.between(1, 3)));
      }
      ideals.push_back(ideal);
    }
    const Refinement found = refine(order, ideals);
    ASSERT_NO_FATAL_FAILURE(expect_least(order, ideals, found)) << round;
    lifted += found.lift > 1 ? 1 : 0;

    const Tuning tuning = lowered_tuning(0x9e3779b97f4a7c15 * round);
    const Refinement again = refine(order, ideals, {.threads = 2, .tuning = &tuning});
    ASSERT_EQ(again.base, found.base);
    ASSERT_EQ(again.exponents, found.exponents);
  }
  EXPECT_GT(lifted, 60);
}

TEST(FieldRefine, FindsHighPowersAtEveryKindOfPrime) {
  const Order regular(pure_field(3, 2));
  const Order singular(Field({-8, -2, -1, 1}));
  for (const Ideal& ideal : {Ideal(regular, {{{0, 1}}}), Ideal(regular, {{{5}}, {{2, 1}}}),
                             Ideal(singular, {{{0, 1}}})}) {
    const Refinement found = refine(ideal.order(), {power(ideal, 10007), power(ideal, 6765)});
    EXPECT_EQ(found.base, std::vector{ideal});
    EXPECT_EQ(found.exponents, (std::vector<Exponents>{{{0, 10007}}, {{0, 6765}}}));
  }
}

TEST(FieldRefine, ClimbsADeepIndex) {
  const Element x{{0, 1}};
  const Order cubic(pure_field(3, 5 * raised(2, 30000)));
  Refinement found = refine(cubic, {{cubic, {{{2}}}}, {cubic, {x}}});
  EXPECT_EQ(found.lift, raised(2, 30000));
  EXPECT_EQ(indices_of(found), (std::vector<Integer>{5, 8}));
  EXPECT_EQ(found.exponents, (std::vector<Exponents>{{{1, 1}}, {{0, 1}, {1, 10000}}}));

  const Order octic(pure_field(8, raised(3, 3001)));
  found = refine(octic, {{octic, {x}}, {octic, {{{3}}}}});
  EXPECT_EQ(found.order.discriminant(), -raised(8, 8) * raised(3, 7));
  EXPECT_EQ(found.exponents, (std::vector<Exponents>{{{0, 3001}}, {{0, 8}}}));
}

// The Newton polygon of f has several sides, so a stride overshoots at some primes.
TEST(FieldRefine, ADeepIndexStillGivesTheLeastOrder) {
  Sampler sampler(4);
  int deep = 0;
  for (int round = 0; round < 120 * test::depth(); ++round) {
    const Integer p = sampler.between(0, 2) == 0 ? 6 : 2;
    Row f(4 + round % 2, 1);
    long height = 0;
    for (std::size_t i = f.size() - 1; i-- > 0;) {
      height += sampler.between(2, 9);
      f[i] = sampler.between(-2, 3) * raised(p, height);
    }
    if (code_thrown_by([&] { return Field(f); }) != "none") {
      continue;
    }
    const Order order{Field(f)};
    std::vector<Ideal> ideals{{order, {{{p}}}}, {order, {{{0, 1}}}}};
    if (round % 3 == 0) {
      ideals.emplace_back(order, std::vector<Element>{{{raised(2, sampler.between(1, 9)), 1}}});
    }
    const Refinement found = refine(order, ideals);
    ASSERT_NO_FATAL_FAILURE(expect_least(order, ideals, found)) << round;
    deep += found.lift > 1 << 12 ? 1 : 0;
  }
  EXPECT_GT(deep, 40);
}

TEST(FieldRefine, LiftsByAConductorThatCannotBeFactored) {
  const Integer c = (raised(2, 521) - 1) * (raised(2, 607) - 1);
  const Order order(pure_field(4, 3 * raised(c, 4)));
  const Refinement found = refine(order, {{order, {{{c}}}}, {order, {{{0, 1}}}}});
  EXPECT_EQ(found.lift, raised(c, 6));
  EXPECT_EQ(indices_of(found), (std::vector<Integer>{3, raised(c, 4)}));
}

TEST(FieldRefine, RefusesAnIdealOfAnotherOrder) {
  const Order order = doubled_order(3);
  EXPECT_EQ(code_thrown_by([&] {
              return refine(Order(order.field()), {{order, {{{2}}}}});
            }),
            "not_in_order");
}

}  // namespace
}  // namespace qrefine::optimized::fields
