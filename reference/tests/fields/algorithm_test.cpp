// Chapter 2 of the thesis, with blow-ups, in degrees 3 to 6.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "fields/samples.hpp"
#include "testing/environment.hpp"
#include "thesis/fields/brute_force.hpp"

namespace qrefine::reference::any_degree {
namespace {

Vector any_exponents(std::size_t count) {
  Vector exponents;
  while (exponents.size() < count) {
    exponents.emplace_back(any_between(0, 2));
  }
  return exponents;
}

/// Lemma 2.9, whose third invariant is the product of the fourth over all inputs.
void assert_invariants(const RefineState& state, const std::vector<Ideal>& inputs) {
  std::vector<Ideal> rebuilt(inputs.size(), unit_ideal(state.order));
  for (const RefineEntry& entry : state.list) {
    RC_ASSERT(entry.ideal.order() == state.order && is_gcd_free({entry.ideal}));
    std::uint64_t total = 0;
    for (const auto& [input, count] : entry.multiplicities) {
      rebuilt[input] = product(rebuilt[input], power(entry.ideal, static_cast<unsigned>(count)));
      total += count;
    }
    RC_ASSERT(total == entry.exponent && total > 0);
  }
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    RC_ASSERT(rebuilt[i] == lift(inputs[i], state.order));
  }
}

RC_GTEST_PROP(Lemma_2_6_9_10, TheLoopKeepsItsInvariantsAndRunsAtMostLogNTimes, ()) {
  const Order order = any_order();
  const std::vector<Ideal> inputs = any_inputs(order);
  Integer budget = 1;
  Integer gained = 1;
  RefineHooks hooks;
  hooks.on_start = [&](const Integer& d, const RefineState& state) {
    gained = d;
    for (const RefineEntry& entry : state.list) {
      budget *= entry.ideal.index();
    }
    assert_invariants(state, inputs);
  };
  hooks.on_lift = [&](const Ideal& common, const Integer& d, const RefineState& state) {
    gained *= d;
    RC_ASSERT(d > 1 && !is_invertible(common) && state.order == blow_up(common.module()));
  };
  hooks.on_step = [&](const RefineStep& step, const RefineState& state) {
    budget /= 2;
    RC_ASSERT(budget >= 1 && product(step.sum, step.first_quotient) == step.first.ideal);
    assert_invariants(state, inputs);
  };
  const Refinement result = refine(order, inputs, hooks);
  RC_ASSERT(index(result.order, order) == gained);
}

RC_GTEST_PROP(Satz_2_11_12_22, TheOutputIsOneGcdFreeRefinementForAnyChoiceOfPairs, ()) {
  const Order order = any_order();
  const std::vector<Ideal> inputs = any_inputs(order);
  const Refinement result = refine(order, inputs);
  RC_ASSERT(is_gcd_free(result.base) && std::is_sorted(result.base.begin(), result.base.end()));
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    Vector exponents(result.base.size());
    for (const auto& [position, exponent] : result.exponents[i]) {
      exponents[position] = static_cast<unsigned>(exponent);
    }
    RC_ASSERT(expand(result.order, result.base, exponents) == lift(inputs[i], result.order));
  }
  RefineHooks hooks;
  hooks.choose = [](const RefineState&, const std::vector<RefinePair>& pairs) {
    return any_between(0, static_cast<int>(pairs.size()) - 1);
  };
  RC_ASSERT(refine(order, inputs, hooks) == result);
}

RC_GTEST_PROP(Lemma_2_13_14_15_18_20, PowerProductsBehaveAsTheirExponents, ()) {
  const Order start = any_order();
  const auto [order, base, rows, totals] = refine(start, any_inputs(start));
  const Vector e = any_exponents(base.size());
  const Vector f = any_exponents(base.size());
  const Ideal a = expand(order, base, e);
  const Ideal b = expand(order, base, f);
  Vector least;
  for (std::size_t i = 0; i < base.size(); ++i) {
    least.push_back(std::min(e[i], f[i]));
    RC_ASSERT(contains(base[i], a) == (e[i] > 0));
  }
  RC_ASSERT((a == b) == (e == f));
  RC_ASSERT(sum(a, b) == expand(order, base, least));
  RC_ASSERT(are_coprime(a, b) == (least == Vector(base.size())));
  RC_ASSERT(is_ideal(order, colon(a.module(), b.module())) == (least == f));
}

RC_GTEST_PROP(Blocks, TheOrderIsTheProductOfThoseOfCoprimeParts, ()) {
  const Order order = any_order();
  const std::vector<Ideal> inputs = any_inputs(order);
  std::vector<Integer> minima;
  minima.reserve(inputs.size());
  for (const Ideal& input : inputs) {
    minima.push_back(input.module().basis()[0].numerator()[0]);
  }
  Order joined = order;
  for (const Integer& q : reference::refine(minima).base) {
    std::vector<Ideal> parts;
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      Integer rest;
      mpz_remove(rest.get_mpz_t(), minima[i].get_mpz_t(), q.get_mpz_t());
      parts.push_back(sum(inputs[i], Ideal(order, {constant(order.field(), minima[i] / rest)})));
    }
    const Order own = refine(order, parts).order;
    RC_ASSERT(own == order || gcd(q, discriminant(order.module()).get_num()) > 1);
    joined = product(joined, own);
  }
  RC_ASSERT(joined == refine(order, inputs).order);
}

/// Definitions 2.1 and 2.2, where the larger factorization is gcd-free.
bool is_refined_by(const std::vector<Ideal>& ideals, const Order& over,
                   const std::vector<Ideal>& base) {
  return std::ranges::all_of(ideals, [&](const Ideal& ideal) {
    return contains(over.module(), ideal.order().module()) &&
           is_power_product(lift(ideal, over), base);
  });
}

/// Compares the output with every gcd-free base in every over-order: Lemmas 2.4 and 2.16,
/// Definition 2.17, Korollar 2.19, Satz 2.21 and Bemerkung 2.23. Counts where lifts happen.
void compare_with_search(const std::vector<Order>& above, const std::vector<Ideal>& inputs,
                         std::map<std::string, int>& seen) {
  std::vector<Ideal> passed;
  RefineHooks hooks;
  hooks.on_start = [&](const Integer& d, const auto&) { seen["first"] += d > 1 ? 1 : 0; };
  hooks.on_lift = [&](const auto&, const auto&, const auto&) { ++seen["later"]; };
  hooks.on_step = [&](const RefineStep& step, const auto&) { passed.push_back(step.sum); };
  const Refinement result = refine(inputs[0].order(), inputs, hooks);

  const Order maximal = maximal_order(result.order);
  seen["between"] += result.order != inputs[0].order() && result.order != maximal ? 1 : 0;
  std::vector<Ideal> primes;
  for (const Ideal& ideal : ideals_above(Ideal(maximal, {constant(maximal.field(), 2)}))) {
    if (ideals_above(ideal).size() == 2) {
      primes.push_back(ideal);
    }
  }
  for (const Order& over : above) {
    const std::vector<std::vector<Ideal>> bases = gcd_free_bases(inputs, over);
    ASSERT_EQ(!bases.empty(), contains(over.module(), result.order.module())) << over;
    ASSERT_EQ(is_invertible(lift(inputs[0], over)),
              contains(over.module(), blow_up(inputs[0].module()).module()));
    ASSERT_EQ(std::ranges::count(bases, result.base), over == result.order ? 1 : 0);
    for (const std::vector<Ideal>& base : bases) {
      ASSERT_TRUE(is_refined_by(result.base, over, base) && is_refined_by(passed, over, base));
      ASSERT_EQ(is_refined_by(base, result.order, result.base), base == result.base);
      ASSERT_TRUE(is_refined_by(base, maximal, primes));
    }
  }
}

TEST(Satz_2_21, TheOutputIsTheLeastOfAllThatASearchFinds) {
  const auto with_conductor = [](const Vector& f, int k) {
    const Order equation{NumberField(f)};
    return Order(equation.field(),
                 product(constant(equation.field(), k), equation.module()).basis());
  };
  std::map<std::string, int> seen;
  for (const Order& order :
       {with_conductor({-2, 0, 0, 1}, 2), with_conductor({-1, -1, 0, 1}, 2),
        with_conductor({-8, -2, -1, 1}, 2), with_conductor({-16, 0, 0, 1}, 1),
        with_conductor({-2, 0, 0, 0, 1}, 2), with_conductor({4, 0, 2, 0, 1}, 1)}) {
    const std::vector<Order> above = over_orders(order);
    const Order maximal = maximal_order(order);
    std::vector<Ideal> small = ideals_above(Ideal(order, {constant(order.field(), 4)}));
    std::erase_if(small, [&](const Ideal& ideal) {
      return !is_proper(ideal) || lift(ideal, maximal).index() > 32;
    });
    // Principal inputs can only lift inside the loop.
    std::stable_partition(small.begin(), small.end(),
                          [](const Ideal& ideal) { return is_invertible(ideal); });
    const std::size_t rounds = 5UL * qrefine::test::depth();
    for (std::size_t k = 0; k < rounds && k < small.size() * small.size(); ++k) {
      const std::vector<Ideal> inputs{small[k * k % small.size()],
                                      small[(k + 1 + k / small.size()) % small.size()]};
      SCOPED_TRACE(testing::Message() << order << ": " << inputs[0] << ", " << inputs[1]);
      compare_with_search(above, inputs, seen);
    }
  }
  EXPECT_GT(seen["first"], 5);
  EXPECT_GT(seen["later"], 5);
  EXPECT_GT(seen["between"], 5);
}

}  // namespace
}  // namespace qrefine::reference::any_degree
