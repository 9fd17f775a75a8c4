// §1.5 and §1.7: algebraic numbers, discriminants and the maximal order.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/numbers.hpp"
#include "support/problems.hpp"
#include "thesis/modules.hpp"
#include "thesis/numbers.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {
namespace {

RC_GTEST_PROP(Definition_1_26, ANumberIsARootOfItsMinimalPolynomial, (const Order& order)) {
  const Element alpha = *sample::elements(order);
  const std::vector<Rational> polynomial = minimal_polynomial(alpha);
  Element value(order.discriminant(), 0, 0);
  for (std::size_t i = polynomial.size(); i-- > 0;) {
    value = value * alpha + Element(order.discriminant(), polynomial[i], 0);
  }
  RC_ASSERT(value.is_zero());
  RC_ASSERT(polynomial.back() == 1);
  RC_ASSERT((polynomial.size() == 2) == (alpha == conjugate(alpha)));
}

RC_GTEST_PROP(Definition_1_26, IntegralExactlyWhenItSpansARingWithOne, (const Order& order)) {
  const Element alpha = *sample::near_members(order.module());
  const Module span(order.discriminant(), {Element(order.discriminant(), 1, 0), alpha});
  RC_ASSERT(is_integral(alpha) == contains(span, alpha * alpha));
}

RC_GTEST_PROP(Satz_1_27, TheNumbersFormAField, ()) {
  const sample::Problem problem = *sample::problems({.least = 0});
  const Element x = *sample::elements(problem.order);
  const Element y = *sample::elements(*sample::overorders_of(problem));
  const Element z = *sample::nonzero_elements(*sample::overorders_of(problem));
  RC_ASSERT(x + y == y + x);
  RC_ASSERT(x * y == y * x);
  RC_ASSERT((x + y) + z == x + (y + z));
  RC_ASSERT((x * y) * z == x * (y * z));
  RC_ASSERT((x - y) * z == z * x - y * z);
  RC_ASSERT(x / z * z == x);
  RC_ASSERT(x + z != x);
}

RC_GTEST_PROP(Satz_1_27, TheIntegralNumbersFormARing, (const Order& order)) {
  const auto integral = rc::gen::suchThat(sample::near_members(order.module()), is_integral);
  const Element x = *integral;
  const Element y = *integral;
  RC_ASSERT(is_integral(x - y));
  RC_ASSERT(is_integral(x * y));
}

RC_GTEST_PROP(Definition_1_28, TheNormIsTheProductOfTheConjugates, (const Order& order)) {
  const Element alpha = *sample::elements(order);
  const Element other(alpha.radicand(), alpha.x(), -alpha.y());
  RC_ASSERT(conjugate(alpha) == other);
  RC_ASSERT(alpha * other == Element(alpha.radicand(), norm(alpha), 0));
  RC_ASSERT(norm(alpha) ==
            Rational(alpha.x() * alpha.x() - alpha.y() * alpha.y() * alpha.radicand()));
}

RC_GTEST_PROP(Lemma_1_29, TheNormIsMultiplicative, (const Order& order)) {
  const Element alpha = *sample::elements(order);
  const Element beta = *sample::elements(order);
  RC_ASSERT(norm(alpha * beta) == Rational(norm(alpha) * norm(beta)));
}

RC_GTEST_PROP(Satz_1_30, TheNormIsTheDeterminantOfMultiplication, (const Order& order)) {
  const Element alpha = *sample::elements(order);
  const FieldBasis mu = *sample::bases(*sample::full_modules(order));
  RC_ASSERT(norm(alpha) == transition_determinant(mu, {alpha * mu[0], alpha * mu[1]}));
}

RC_GTEST_PROP(Definition_1_49, TheDiscriminantIsThatOfTheTraceForm, (const Order& order)) {
  const auto [u, v] = *sample::bases(*sample::full_modules(order));
  const Rational expected = trace(u * u) * trace(v * v) - trace(u * v) * trace(u * v);
  RC_ASSERT(basis_discriminant({u, v}) == expected);
}

RC_GTEST_PROP(Definition_1_50, EveryBasisGivesTheModulesDiscriminant, (const Order& order)) {
  const Module module = *sample::full_modules(order);
  RC_ASSERT(module_discriminant(module) == basis_discriminant(*sample::bases(module)));
}

RC_GTEST_PROP(Definition_1_51, TheMaximalOrderContainsEveryOrderOfItsField, ()) {
  const Order order = *sample::orders(sample::Scale::kTiny);
  const Module maximal = maximal_order(order).module();
  RC_ASSERT(contains(maximal, order.module()));
  RC_ASSERT(contains(maximal, multiplier_ring(*sample::full_modules(order))));
}

RC_GTEST_PROP(Satz_1_52, TheMaximalOrderHasTheLeastDiscriminant, ()) {
  const Order order = *sample::orders(sample::Scale::kTiny);
  const Integer& discriminant = order.discriminant();
  int least = sgn(discriminant);
  while (!is_discriminant(least) || !same_field(least, discriminant)) {
    least += sgn(discriminant);
  }
  RC_ASSERT(maximal_order(order) == Order(least));
}

RC_GTEST_PROP(Lemma_1_53, TheMaximalOrderIsTheIntegralNumbers, ()) {
  const Order maximal = maximal_order(*sample::orders(sample::Scale::kTiny));
  const Element alpha = *sample::near_members(maximal.module());
  RC_ASSERT(is_integral(alpha) == contains(maximal, alpha));
}

}  // namespace
}  // namespace qrefine::reference::thesis
