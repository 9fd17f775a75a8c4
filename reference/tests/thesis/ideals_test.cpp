// §1.8.1 and §1.8.2: ideals of quadratic orders.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>

#include "support/error_code.hpp"
#include "support/numbers.hpp"
#include "support/problems.hpp"
#include "thesis/counted.hpp"
#include "thesis/ideals.hpp"
#include "thesis/modules.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {
namespace {

RC_GTEST_PROP(Lemma_1_70, AnIdealBelongsToAnOverorder, (const Ideal& ideal)) {
  RC_ASSERT(ideal.module().is_full());
  RC_ASSERT(contains(ideal.order().module(), ideal.module()));
  RC_ASSERT(contains(multiplier_ring(ideal.module()), ideal.order().module()));
  RC_ASSERT(belongs_to(ideal.module(), multiplier_ring(ideal)));
}

RC_GTEST_PROP(Definition_1_71, FactorsDivideAndDivisorsContain, ()) {
  const auto [order, ideals, conductor] =
      *sample::problems({.least = 2, .scale = sample::Scale::kTiny});
  RC_ASSERT(is_divisor(ideals[0], product(ideals[0], ideals[1])));
  if (!contains(ideals[0], ideals[1])) {
    RC_ASSERT(!is_divisor(ideals[0], ideals[1]));
  }
}

RC_GTEST_PROP(Definition_1_71, ADivisorHasACofactor, ()) {
  const Ideal multiple = *sample::ideals({.scale = sample::Scale::kTiny});
  // A cofactor contains the product, so its index is no greater.
  std::vector<Ideal> cofactors;
  for (Integer n = 1; n <= index(multiple); ++n) {
    const std::vector<Ideal> found = ideals_of_index(multiple.order(), n);
    cofactors.insert(cofactors.end(), found.begin(), found.end());
  }
  const Ideal divisor = *rc::gen::elementOf(ideals_containing(multiple));
  RC_ASSERT(is_divisor(divisor, multiple) ==
            std::any_of(cofactors.begin(), cofactors.end(), [&](const Ideal& cofactor) {
              return product(divisor.module(), cofactor.module()) == multiple.module();
            }));
}

RC_GTEST_PROP(Definition_1_72, TheInverseGivesTheOrderOrNoModuleCan, (const Ideal& ideal)) {
  const Module ring = ideal.order().module();
  if (const auto inverse = inverse_module(ideal)) {
    RC_ASSERT(product(ideal.module(), *inverse) == ring);
  } else {
    // A multiplier of the ideal is one of its product with any module.
    RC_ASSERT(!contains(ring, multiplier_ring(ideal.module())));
  }
}

RC_GTEST_PROP(Definition_1_72, APrincipalIdealHasThePrincipalInverse, (const Order& order)) {
  const Element x = *sample::members(order.module());
  RC_PRE(!x.is_zero());
  RC_ASSERT(inverse_module(generated_ideal(order, {x})).value() ==
            product(Element(order.discriminant(), 1, 0) / x, order.module()));
}

RC_GTEST_PROP(Lemma_1_73, InvertibleExactlyWhenItBelongsToItsOrder, (const Ideal& ideal)) {
  RC_ASSERT(inverse_module(ideal).has_value() == belongs_to(ideal.module(), ideal.order()));
}

RC_GTEST_PROP(Lemma_1_74, AnInvertibleIdealDividesWhatItContains, ()) {
  const auto [order, ideals, conductor] =
      *sample::problems({.least = 2, .scale = sample::Scale::kTiny});
  for (const Ideal& divisor : ideals_containing(ideals[0])) {
    if (is_invertible(divisor)) {
      RC_ASSERT(product(divisor, quotient(ideals[0], divisor)) == ideals[0]);
      RC_ASSERT(is_divisor(divisor, ideals[1]) == contains(divisor.module(), ideals[1].module()));
    }
  }
}

TEST(Lemma_1_74, NeedsInvertibility) {
  const Ideal prime(Order(-12), 1, 2, 2);
  const Ideal two(Order(-12), 2, 1, 0);
  EXPECT_TRUE(contains(prime, two));
  EXPECT_FALSE(is_divisor(prime, two));
}

RC_GTEST_PROP(Lemma_1_75, AQuotientOfInvertibleIdealsIsInvertible, ()) {
  const auto [order, ideals, conductor] = *sample::problems({.least = 2, .invertible = true});
  const Ideal common = sum(ideals[0], ideals[1]);
  const Ideal& divisor = is_invertible(common) ? common : ideals[1];
  const Ideal dividend = is_invertible(common) ? ideals[0] : product(ideals[0], ideals[1]);
  const Ideal result = quotient(dividend, divisor);
  RC_ASSERT(result.module() == product(dividend.module(), inverse_module(divisor).value()));
  RC_ASSERT(inverse_module(result).has_value());
}

RC_GTEST_PROP(Definition_1_76, CoprimeExactlyWhenNoMaximalIdealIsAboveBoth, ()) {
  const sample::Problem problem = *sample::problems({.least = 2, .scale = sample::Scale::kSmall});
  const std::vector<Ideal> above = ideals_containing(problem.ideals[0]);
  const bool shared = std::any_of(above.begin(), above.end(), [&](const Ideal& ideal) {
    return is_maximal_ideal(ideal) && contains(ideal, problem.ideals[1]);
  });
  RC_ASSERT(are_coprime(problem.ideals[0], problem.ideals[1]) == !shared);
}

RC_GTEST_PROP(Satz_1_77, TheIdealsOfAnIndexAreTheStandardForms, ()) {
  const Order order = *sample::orders(sample::Scale::kAny);
  const int n = *sample::between(1, 24);
  const Element omega = standard_generator(order);
  // Every subgroup of index n has one basis p, q + rω with pr = n and 0 ≤ q < p.
  std::vector<Ideal> found;
  for (int p = 1; p <= n; ++p) {
    for (int q = 0; n % p == 0 && q < p; ++q) {
      const Element one(order.discriminant(), 1, 0);
      const Module subgroup(order.discriminant(), {p * one, q * one + n / p * omega});
      if (is_ideal(subgroup, order)) {
        RC_ASSERT(found.emplace_back(order, subgroup).module() == subgroup);
      } else {
        RC_ASSERT(THROWN_CODE(Ideal(order, subgroup)) == "bad_ideal");
      }
    }
  }
  std::sort(found.begin(), found.end());
  RC_ASSERT(found == ideals_of_index(order, n));
}

RC_GTEST_PROP(Definition_1_78, EveryBOfAClassGivesOneStandardForm, (const Ideal& ideal)) {
  const Integer& discriminant = ideal.order().discriminant();
  const Integer b = ideal.b() + 2 * ideal.a() * *sample::integers();
  const Module module(discriminant,
                      {Element(discriminant, ideal.m() * ideal.a(), 0),
                       ideal.m() * Element(discriminant, fraction(b, 2), fraction(1, 2))});
  RC_ASSERT(Ideal(ideal.order(), ideal.m(), ideal.a(), b) == ideal);
  RC_ASSERT(Ideal(ideal.order(), module) == ideal);
  RC_ASSERT(ideal.b() >= 0 && ideal.b() < Integer(2 * ideal.a()));
  RC_ASSERT(discriminant == Integer(ideal.b() * ideal.b() - 4 * ideal.a() * ideal.c()));
}

RC_GTEST_PROP(Lemma_1_79, TheGcdTellsWhetherThereIsAnInverse, (const Ideal& ideal)) {
  RC_ASSERT(is_invertible(ideal) == inverse_module(ideal).has_value());
}

RC_GTEST_PROP(Lemma_1_80, AnIdealIsAboutAsLongAsItsNorm, (const Ideal& ideal)) {
  RC_ASSERT(norm(ideal) == norm(ideal.module()));
  RC_ASSERT(index(ideal) == index(ideal.order().module(), ideal.module()));
  RC_ASSERT(size(ideal) <= 3 * size(norm(ideal)));
  RC_ASSERT(size(norm(ideal)) <= 2 * size(ideal));
}

}  // namespace
}  // namespace qrefine::reference::thesis
