#include "reference/linear/smith.hpp"

#include <algorithm>

#include "reference/integers/euclid.hpp"
#include "reference/linear/hermite.hpp"

namespace qrefine::reference {
namespace {

/// Hermite forms of the columns and of the rows in turn, until neither changes the matrix. The last
/// pivot falls until it divides its row and column, which clears both; then so does the next.
SmithForm diagonalize(const Matrix& matrix) {
  SmithForm form{matrix, Matrix::identity(matrix.rows()), Matrix::identity(matrix.columns())};
  while (true) {
    const HermiteForm columns = hermite_form(form.matrix);
    const HermiteForm rows = hermite_form(transpose(columns.matrix));
    form = {transpose(rows.matrix), transpose(rows.transform) * form.left,
            form.right * columns.transform};
    if (form.matrix == columns.matrix) {
      return form;
    }
  }
}

}  // namespace

SmithForm smith_form(const Matrix& matrix) {
  auto [s, u, v] = diagonalize(matrix);
  Matrix u_transposed = transpose(u);
  const std::size_t m = s.rows();
  const std::size_t n = s.columns();
  // Counted from the corner, the entries a at i and b at j < i become lcm(a, b) and gcd(a, b).
  for (std::size_t j = 1; j <= std::min(m, n); ++j) {
    for (std::size_t i = j + 1; i <= std::min(m, n); ++i) {
      Integer& a = s(m - i, n - i);
      Integer& b = s(m - j, n - j);
      if (!divides(b, a)) {
        const auto [d, x, y] = bezout(a, b);
        u_transposed.combine_columns(m - i, m - j, b / d, -a / d, x, y);
        v.combine_columns(n - i, n - j, y * b / d, -x * a / d, 1, 1);
        a = a * b / d;
        b = d;
      }
    }
  }
  return {s, transpose(u_transposed), v};
}

Vector diagonal(const Matrix& matrix) {
  Vector result;
  for (std::size_t k = std::min(matrix.rows(), matrix.columns()); k > 0; --k) {
    result.push_back(matrix(matrix.rows() - k, matrix.columns() - k));
  }
  return result;
}

}  // namespace qrefine::reference
