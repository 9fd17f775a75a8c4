// Elements, modules, orders and ideals: what they refuse, how they mix and how they print.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/error_code.hpp"
#include "support/numbers.hpp"
#include "support/problems.hpp"
#include "thesis/modules.hpp"

namespace qrefine::reference {
namespace {

TEST(Integer, DividesWithANonnegativeRemainder) {
  EXPECT_EQ(mod(-7, -3), 2);
  EXPECT_EQ(div(Integer(-7), Integer(-3)), 3);
  EXPECT_EQ(div(Integer(-7), Integer(3)), -3);
  EXPECT_EQ(fraction(4, -6).get_str(), "-2/3");
  EXPECT_EQ(THROWN_CODE(mod(1, 0)), "zero");
  EXPECT_EQ(THROWN_CODE(fraction(1, 0)), "zero");
}

TEST(Element, IsOneNumberOverEveryRadicandOfItsField) {
  EXPECT_EQ(Element(-12, 1, 1), Element(-27, 1, fraction(2, 3)));
  EXPECT_NE(Element(-12, 1, 1), Element(-3, 1, -2));
  EXPECT_NE(Element(3, 1, 1), Element(-3, 1, 1));
  EXPECT_EQ(Element(2, 7, 0), Element(-3, Rational(14, 2), 0));
  EXPECT_EQ(testing::PrintToString(Element(-12, 1, 0) - Element(-3, 0, 1)), "1 - 1/2*sqrt(-12)");
}

TEST(Element, RefusesWhatIsNoNumberOfTheField) {
  EXPECT_EQ(THROWN_CODE(Element(9, 1, 1)), "bad_discriminant");
  EXPECT_EQ(THROWN_CODE(Element(0, 1, 1)), "bad_discriminant");
  EXPECT_EQ(THROWN_CODE(Element(2, 1, Rational(1, 0))), "zero");
  EXPECT_EQ(THROWN_CODE(Element(2, 1, 1) / Element(2, 0, 0)), "zero");
  EXPECT_EQ(THROWN_CODE(Element(2, 1, 1) * Element(3, 1, 1)), "not_in_order");
}

RC_GTEST_PROP(Module, IsOneSetOverEveryRadicandOfItsField, (const Order& order)) {
  const Module module = *sample::modules(order);
  const Integer d = *sample::positive_integers();
  const Module rewritten = module.over(d * d * order.discriminant());
  RC_ASSERT(rewritten == module);
  RC_ASSERT(rewritten.over(order.discriminant()).columns() == module.columns());
  const Module other = *sample::modules(order);
  RC_ASSERT((rewritten == other) == (module == other));
  RC_ASSERT(contains(rewritten, other) == contains(module, other));
}

TEST(Module, HoldsOnlyTheRationalsOfAnotherField) {
  EXPECT_TRUE(contains(Order(5), Element(-1, 3, 0)));
  EXPECT_FALSE(contains(Order(5), Element(-1, 3, 1)));
  EXPECT_EQ(testing::PrintToString(Order(5).module()), "<1 + 0*sqrt(5), 1/2 + 1/2*sqrt(5)>");
}

TEST(Module, RefusesWhatIsNotDefined) {
  const Module line(2, {{1, 0}}, 1);
  const Element one(2, 1, 0);
  EXPECT_EQ(THROWN_CODE(Module(4, {{1, 0}}, 1)), "bad_discriminant");
  EXPECT_EQ(THROWN_CODE(Module(2, {{1, 0}}, 0)), "zero");
  EXPECT_EQ(THROWN_CODE(norm(line)), "zero");
  EXPECT_EQ(THROWN_CODE(thesis::module_discriminant(line)), "zero");
  EXPECT_EQ(THROWN_CODE(thesis::primitive_polynomial(one)), "zero");
  EXPECT_EQ(THROWN_CODE(thesis::transition_determinant({one, one}, {one, one})), "zero");
}

TEST(Order, RefusesWhatIsNoDiscriminantOrOverorder) {
  for (const int value : {0, 1, 4, 9, 2, 3, -1, -2}) {
    EXPECT_EQ(THROWN_CODE(Order(value)), "bad_discriminant") << value;
  }
  for (const int over : {-48, -4, 12, -24}) {
    EXPECT_EQ(THROWN_CODE(lift(unit_ideal(Order(-12)), Order(over))), "not_an_overorder") << over;
  }
  for (const int d : {0, -2, 3, 4}) {
    EXPECT_EQ(THROWN_CODE(overorder(Order(-16), d)), "not_an_overorder") << d;
  }
}

TEST(Ideal, RefusesWhatIsNoIdeal) {
  const Order order(-12);
  EXPECT_EQ(THROWN_CODE(Ideal(order, 0, 1, 0)), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(Ideal(order, 1, -1, 0)), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(Ideal(order, 1, 2, 0)), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(Ideal(order, Order(-3).module())), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(Ideal(order, Order(-4).module())), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(Ideal(order, Module(-12, {{1, 0}}, 1))), "bad_ideal");
  EXPECT_EQ(THROWN_CODE(generated_ideal(order, {})), "zero");
  EXPECT_EQ(THROWN_CODE(generated_ideal(order, {Element(-3, 0, 0)})), "zero");
  EXPECT_EQ(THROWN_CODE(generated_ideal(order, Order(-3).module().basis())), "not_in_order");
}

TEST(Ideal, RefusesWhatHasNoResult) {
  const Ideal prime(Order(-12), 1, 2, 2);
  const Ideal three(Order(-12), 3, 1, 0);
  EXPECT_EQ(THROWN_CODE(quotient(three, prime)), "not_invertible");
  EXPECT_EQ(THROWN_CODE(quotient(prime, three)), "not_divisible");
  EXPECT_EQ(THROWN_CODE(sum(prime, unit_ideal(Order(-3)))), "not_in_order");
  EXPECT_EQ(THROWN_CODE(are_coprime(prime, unit_ideal(Order(-3)))), "not_in_order");
  EXPECT_EQ(THROWN_CODE(power(three, -1)), "not_divisible");
  EXPECT_EQ(THROWN_CODE(power(three, 1 << 29)), "limit");
  EXPECT_EQ(power(unit_ideal(Order(5)), -(Integer(1) << 99)), unit_ideal(Order(5)));
}

RC_GTEST_PROP(Ideal, APowerIsARepeatedProduct, (const Ideal& ideal)) {
  Ideal expected = unit_ideal(ideal.order());
  for (int exponent = 0; exponent < 8; ++exponent) {
    RC_ASSERT(power(ideal, exponent) == expected);
    expected = product(expected, ideal);
  }
}

RC_GTEST_PROP(Ideal, TheConjugateHasMinusB, (const Ideal& ideal)) {
  RC_ASSERT(conjugate(ideal) == Ideal(ideal.order(), ideal.m(), ideal.a(), -ideal.b()));
}

TEST(Ideal, AscendsByIndexThenMThenB) {
  const Order order(-7);
  EXPECT_LT(Ideal(order, 1, 4, 3), Ideal(order, 1, 4, 5));
  EXPECT_LT(Ideal(order, 1, 4, 5), Ideal(order, 2, 1, 1));
  EXPECT_LT(Ideal(order, 2, 1, 1), Ideal(order, 1, 7, 7));
}

}  // namespace
}  // namespace qrefine::reference
