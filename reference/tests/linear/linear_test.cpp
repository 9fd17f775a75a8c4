// Integer matrices, their normal forms, and trial division.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <optional>

#include "reference/integers/trial_division.hpp"
#include "reference/linear/hermite.hpp"
#include "reference/linear/smith.hpp"
#include "support/error_code.hpp"
#include "support/numbers.hpp"

namespace qrefine::reference {
namespace {

/// Of any shape, and often of less than full rank.
Matrix any_matrix() {
  const int rows = *sample::between(0, 5);
  const int columns = *sample::between(0, 5);
  const int inner = *sample::between(0, 8);
  return inner > 4 ? *sample::matrices(rows, columns)
                   : *sample::matrices(rows, inner, 5) * *sample::matrices(inner, columns, 5);
}

/// By expansion along the first row.
Integer laplace(const Matrix& matrix) {
  const std::size_t n = matrix.rows();
  Integer result = n == 0 ? 1 : 0;
  for (std::size_t j = 0; j < n; ++j) {
    const Matrix rest = concatenate(matrix.column_range(0, j), matrix.column_range(j + 1, n));
    result += (j % 2 == 0 ? 1 : -1) * matrix(0, j) * laplace(transpose(rest).column_range(1, n));
  }
  return result;
}

RC_GTEST_PROP(Matrix, TheDeterminantIsLaplaces, ()) {
  const int n = *sample::between(0, 5);
  const Matrix matrix = *sample::matrices(n, n);
  RC_ASSERT(determinant(matrix) == laplace(matrix));
}

TEST(Matrix, RefusesShapesThatDoNotFit) {
  const Matrix wide{{1, 2, 3}, {4, 5, 6}};
  EXPECT_EQ(testing::PrintToString(wide), "[1, 2, 3; 4, 5, 6]");
  EXPECT_EQ(THROWN_CODE(Matrix{{1, 2}, {3}}), "syntax");
  EXPECT_EQ(THROWN_CODE(Matrix::from_columns(3, {{1, 2}})), "syntax");
  EXPECT_EQ(THROWN_CODE(wide * wide), "syntax");
  EXPECT_EQ(THROWN_CODE(concatenate(wide, transpose(wide))), "syntax");
  EXPECT_EQ(THROWN_CODE(determinant(wide)), "syntax");
  EXPECT_EQ(THROWN_CODE(solve(wide, {1})), "syntax");
  EXPECT_EQ(THROWN_CODE(inverse(Matrix{{2}})), "not_invertible");
}

RC_GTEST_PROP(HermiteForm, HasItsShapeAndItsTransform, ()) {
  const Matrix matrix = any_matrix();
  const auto [b, u, rank] = hermite_form(matrix);
  RC_ASSERT(matrix * u == b);
  RC_ASSERT(u * inverse(u) == Matrix::identity(matrix.columns()));
  std::size_t height_before = 0;
  for (std::size_t j = 0; j < b.columns(); ++j) {
    std::size_t height = b.rows();
    while (height > 0 && b(height - 1, j) == 0) {
      --height;
    }
    RC_ASSERT((j + rank < b.columns() ? height == 0 : height > height_before));
    for (std::size_t k = j; height > 0 && k < b.columns(); ++k) {
      RC_ASSERT(b(height - 1, k) >= 0);
      RC_ASSERT(k == j || b(height - 1, k) < b(height - 1, j));
    }
    height_before = height;
  }
}

RC_GTEST_PROP(HermiteForm, TheKernelIsAllSolutions, ()) {
  const Matrix matrix = any_matrix();
  const Matrix basis = kernel(matrix);
  RC_ASSERT(matrix * basis == Matrix(matrix.rows(), basis.columns()));
  RC_ASSERT(basis.columns() + image(transpose(matrix)).columns() == matrix.columns());
  RC_ASSERT(diagonal(smith_form(basis).matrix) == Vector(basis.columns(), 1));
}

RC_GTEST_PROP(HermiteForm, SolvesExactlyForTheImage, ()) {
  const Matrix matrix = any_matrix();
  const Matrix target =
      *rc::gen::oneOf(sample::matrices(matrix.rows(), 1, 3),
                      rc::gen::just(matrix * *sample::matrices(matrix.columns(), 1)));
  const std::optional<Vector> x = solve(matrix, target.column(0));
  RC_ASSERT(x.has_value() == (image(concatenate(matrix, target)) == image(matrix)));
  if (x) {
    RC_ASSERT(matrix * *x == target.column(0));
  }
}

RC_GTEST_PROP(SmithForm, HasItsShapeAndItsTransforms, ()) {
  const Matrix matrix = any_matrix();
  const auto [s, u, v] = smith_form(matrix);
  RC_ASSERT(u * matrix * v == s);
  RC_ASSERT(is_unimodular(u) && is_unimodular(v));
  const Vector entries = diagonal(s);
  Matrix expected(s.rows(), s.columns());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    RC_ASSERT(divides(entries[i], i == 0 ? 0 : entries[i - 1]));
    expected(s.rows() - entries.size() + i, s.columns() - entries.size() + i) = abs(entries[i]);
  }
  RC_ASSERT(s == expected);
}

TEST(NormalForms, KnownAnswers) {
  const Matrix matrix{{1, 2, 3}, {4, 5, 6}};
  EXPECT_EQ(hermite_form(matrix).matrix, (Matrix{{0, 3, 1}, {0, 0, 1}}));
  EXPECT_EQ(kernel(matrix), (Matrix{{1}, {-2}, {1}}));
  EXPECT_EQ(smith_form(matrix).matrix, (Matrix{{0, 3, 0}, {0, 0, 1}}));
  EXPECT_EQ(smith_form(Matrix{{4, 0, 0}, {0, 6, 0}, {0, 0, 0}}).matrix,
            (Matrix{{0, 0, 0}, {0, 12, 0}, {0, 0, 2}}));
}

TEST(NormalForms, TheTransformsOfALargeMatrixStayShort) {
  // Hadamard's bound for the determinant is 107 bits.
  const SmithForm form = smith_form(sample::matrices(20, 20, 9)(rc::Random(1)).value());
  const Matrix both = concatenate(form.left, form.right);
  for (std::size_t i = 0; i < both.rows(); ++i) {
    for (const Integer& entry : both.row(i)) {
      EXPECT_LE(mpz_sizeinbase(entry.get_mpz_t(), 2), 3 * 107U);
    }
  }
}

RC_GTEST_PROP(TrialDivision, FindsThePrimesAndTheDivisors, ()) {
  const int n = *sample::between(1, 5000);
  std::vector<Integer> expected;
  for (int d = 1; d <= n; ++d) {
    if (n % d == 0) {
      expected.emplace_back(d);
    }
  }
  RC_ASSERT(divisors(-n) == expected);
  for (const auto& [prime, exponent] : trial_division(n)) {
    RC_ASSERT(mpz_probab_prime_p(prime.get_mpz_t(), 1) != 0);
  }
}

TEST(TrialDivision, StopsAtItsBound) {
  const Integer below = 4194301;  // the primes next to 2²²
  const Integer above = 4194319;
  EXPECT_EQ(trial_division((below * above) << 200),
            (std::vector<PrimePower>{{2, 200}, {below, 1}, {above, 1}}));
  EXPECT_EQ(THROWN_CODE(trial_division(above * above)), "limit");
  EXPECT_EQ(THROWN_CODE(trial_division(0)), "zero");
}

}  // namespace
}  // namespace qrefine::reference
