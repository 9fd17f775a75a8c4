// §2.1 and §2.3: factorizations, and power products of coprime ideals.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "runs.hpp"
#include "support/error_code.hpp"
#include "support/numbers.hpp"
#include "thesis/ideals.hpp"

namespace qrefine::reference::thesis {
namespace {

sample::Problem coprime_family(bool invertible) {
  return *sample::problems(
      {.least = 2, .most = 4, .proper = true, .invertible = invertible, .coprime = true});
}

Powers any_powers(std::size_t count) {
  Powers result(count);
  for (std::uint64_t& exponent : result) {
    exponent = *sample::between(0, 3);
  }
  return result;
}

/// A factorization, and those that a run of refine passes through. Few of them are gcd-free.
std::vector<Factorization> related_factorizations() {
  const sample::Problem problem =
      *sample::problems({.least = 1, .most = 3, .scale = sample::Scale::kTiny, .proper = true});
  std::vector<Factorization> result{{problem.order, problem.ideals},
                                    {problem.order, {problem.ideals[0]}}};
  for (const RefineState& state : random_execution(problem).states) {
    result.emplace_back(state.order, ideals_of(state));
  }
  result.push_back(maximal_refinement(result[0]));
  return result;
}

TEST(Definition_2_1, IsASetOfProperIdealsOfOneOrder) {
  const Order order(-4);
  const Ideal two(order, 2, 1, 0);
  const Ideal three(order, 3, 1, 0);
  EXPECT_EQ(Factorization(order, {three, two, three}), Factorization(order, {two, three}));
  EXPECT_EQ(testing::PrintToString(Factorization(order, {three, two})),
            "O(-4): (2, 1, 0) (3, 1, 0)");
  EXPECT_EQ(THROWN_CODE(Factorization(order, {unit_ideal(order)})), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(Factorization(Order(-3), {two})), "not_in_order");
  EXPECT_EQ(THROWN_CODE(find_exponents(two, {unit_ideal(order)})), "bad_ideal");
}

TEST(Definition_2_2, EachConditionIsNeeded) {
  const auto principal = [](int discriminant, const std::vector<int>& numbers) {
    std::vector<Ideal> ideals;
    ideals.reserve(numbers.size());
    for (const int n : numbers) {
      ideals.emplace_back(Order(discriminant), n, 1, 0);
    }
    return Factorization(Order(discriminant), ideals);
  };
  EXPECT_TRUE(principal(-16, {12}) <= principal(-4, {2, 3}));
  EXPECT_FALSE(principal(-4, {12}) <= principal(-16, {2, 3}));
  EXPECT_FALSE(principal(-16, {12}) <= principal(-4, {2, 4}));
  EXPECT_FALSE(principal(-16, {12}) <= principal(-4, {2, 3, 5}));
}

RC_GTEST_PROP(Definition_2_2, FactorsRefineTheirPowerProduct, ()) {
  const sample::Problem problem = any_input(sample::Scale::kSmall);
  Powers exponents = any_powers(problem.ideals.size());
  for (std::uint64_t& exponent : exponents) {
    exponent = exponent / 2 + 1;
  }
  const Ideal whole = power_product_of(problem.order, problem.ideals, exponents);
  RC_ASSERT(Factorization(problem.order, {whole}) <= Factorization(problem.order, problem.ideals));
}

RC_GTEST_PROP(Definition_2_3, EachIdealHasAnInverseAndEachTwoSumToTheOrder, ()) {
  for (const Factorization& factorization : related_factorizations()) {
    bool expected = true;
    for (const Ideal& x : factorization.ideals()) {
      expected = expected && inverse_module(x).has_value();
      for (const Ideal& y : factorization.ideals()) {
        expected = expected && (x == y || sum(x.module(), y.module()) == x.order().module());
      }
    }
    RC_ASSERT(is_gcd_free(factorization) == expected);
  }
}

TEST(Definition_2_3, EachConditionIsNeeded) {
  const Order order(-12);
  const Ideal two(order, 2, 1, 0);
  const Ideal three(order, 3, 1, 0);
  EXPECT_TRUE(is_gcd_free({order, {two, three}}));
  EXPECT_FALSE(is_gcd_free({order, {Ideal(order, 1, 2, 2), three}}));
  EXPECT_FALSE(is_gcd_free({order, {two, three, Ideal(order, 10, 1, 0)}}));
}

RC_GTEST_PROP(Definition_2_3, GcdFreeExactlyWhenRefineHasNothingToDo, ()) {
  const sample::Problem problem = any_input();
  const Factorization factorization(problem.order, problem.ideals);
  const Refinement output = refine(problem.order, problem.ideals);
  RC_ASSERT(is_gcd_free(factorization) ==
            (Factorization(output.order, output.base) == factorization));
}

RC_GTEST_PROP(Lemma_2_4, RefinementIsAPreorderAndOrdersTheGcdFree, ()) {
  const std::vector<Factorization> all = related_factorizations();
  const std::size_t n = all.size();
  std::vector<std::vector<bool>> below(n, std::vector<bool>(n));
  for (std::size_t k = 0; k < n * n; ++k) {
    below[k / n][k % n] = all[k / n] <= all[k % n];
  }
  for (std::size_t i = 0; i < n; ++i) {
    RC_ASSERT(static_cast<bool>(below[i][i]));
    for (std::size_t j = 0; j < n; ++j) {
      if (below[i][j] && below[j][i] && is_gcd_free(all[i]) && is_gcd_free(all[j])) {
        RC_ASSERT(all[i] == all[j]);
      }
      for (std::size_t k = 0; k < n; ++k) {
        RC_ASSERT(!below[i][j] || !below[j][k] || static_cast<bool>(below[i][k]));
      }
    }
  }
}

RC_GTEST_PROP(Bemerkung_2_5, PowersOfAProperIdealDescendStrictly, ()) {
  const Ideal ideal = *sample::ideals({.proper = true});
  const int exponent = *sample::between(0, 5);
  const Ideal lower = power(ideal, exponent);
  const Ideal higher = power(ideal, exponent + 1);
  RC_ASSERT(contains(lower, higher) && higher != lower);
}

RC_GTEST_PROP(Bemerkung_2_5, CoprimalityAloneMakesTheRelationAntisymmetric, ()) {
  const Ideal ideal = *sample::ideals({.scale = sample::Scale::kTiny, .proper = true});
  const std::vector<Ideal> above = ideals_containing(ideal);
  std::vector<Factorization> all;
  for (std::size_t i = 1; i < above.size(); ++i) {
    for (std::size_t j = 1; j <= i; ++j) {
      if (i == j || are_coprime(above[i], above[j])) {
        all.emplace_back(ideal.order(), std::vector{above[i], above[j]});
      }
    }
  }
  for (const Factorization& x : all) {
    for (const Factorization& y : all) {
      const bool mutual = x <= y && y <= x;
      RC_ASSERT(mutual == (x == y));
    }
  }
}

RC_GTEST_PROP(Lemma_2_13, ExponentsOverAGcdFreeBaseAreUnique, ()) {
  const auto [order, base, conductor] = coprime_family(true);
  const Powers e = any_powers(base.size());
  const Powers f = any_powers(base.size());
  const Ideal ideal = power_product_of(order, base, e);
  RC_ASSERT((power_product_of(order, base, f) == ideal) == (e == f));
  RC_ASSERT(find_exponents(ideal, base).value() == e);
}

RC_GTEST_PROP(Lemma_2_14, DisjointPowerProductsAreCoprime, ()) {
  const auto [order, base, conductor] = coprime_family(false);
  Powers alpha = any_powers(base.size());
  Powers beta = any_powers(base.size());
  for (std::size_t i = 0; i < base.size(); ++i) {
    (alpha[i] < beta[i] ? alpha : beta)[i] = 0;
  }
  RC_ASSERT(sum(power_product_of(order, base, alpha), power_product_of(order, base, beta)) ==
            unit_ideal(order));
}

RC_GTEST_PROP(Lemma_2_15, TheSumTakesTheLesserExponents, ()) {
  const auto [order, base, conductor] = coprime_family(false);
  const Powers alpha = any_powers(base.size());
  const Powers beta = any_powers(base.size());
  Powers lesser(base.size());
  for (std::size_t i = 0; i < base.size(); ++i) {
    lesser[i] = std::min(alpha[i], beta[i]);
  }
  RC_ASSERT(sum(power_product_of(order, base, alpha), power_product_of(order, base, beta)) ==
            power_product_of(order, base, lesser));
}

RC_GTEST_PROP(Bemerkung_2_18, ANegativeExponentLeavesTheOrder, ()) {
  const auto [order, base, conductor] = coprime_family(true);
  Module module = order.module();
  bool negative = false;
  for (const Ideal& ideal : base) {
    const int exponent = *sample::between(-1, 3);
    negative = negative || exponent < 0;
    module = product(
        module, exponent < 0 ? inverse_module(ideal).value() : power(ideal, exponent).module());
  }
  RC_ASSERT(is_ideal(module, order) == !negative);
}

RC_GTEST_PROP(Lemma_2_20, AFactorContainsTheProductExactlyWhenItOccurs, ()) {
  const auto [order, base, conductor] = coprime_family(false);
  const Powers alpha = any_powers(base.size());
  for (std::size_t i = 0; i < base.size(); ++i) {
    RC_ASSERT(contains(base[i], power_product_of(order, base, alpha)) == (alpha[i] > 0));
  }
}

}  // namespace
}  // namespace qrefine::reference::thesis
