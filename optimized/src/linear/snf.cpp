#include <algorithm>

#include "integers/gmp_calls.hpp"
#include "linear/echelon.hpp"

namespace qrefine::optimized {
namespace {

bool is_diagonal_matrix(const IntegerRows& matrix) {
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    for (std::size_t j = 0; j < matrix[i].size(); ++j) {
      if (i != j && matrix[i][j] != 0) {
        return false;
      }
    }
  }
  return true;
}

/// With d = xa + yb, (x y; −b/d a/d)·diag(a, b)·(1 1; −yb/d xa/d)ᵀ = diag(d, ab/d), and both
/// factors have determinant 1. Zeros are last in an echelon form, so a = 0 only where b = 0.
void chain_diagonal(IntegerRows& form, IntegerRows& left, IntegerRows& right_transposed) {
  const std::size_t length = std::min(form.size(), form[0].size());
  Integer d;
  Integer x;
  Integer y;
  for (std::size_t i = 0; i < length; ++i) {
    for (std::size_t j = i + 1; j < length; ++j) {
      Integer& a = form[i][i];
      Integer& b = form[j][j];
      if (!divides(a, b)) {
        mpz_gcdext(raw(d), raw(x), raw(y), raw(a), raw(b));
        mix_rows(left[i], left[j], x, y, -b / d, a / d);
        mix_rows(right_transposed[i], right_transposed[j], 1, 1, -y * b / d, x * a / d);
        b *= a / d;
        a = d;
      }
    }
  }
}

}  // namespace

/// Kannan and Bachem's alternation. In each round the first unfinished pivot becomes a proper
/// divisor of itself, or else clears its row and its column.
Snf snf(const IntegerRows& matrix) {
  if (!validate_matrix(matrix)) {
    return {matrix, identity_rows(matrix.size()), {}};
  }
  IntegerRows form = reflected_rows(matrix);
  IntegerRows left = identity_rows(form.size());
  IntegerRows right_transposed = identity_rows(form[0].size());
  do {
    reduce_rows(form, left);
    form = transposed_rows(form);
    reduce_rows(form, right_transposed);
    form = transposed_rows(form);
  } while (!is_diagonal_matrix(form));
  chain_diagonal(form, left, right_transposed);
  return {reflected_rows(form), reflected_rows(transposed_rows(right_transposed)),
          reflected_rows(left)};
}

}  // namespace qrefine::optimized
