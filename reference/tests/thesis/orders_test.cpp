// §1.8: quadratic orders, and the modules that belong to them.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/numbers.hpp"
#include "support/problems.hpp"
#include "thesis/modules.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {
namespace {

Module span_with_one(const Element& theta) {
  return {theta.radicand(), {Element(theta.radicand(), 1, 0), theta}};
}

Module scaled_order(const Rational& factor, const Order& order) {
  return product(Element(order.discriminant(), factor, 0), order.module());
}

RC_GTEST_PROP(Lemma_1_54, TheRingOfZPlusThetaZ, (const Order& order)) {
  const Element theta = *sample::irrationals(order);
  const auto [a, b, c] = primitive_polynomial(theta);
  RC_ASSERT(a > 0 && Integer(gcd(gcd(a, b), c)) == 1);
  RC_ASSERT(a * theta * theta + b * theta == Element(order.discriminant(), -c, 0));
  RC_ASSERT(multiplier_ring(span_with_one(theta)) == span_with_one(a * theta));
}

RC_GTEST_PROP(Korollar_1_55, TheNormOfZPlusThetaZIsOneOverA, (const Order& order)) {
  const Element theta = *sample::irrationals(order);
  RC_ASSERT(norm(span_with_one(theta)) == fraction(1, primitive_polynomial(theta).a));
}

RC_GTEST_PROP(Lemma_1_56, AnyBasisGivesTheMultiplierRing, (const Order& order)) {
  const Module module = *sample::full_modules(order);
  RC_ASSERT(multiplier_ring_by_polynomial(*sample::bases(module)) == multiplier_ring(module));
}

RC_GTEST_PROP(Lemma_1_58, TheOrdersAreThoseOfTheDiscriminants, (const Order& order)) {
  RC_ASSERT(order.module() == span_with_one(standard_generator(order)));
  RC_ASSERT(is_order(order.module()));
  RC_ASSERT(module_discriminant(order.module()) == order.discriminant());

  const Module ring = multiplier_ring(*sample::full_modules(order));
  RC_ASSERT(is_integer(module_discriminant(ring)));
  RC_ASSERT(Order(module_discriminant(ring).get_num()).module() == ring);
}

TEST(Definition_1_59, ADiscriminantMakesAnIntegralIrrational) {
  for (int n = -200; n <= 200; ++n) {
    bool square = false;
    for (int root = 0; root * root <= n; ++root) {
      square = root * root == n;
    }
    EXPECT_EQ(is_discriminant(n),
              !square && is_integral(Element(n, fraction(n, 2), fraction(1, 2))))
        << n;
  }
}

RC_GTEST_PROP(Satz_1_60, OrdersContainEachOtherBySquareFactors, ()) {
  const sample::Problem problem = *sample::problems({.least = 0});
  const Order first = *sample::overorders_of(problem);
  const Order second =
      *rc::gen::oneOf(sample::overorders_of(problem), sample::orders(sample::Scale::kTiny));
  const Rational ratio = fraction(second.discriminant(), first.discriminant());
  const bool is_square = is_integer(ratio) && mpz_perfect_square_p(ratio.get_num_mpz_t()) != 0;
  RC_ASSERT(contains(first.module(), second.module()) == is_square);
  RC_ASSERT(contains(first, second) == is_square);
  RC_ASSERT(index(first, problem.order) == index(first.module(), problem.order.module()));
}

RC_GTEST_PROP(Korollar_1_61, MaximalExactlyWhenNoSquareCanBeTakenOut, ()) {
  const Order order = *sample::orders(sample::Scale::kTiny);
  RC_ASSERT(is_maximal_order(order) == (maximal_order(order) == order));
}

/// The product of orders is a ring that contains them, and lies in every other that does.
void check_least_common_order(int count) {
  const sample::Problem problem = *sample::problems({.least = 0});
  std::vector<Integer> indices;
  Module generated = problem.order.module();
  for (int i = 0; i < count; ++i) {
    const Order over = *sample::overorders_of(problem);
    indices.push_back(index(over, problem.order));
    generated = product(generated, over.module());
  }
  RC_ASSERT(least_common_order(problem.order, indices).module() == generated);
}

RC_GTEST_PROP(Lemma_1_62, TwoOrdersMeetAtTheLcm, ()) { check_least_common_order(2); }

RC_GTEST_PROP(Korollar_1_63, ManyOrdersMeetAtTheLcm, ()) {
  check_least_common_order(*sample::between(1, 5));
}

RC_GTEST_PROP(Definition_1_64, AModuleBelongsToTheLargestOrderThatActsOnIt, ()) {
  const Ideal ideal = *sample::ideals({.scale = sample::Scale::kSmall});
  bool larger_acts = false;
  for (auto orders = overorders(ideal.order()); !orders.empty(); orders.pop_back()) {
    const Order& over = orders.back();
    const bool acts = is_multiplier(standard_generator(over), ideal.module());
    RC_ASSERT(belongs_to(ideal.module(), over) == (acts && !larger_acts));
    larger_acts = larger_acts || acts;
  }
}

RC_GTEST_PROP(Lemma_1_65, ZPlusMuZTimesItsConjugate, (const Order& field)) {
  const Element mu = *sample::irrationals(field);
  const auto [a, b, c] = primitive_polynomial(mu);
  const Order order(b * b - 4 * a * c);
  const Module module = span_with_one(mu);
  RC_ASSERT(belongs_to(module, order));
  RC_ASSERT(product(module, span_with_one(conjugate(mu))) == scaled_order(norm(module), order));
}

RC_GTEST_PROP(Korollar_1_66, AModuleTimesItsConjugateIsItsNorm, (const Order& order)) {
  const Module module = *sample::modules_belonging_to(order);
  RC_ASSERT(product(module, conjugate(module)) == scaled_order(norm(module), order));
}

RC_GTEST_PROP(Lemma_1_67, ProductsStayWithTheOrderAndNormsMultiply, (const Order& order)) {
  const Module first = *sample::modules_belonging_to(order);
  const Module second = *sample::modules_belonging_to(order);
  RC_ASSERT(belongs_to(product(first, second), order));
  RC_ASSERT(norm(product(first, second)) == Rational(norm(first) * norm(second)));
}

RC_GTEST_PROP(Lemma_1_68, AnOrderIsItsOwnConjugate, (const Order& order)) {
  RC_ASSERT(conjugate(order.module()) == order.module());
  RC_ASSERT(contains(order, conjugate(*sample::members(order.module()))));
}

RC_GTEST_PROP(Korollar_1_69, TheModulesOfAnOrderFormAGroup, (const Order& order)) {
  const Module module = *sample::modules_belonging_to(order);
  RC_ASSERT(product(module, order.module()) == module);
  RC_ASSERT(belongs_to(group_inverse(module), order));
  RC_ASSERT(product(module, group_inverse(module)) == order.module());
}

}  // namespace
}  // namespace qrefine::reference::thesis
