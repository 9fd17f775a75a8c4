// The counterexamples of docs/errata.md.

#include <gtest/gtest.h>

#include "support/error_code.hpp"
#include "thesis/euklid.hpp"
#include "thesis/formulas.hpp"
#include "thesis/ideals.hpp"
#include "thesis/modules.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {
namespace {

/// The prime above 2 in Z[√−3], which is not invertible.
Ideal conductor_of_minus_twelve() { return {Order(-12), 1, 2, 2}; }

TEST(Errata, TheGcdOfTwoZerosIsNotPositive) { EXPECT_EQ(extended_gcd(0, 0).d.value(), 0); }

TEST(Errata, AMaximalIdealLiesInAProperIdeal) {
  const Ideal three(Order(-4), 3, 1, 0);
  EXPECT_TRUE(is_maximal_ideal(three));
  EXPECT_TRUE(is_proper(three) && contains(three, three));
}

TEST(Errata, NoPrimeContainsTheWholeRing) {
  const Ideal whole = unit_ideal(Order(-4));
  EXPECT_EQ(ideals_containing(whole), std::vector{whole});
  EXPECT_FALSE(is_prime_ideal(whole));
  EXPECT_FALSE(maximal_ideal_above(whole).has_value());
}

TEST(Errata, EveryNumberMultipliesTheZeroModule) {
  const Module zero(-4, {});
  const Element half(-4, fraction(1, 2), 0);
  EXPECT_TRUE(is_multiplier(half, zero));
  EXPECT_FALSE(is_integral(half));
  EXPECT_EQ(THROWN_CODE(multiplier_ring(zero)), "zero");
}

TEST(Errata, ZeroTimesAModuleHasNoNorm) {
  EXPECT_FALSE(product(Element(-4, 0, 0), Order(-4).module()).is_full());
}

TEST(Errata, TheNormOfThetaIsNotThatOfItsModule) {
  const Element theta(2, 0, 1);
  EXPECT_EQ(norm(Module(2, {Element(2, 1, 0), theta})), 1);
  EXPECT_EQ(norm(theta), -2);
}

TEST(Errata, TheRootsHaveMinusB) {
  const Element mu(-3, fraction(1, 2), fraction(1, 2));
  const auto [a, b, c] = primitive_polynomial(mu);
  EXPECT_EQ((std::vector{a, b, c}), (std::vector<Integer>{1, -1, 1}));
  EXPECT_NE(mu.x(), fraction(b, 2 * a));
}

TEST(Errata, IndexAndNormDiffer) {
  EXPECT_EQ(residues(conductor_of_minus_twelve()).size(), 2U);
  EXPECT_EQ(norm(conductor_of_minus_twelve().module()), 4);
}

TEST(Errata, TheIndexIsNotMultiplicative) {
  const Ideal square = power(conductor_of_minus_twelve(), 2);
  EXPECT_EQ(square, Ideal(Order(-12), 2, 2, 2));
  EXPECT_EQ(residues(square).size(), 8U);
}

TEST(Errata, TheSecondGeneratorOfALiftIsHalved) {
  // Δ = 20, b = 2, d = 2: (b + d)Δ̃/2 = 10 and (b + dΔ̃)/2 = 6.
  const Element actual = Element(20, 1, fraction(1, 2)) * standard_generator(Order(5));
  EXPECT_EQ(2 * actual, Element(5, 10, 6));
}

TEST(Errata, TheNormInALiftIsTheAbsoluteValue) {
  const Ideal ideal(Order(20), 1, 2, 2);
  EXPECT_EQ(ideal.a() * ideal.c(), -4);
  EXPECT_EQ(norm(generated_ideal(Order(5), {Element(20, 1, fraction(1, 2))})), 4);
  EXPECT_EQ(lift(ideal, Order(5)), Ideal(Order(5), 2, 1, 1));
}

TEST(Errata, ALiftDividesByGAndNotByD) {
  // Δ = −12, b = 4, d = 2, Δ̃ = −3.
  const auto [g, x, y] = extended_gcd(2, -1);
  const Integer numerator = 4 * x.value() - 9 * y.value();
  EXPECT_EQ(g.value(), 1);
  EXPECT_FALSE(divides(2, numerator));
  EXPECT_EQ(lift(Ideal(Order(-12), 1, 7, 4), Order(-3)), Ideal(Order(-3), 1, 7, numerator));
}

TEST(Errata, TheFirstCofactorOfAProductNeedsBothFactors) {
  // a₁ = 2, a₂ = 5, (b₁ + b₂)/2 = 3: the ideals (1, 2, 2) and (1, 5, 4) of O(−4).
  const auto [d, x, y] = extended_gcd(2, 5);
  const auto [g, x_prime, w] = extended_gcd(d, 3);
  const Counted rest = x_prime * y * 5 + w * 3;
  EXPECT_EQ(x_prime * x * 2 + rest, g);
  EXPECT_NE(x_prime * 2 + rest, g);
}

TEST(Errata, TheModulusOfAProductIsTwiceA) {
  const Ideal ideal(Order(-4), 1, 5, 6);
  EXPECT_EQ(product(ideal, unit_ideal(Order(-4))).b(), 6);
  EXPECT_EQ(THROWN_CODE(Ideal(Order(-4), 1, 5, 6 % 5)), "bad_ideal");
}

TEST(Errata, TheProductFormulaNeedsInvertibleIdeals) {
  const Triple prime = encode(conductor_of_minus_twelve());
  EXPECT_EQ(testing::PrintToString(product_formula(prime, prime, -12)), "(2, 1, 0)");
  EXPECT_EQ(encode(power(conductor_of_minus_twelve(), 2)), (Triple{2, 2, 2}));
}

TEST(Errata, TheCofactorCanExceedTheFirstB) {
  const Ideal first(Order(-4), 3, 1, 0);
  const Ideal second(Order(-4), 1, 5, 4);
  ASSERT_GE(norm(first), norm(second));
  const Counted d = extended_gcd(first.a(), second.a()).d;
  EXPECT_GT(abs(extended_gcd(d, Integer((first.b() + second.b()) / 2)).x.value()), first.b());
}

TEST(Errata, TheLcmIsNotTheProductOverTheGcd) {
  EXPECT_EQ(least_common_order(Order(-12), {2, 2, 2}), Order(-3));
  EXPECT_EQ(THROWN_CODE(overorder(Order(-12), 2 * 2 * 2 / 2)), "not_an_overorder");
}

TEST(Errata, ANegativeNumberHasNoRootWithAPositiveRealPart) {
  // Complex conjugation is σ in an imaginary field, so the real part is half the trace.
  const Element root(-3, 0, 1);
  EXPECT_EQ(root * root, Element(-3, -3, 0));
  EXPECT_EQ(trace(root), 0);
}

}  // namespace
}  // namespace qrefine::reference::thesis
