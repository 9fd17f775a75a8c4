// §1.6: modules, their multiplier rings and norms, their sums and products.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "reference/linear/hermite.hpp"
#include "support/numbers.hpp"
#include "support/problems.hpp"
#include "thesis/groups.hpp"
#include "thesis/ideals.hpp"
#include "thesis/modules.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {
namespace {

/// The coordinates of numbers, times a common denominator, as columns.
Matrix scaled_columns(const std::vector<Element>& numbers, const Integer& denominator) {
  std::vector<Vector> columns;
  for (const Element& number : numbers) {
    const Element scaled = denominator * number;
    RC_ASSERT(is_integer(scaled.x()) && is_integer(scaled.y()));
    columns.push_back({scaled.x().get_num(), scaled.y().get_num()});
  }
  return Matrix::from_columns(2, columns);
}

/// Integers that combine the generators to x, if there are any. No Module takes part in the search.
std::optional<Vector> coefficients_of(const Element& x, const std::vector<Element>& generators) {
  Integer denominator = lcm(x.x().get_den(), x.y().get_den());
  for (const Element& generator : generators) {
    denominator = lcm(denominator, lcm(generator.x().get_den(), generator.y().get_den()));
  }
  return solve(scaled_columns(generators, denominator), scaled_columns({x}, denominator).column(0));
}

Module any_nonzero_module(const Order& order) {
  return *rc::gen::suchThat(sample::modules(order), [](const Module& m) { return m.rank() > 0; });
}

RC_GTEST_PROP(Definition_1_31, TheBasisIsTheHermiteFormOfTheGenerators, (const Order& order)) {
  const std::vector<Element> generators = *sample::element_lists(order);
  const Module module(order.discriminant(), generators);
  RC_ASSERT(scaled_columns(module.basis(), module.denominator()) ==
            image(scaled_columns(generators, module.denominator())));
  const Element x = *sample::near_members(module);
  const Integer n = 12 * module.denominator();
  RC_ASSERT(contains(module, x) ==
            solve(scaled_columns(generators, n), scaled_columns({x}, n).column(0)).has_value());
}

RC_GTEST_PROP(Definition_1_32, FullExactlyWhenTwoGeneratorsAreIndependent, (const Order& order)) {
  const std::vector<Element> generators = *sample::element_lists(order);
  bool independent = false;
  for (const Element& x : generators) {
    for (const Element& y : generators) {
      independent = independent || basis_discriminant({x, y}) != 0;
    }
  }
  RC_ASSERT(Module(order.discriminant(), generators).is_full() == independent);
}

RC_GTEST_PROP(Beispiel_1_33, ThePowersOfAGeneratorSpanAFullModule, (const Order& order)) {
  const Element theta = *sample::irrationals(order);
  RC_ASSERT(Module(order.discriminant(), {theta / theta, theta}).is_full());
}

RC_GTEST_PROP(Definition_1_34, AMultiplierMapsTheModuleIntoItself, (const Order& order)) {
  const std::vector<Element> generators = *sample::element_lists(order);
  const Module module(order.discriminant(), generators);
  const Element alpha =
      *sample::near_members(module.rank() > 0 ? multiplier_ring(module) : order.module());
  const auto stays = [&](const Element& x) {
    return coefficients_of(alpha * x, generators).has_value();
  };
  RC_ASSERT(is_multiplier(alpha, module) ==
            std::all_of(generators.begin(), generators.end(), stays));
  RC_ASSERT(!is_multiplier(alpha, module) || stays(*sample::members(module)));
}

RC_GTEST_PROP(Satz_1_35, TheMultipliersAreARingWithOne, (const Order& order)) {
  const Module module = any_nonzero_module(order);
  const Module ring = multiplier_ring(module);
  const Element alpha = *sample::near_members(ring);
  RC_ASSERT(contains(ring, alpha) == is_multiplier(alpha, module));
  RC_ASSERT(contains(ring, Element(order.discriminant(), 1, 0)));
  RC_ASSERT(contains(ring, product(ring, ring)));
}

RC_GTEST_PROP(Lemma_1_36, MultipliersAreIntegral, (const Order& order)) {
  RC_ASSERT(is_integral(*sample::members(multiplier_ring(any_nonzero_module(order)))));
}

RC_GTEST_PROP(Lemma_1_37, AFullModuleHasAFullMultiplierRing, (const Order& order)) {
  const Module module = any_nonzero_module(order);
  RC_ASSERT(multiplier_ring(module).is_full() == module.is_full());
}

/// xZ + αZ for a small x and an α that is nearly integral: an order, or nearly one.
Module nearly_an_order(const Order& order) {
  const Element x(order.discriminant(), *rc::gen::element(1, 1, 1, 2), 0);
  return {order.discriminant(), {x, *sample::near_members(order.module())}};
}

RC_GTEST_PROP(Definition_1_38, AnOrderIsOneAndAnIntegralIrrational, (const Order& order)) {
  const Module module = nearly_an_order(order);
  const bool expected = module.is_full() && least_positive_rational(module) == 1 &&
                        is_integral(module.basis().back());
  RC_ASSERT(is_order(module) == expected);
}

RC_GTEST_PROP(Satz_1_39, TheOrdersAreTheMultiplierRingsOfFullModules, (const Order& order)) {
  RC_ASSERT(is_order(multiplier_ring(*sample::full_modules(order))));
  const Module module = nearly_an_order(order);
  RC_ASSERT(is_order(module) == (module.is_full() && multiplier_ring(module) == module));
}

RC_GTEST_PROP(Lemma_1_40, TheRationalsOfAModuleAreTheMultiplesOfOne, (const Order& order)) {
  const std::vector<Element> generators = *sample::element_lists(order);
  const Module module(order.discriminant(), generators);
  // The rational members are the combinations in which the irrational parts cancel.
  const Matrix columns = scaled_columns(generators, module.denominator());
  const Matrix rationals = columns * kernel(Matrix{{0, 1}} * columns);
  Integer numerator = 0;
  for (const Integer& x : rationals.row(0)) {
    numerator = gcd(numerator, x);
  }
  RC_ASSERT(least_positive_rational(module).has_value() == (numerator != 0));
  RC_ASSERT(least_positive_rational(module).value_or(0) ==
            fraction(numerator, module.denominator()));
}

RC_GTEST_PROP(Lemma_1_41, ANonzeroIdealIsFull, (const Order& order)) {
  // Two members span any subgroup of the order, and so generate any ideal, principal or not.
  const Element x = *sample::members(order.module());
  const Element y = *rc::gen::oneOf(sample::members(order.module()), rc::gen::just(x + x));
  const Module subgroup(order.discriminant(), {x, y});
  const Module ideal = product(subgroup, order.module());
  RC_ASSERT(is_ideal(ideal, order));
  RC_ASSERT(ideal.is_full() == (subgroup.rank() > 0));
  RC_ASSERT(subgroup.rank() != 1U || !is_ideal(subgroup, order));
}

RC_GTEST_PROP(Lemma_1_41, AnIdealHoldsABasisOfTheField, (const Ideal& ideal)) {
  const Element alpha = *sample::members(ideal.module());
  RC_PRE(!alpha.is_zero());
  const auto [mu, nu] = *sample::bases(ideal.order().module());
  RC_ASSERT(contains(ideal.module(), alpha * mu) && contains(ideal.module(), alpha * nu));
  RC_ASSERT(basis_discriminant({alpha * mu, alpha * nu}) != 0);
}

RC_GTEST_PROP(Lemma_1_42, AProperIdealLiesInAMaximalIdealThatIsPrime, ()) {
  const Ideal ideal = *sample::ideals({.scale = sample::Scale::kTiny, .proper = true});
  const Ideal above = maximal_ideal_above(ideal).value();
  RC_ASSERT(contains(above, ideal));
  RC_ASSERT(is_maximal_ideal(above));
  RC_ASSERT(is_prime_ideal(above));
}

RC_GTEST_PROP(Definition_1_43, AnyTwoBasesGiveTheNorm, (const Order& order)) {
  const Module module = *sample::full_modules(order);
  const FieldBasis of_ring = *sample::bases(multiplier_ring(module));
  RC_ASSERT(norm(module) == Rational(abs(transition_determinant(of_ring, *sample::bases(module)))));
}

RC_GTEST_PROP(Lemma_1_44, TheNormIsTheIndexInTheMultiplierRing, (const Ideal& ideal)) {
  const Module ring = multiplier_ring(ideal.module());
  const Integer& n = ring.denominator();
  RC_ASSERT(norm(ideal.module()) == subgroup_index(scaled_columns(ring.basis(), n),
                                                   scaled_columns(ideal.module().basis(), n))
                                        .value());
}

RC_GTEST_PROP(Lemma_1_45, ScalingMultipliesTheNorm, (const Order& order)) {
  const Module module = *sample::full_modules(order);
  const Element alpha = *sample::nonzero_elements(order);
  RC_ASSERT(norm(product(alpha, module)) == Rational(abs(norm(alpha)) * norm(module)));
}

RC_GTEST_PROP(Definition_1_46, SumsAndProductsOfMembersAreMembers, (const Order& order)) {
  const Module first = *sample::modules(order);
  const Module second = *sample::modules(order);
  const Element x = *sample::members(first);
  const Element y = *sample::members(second);
  RC_ASSERT(contains(sum(first, second), x + y));
  RC_ASSERT(contains(product(first, second), x * y));
}

RC_GTEST_PROP(Definition_1_46, AndThereAreNoOtherMembers, (const Order& order)) {
  const Module first = *sample::modules(order);
  const Module second = *sample::modules(order);
  std::vector<Element> summands = second.basis();
  std::vector<Element> products;
  for (const Element& x : first.basis()) {
    summands.push_back(x);
    for (const Element& y : second.basis()) {
      products.push_back(x * y);
    }
  }
  const Element s = *sample::near_members(sum(first, second));
  RC_ASSERT(contains(sum(first, second), s) == coefficients_of(s, summands).has_value());
  const Element p = *sample::near_members(product(first, second));
  RC_ASSERT(contains(product(first, second), p) == coefficients_of(p, products).has_value());
}

RC_GTEST_PROP(Lemma_1_47, AnyGeneratorsGiveSumAndProduct, ()) {
  const sample::Problem problem = *sample::problems({.least = 0});
  const Order over = *sample::overorders_of(problem);
  const std::vector<Element> alphas = *sample::element_lists(problem.order);
  const std::vector<Element> betas = *sample::element_lists(over);
  std::vector<Element> both = betas;
  std::vector<Element> products;
  for (const Element& alpha : alphas) {
    both.push_back(alpha);
    for (const Element& beta : betas) {
      products.push_back(alpha * beta);
    }
  }
  const Module first(problem.order.discriminant(), alphas);
  const Module second(over.discriminant(), betas);
  RC_ASSERT(sum(first, second) == Module(over.discriminant(), both));
  RC_ASSERT(product(first, second) == Module(over.discriminant(), products));
}

RC_GTEST_PROP(Lemma_1_48, ModulesFormASemiring, (const Order& order)) {
  const Module x = *sample::modules(order);
  const Module y = *sample::modules(order);
  const Module z = *sample::modules(order);
  RC_ASSERT(sum(x, y) == sum(y, x));
  RC_ASSERT(product(x, y) == product(y, x));
  RC_ASSERT(sum(sum(x, y), z) == sum(x, sum(y, z)));
  RC_ASSERT(product(product(x, y), z) == product(x, product(y, z)));
  RC_ASSERT(product(sum(x, y), z) == sum(product(x, z), product(y, z)));
}

}  // namespace
}  // namespace qrefine::reference::thesis
