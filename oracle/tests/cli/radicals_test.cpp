#include "text/radicals.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <complex>
#include <random>
#include <string>
#include <vector>

#include "qrefine/oracle/error.hpp"
#include "testing/environment.hpp"
#include "text/radicals/flint.hpp"

namespace qrefine::oracle::radicals {
namespace {

using Expression = RadicalExpression;
using Kind = Expression::Kind;
using Complex = std::complex<double>;

Expression number(const mpq_class& value) { return {Kind::rational, value, {}}; }
Expression operator+(const Expression& a, const Expression& b) { return {Kind::sum, 0, {a, b}}; }
Expression operator*(const Expression& a, const Expression& b) {
  return {Kind::product, 0, {a, b}};
}
Expression raise(const Expression& base, long top, long bottom = 1) {
  return {Kind::power, mpq_class(top) / bottom, {base}};
}
Expression root_of(long radicand, long k = 2) { return raise(number(radicand), 1, k); }

bool are_equal(const Expression& left, const Expression& right) {
  const RadicalField field = radical_field({left, right});
  return field.elements[0] == field.elements[1];
}

std::string refusal_of(const std::vector<Expression>& numbers) {
  try {
    radical_field(numbers);
  } catch (const Error& error) {
    return error.code();
  }
  return "none";
}

TEST(Radicals, BuildNoLargerFieldThanTheRootsGenerate) {
  const RadicalField cubic = radical_field({root_of(2, 3), root_of(4, 3), root_of(8, 3)});
  EXPECT_EQ(cubic.polynomial, (std::vector<Integer>{-2, 0, 0, 1}));
  EXPECT_EQ(cubic.elements,
            (std::vector<std::vector<Integer>>{{0, 1, 0, 1}, {0, 0, 1, 1}, {2, 0, 0, 1}}));
  EXPECT_EQ(radical_field({root_of(2), root_of(3), root_of(6)}).polynomial,
            (std::vector<Integer>{1, 0, -10, 0, 1}));
  EXPECT_EQ(radical_field({raise(number({8, 27}), -2, 3)}).elements[0],
            (std::vector<Integer>{9, 4}));
  EXPECT_EQ(radical_field({raise(number(-1), 2, 35), raise(number(-1), 2, 3)}).polynomial.size(),
            49);
}

TEST(Radicals, DenestRamanujansRoot) {
  const Expression x = root_of(2, 3);
  EXPECT_TRUE(are_equal(raise(x + number(-1), 1, 3),
                        (number(1) + number(-1) * x + root_of(4, 3)) * raise(number(9), -1, 3)));
}

TEST(Radicals, TakeThePrincipalRootEvenOnTheCut) {
  EXPECT_TRUE(are_equal(root_of(-2) * root_of(-3), number(-1) * root_of(6)));
  EXPECT_TRUE(are_equal(root_of(-8, 3), number(1) + root_of(-3)));
  EXPECT_TRUE(are_equal({Kind::real_root, {1, 3}, {number(-8)}}, number(-2)));
  EXPECT_TRUE(are_equal(raise(number(3) + number(-2) * root_of(2), 1, 2), root_of(2) + number(-1)));

  // −(1 + √5)/2, in a field with no real generator; and the same a hair below the cut.
  const Expression negative = raise(number(-1), 4, 5) + raise(number(-1), 6, 5);
  const Expression golden = (number(1) + root_of(5)) * number({1, 2});
  EXPECT_TRUE(are_equal(raise(negative, 1, 2), root_of(-1) * raise(golden, 1, 2)));
  const Expression above = root_of(-1) + raise(number(10), -100);
  const Expression below = number(-1) * root_of(-1) + raise(number(10), -100);
  EXPECT_TRUE(are_equal(raise(above * above, 1, 2), above));
  EXPECT_TRUE(are_equal(raise(below * below, 1, 2), below));
}

TEST(Radicals, RefuseWhatIsTooLarge) {
  EXPECT_EQ(refusal_of({raise(root_of(4) + number(-2), -1)}), "zero");
  EXPECT_EQ(refusal_of({raise(number(0), -1, 2)}), "zero");
  EXPECT_EQ(refusal_of({root_of(2, 131)}), "limit");
  EXPECT_EQ(refusal_of({root_of(2, 1'000'000'007)}), "limit");
  EXPECT_EQ(refusal_of({root_of(-1, 1L << 40)}), "limit");
  EXPECT_EQ(refusal_of({raise(raise(number(3), 400'000) + number(1), 1, 2)}), "limit");
  EXPECT_EQ(refusal_of({raise(root_of(2), 1L << 40)}), "limit");
  EXPECT_EQ(refusal_of({raise(root_of(-1, 3), 1L << 40)}), "none");
}

/// Whether one root of the polynomial sends all elements to these values.
bool has_embedding(const RadicalField& field, const std::vector<Complex>& values) {
  const auto polynomial_of = [](const std::vector<Integer>& coefficients, slong count) {
    IntegerPolynomial result;
    Fraction entry;
    for (slong i = 0; i < count; ++i) {
      fmpz_set_mpz(&entry->num, coefficients[i].get_mpz_t());
      fmpz_poly_set_coeff_fmpz(result, i, &entry->num);
    }
    return result;
  };
  const slong n = static_cast<slong>(field.polynomial.size()) - 1;
  acb_ptr roots = _acb_vec_init(n);
  arb_fmpz_poly_complex_roots(roots, polynomial_of(field.polynomial, n + 1), 0, 400);
  const bool found = std::any_of(roots, roots + n, [&](const acb_struct& root) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      Ball image;
      arb_fmpz_poly_evaluate_acb(image, polynomial_of(field.elements[i], n), &root, 400);
      const Complex numerator(arf_get_d(arb_midref(&image->real), ARF_RND_NEAR),
                              arf_get_d(arb_midref(&image->imag), ARF_RND_NEAR));
      if (!(std::abs(numerator / field.elements[i].back().get_d() - values[i]) < 1e-9)) {
        return false;
      }
    }
    return true;
  });
  _acb_vec_clear(roots, n);
  return found;
}

TEST(Radicals, AgreeWithFloatingPoint) {
  std::mt19937 random(5);
  for (int round = 0; round < 100 * test::depth(); ++round) {
    std::vector<Expression> numbers{number(0)};
    std::vector<Complex> values{0};
    for (const long k : {2 + round % 2, 2 + round / 2 % 2, 2}) {
      const std::size_t j = random() % numbers.size();
      const long shift = static_cast<long>(random() % 13) - 6;
      const Complex radicand = values[j] + static_cast<double>(shift) / 2;
      const bool is_unclear = j != 0 && radicand.real() < 1e-3 && std::abs(radicand.imag()) < 1e-6;
      if (shift != 0 && !is_unclear) {
        numbers.push_back(raise(numbers[j] + number(mpq_class(shift) / 2), 1, k));
        values.push_back(std::pow(radicand, 1 / static_cast<double>(k)));
      }
    }
    EXPECT_TRUE(has_embedding(radical_field(numbers), values)) << round;
  }
}

}  // namespace
}  // namespace qrefine::oracle::radicals
