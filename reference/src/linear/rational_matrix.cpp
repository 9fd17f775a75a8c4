#include "reference/linear/rational_matrix.hpp"

#include <cstddef>
#include <utility>

namespace qrefine::reference {

RationalVector row_times(const RationalVector& row, const RationalMatrix& matrix) {
  RationalVector result(matrix[0].size());
  for (std::size_t i = 0; i < row.size(); ++i) {
    for (std::size_t j = 0; j < result.size() && row[i] != 0; ++j) {
      result[j] += row[i] * matrix[i][j];
    }
  }
  return result;
}

// Gauss and Jordan, on (matrix | identity).
std::optional<RationalMatrix> rational_inverse(RationalMatrix matrix) {
  const std::size_t n = matrix.size();
  for (std::size_t i = 0; i < n; ++i) {
    matrix[i].resize(2 * n);
    matrix[i][n + i] = 1;
  }
  for (std::size_t k = 0; k < n; ++k) {
    for (std::size_t i = k + 1; i < n && matrix[k][k] == 0; ++i) {
      std::swap(matrix[k], matrix[i]);
    }
    if (matrix[k][k] == 0) {
      return std::nullopt;
    }
    matrix[k] = row_times({1 / matrix[k][k]}, {matrix[k]});
    for (std::size_t i = 0; i < n; ++i) {
      const Rational factor = i == k ? Rational(0) : matrix[i][k];
      for (std::size_t j = k; j < 2 * n && factor != 0; ++j) {
        matrix[i][j] -= factor * matrix[k][j];
      }
    }
  }
  for (RationalVector& row : matrix) {
    row.erase(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(n));
  }
  return matrix;
}

Integer floor_of(const Rational& value) { return div(value.get_num(), value.get_den()); }

}  // namespace qrefine::reference
