#include "qrefine/reference/normal_forms.hpp"

#include <algorithm>
#include <string>

#include "qrefine/reference/error.hpp"
#include "reference/linear/forms_alone.hpp"
#include "reference/linear/hermite.hpp"
#include "reference/linear/smith.hpp"

namespace qrefine::reference {
namespace {

constexpr std::size_t kLongestSideWithTransforms = 200;
constexpr std::size_t kLongestSide = 1000;

Matrix matrix_within_limits(const IntegerRows& rows, std::size_t longest_side) {
  const auto [shorter, longer] = std::minmax({rows.size(), rows.empty() ? 0 : rows.front().size()});
  if (longer > longest_side) {
    throw Error("limit",
                "the matrix has more than " + std::to_string(longest_side) + " rows or columns");
  }
  const std::size_t weight = longer * shorter * std::max<std::size_t>(shorter, 32);
  for (const Vector& row : rows) {
    for (const Integer& entry : row) {
      if (weight * mpz_sizeinbase(entry.get_mpz_t(), 2) > std::size_t{1} << 27) {
        throw Error("limit", "an entry has more than " + std::to_string((1U << 27) / weight) +
                                 " bits, the most for a matrix of this shape");
      }
    }
  }
  return Matrix(rows);
}

IntegerRows row_range(const Matrix& matrix, std::size_t begin, std::size_t end) {
  IntegerRows rows;
  for (std::size_t i = begin; i < end; ++i) {
    rows.push_back(matrix.row(i));
  }
  return rows;
}

IntegerRows all_rows(const Matrix& matrix) { return row_range(matrix, 0, matrix.rows()); }

}  // namespace

/// As in Beispiel 1.10 of Bley's notes, an identity matrix records the column operations. Stacked
/// on top of M it has no say in the form of M, and its own columns end up reduced.
Hnf hnf(const IntegerRows& matrix) {
  const Matrix m = matrix_within_limits(matrix, kLongestSideWithTransforms);
  const std::size_t n = m.columns();
  const Matrix stack = image(transpose(concatenate(Matrix::identity(n), transpose(m))));
  return {row_range(stack, n, stack.rows()), row_range(stack, 0, n)};
}

Snf snf(const IntegerRows& matrix) {
  const SmithForm form = smith_form(matrix_within_limits(matrix, kLongestSideWithTransforms));
  return {all_rows(form.matrix), all_rows(form.left), all_rows(form.right)};
}

IntegerRows hermite_matrix(const IntegerRows& matrix) {
  const Matrix m = matrix_within_limits(matrix, kLongestSide);
  const Matrix h = image(m);
  return all_rows(concatenate(Matrix(m.rows(), m.columns() - h.columns()), h));
}

IntegerRows smith_matrix(const IntegerRows& matrix) {
  const Matrix m = matrix_within_limits(matrix, kLongestSide);
  // Bases of the columns and then of the rows make a regular matrix with the same invariants.
  const Vector invariants = diagonal(smith_form(image(transpose(image(m)))).matrix);
  Matrix s(m.rows(), m.columns());
  for (std::size_t k = 1; k <= invariants.size(); ++k) {
    s(m.rows() - k, m.columns() - k) = invariants[invariants.size() - k];
  }
  return all_rows(s);
}

}  // namespace qrefine::reference
