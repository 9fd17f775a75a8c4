#include "reference/linear/hermite.hpp"

#include <map>
#include <utility>
#include <vector>

#include "qrefine/reference/error.hpp"
#include "reference/integers/euclid.hpp"

namespace qrefine::reference {
namespace {

/// Kannan and Bachem's order of work: the columns enter one at a time, and those that have entered
/// are reduced each time, which keeps the entries small. Every operation acts on B and U alike.
class HermiteElimination {
 public:
  /// `record` has as many columns as the matrix, and is multiplied by U.
  HermiteElimination(Matrix matrix, Matrix record) : b_(std::move(matrix)), u_(std::move(record)) {
    for (std::size_t j = 0; j < b_.columns(); ++j) {
      enter(j);
      reduce();
    }
  }

  HermiteForm result() const {
    std::vector<std::size_t> order = zero_columns_;
    for (const auto& [row, column] : pivots_) {
      order.push_back(column);
    }
    std::vector<Vector> b;
    std::vector<Vector> u;
    for (const std::size_t j : order) {
      b.push_back(b_.column(j));
      u.push_back(u_.column(j));
    }
    return {Matrix::from_columns(b_.rows(), b), Matrix::from_columns(u_.rows(), u), pivots_.size()};
  }

 private:
  /// Clears column j from the bottom, until it meets a row that has no pivot yet.
  void enter(std::size_t j) {
    for (std::size_t i = b_.rows(); i-- > 0;) {
      if (b_(i, j) == 0) {
        continue;
      }
      const auto [pivot, is_new] = pivots_.emplace(i, j);
      if (is_new) {
        add_multiple(j, b_(i, j) < 0 ? -2 : 0, j);
        return;
      }
      const std::size_t k = pivot->second;
      if (divides(b_(i, k), b_(i, j))) {
        add_multiple(j, -b_(i, j) / b_(i, k), k);
        continue;
      }
      const auto [d, x, y] = bezout(b_(i, k), b_(i, j));
      const Integer r = -b_(i, j) / d;
      const Integer s = b_(i, k) / d;
      b_.combine_columns(k, j, x, y, r, s);
      u_.combine_columns(k, j, x, y, r, s);
    }
    zero_columns_.push_back(j);
  }

  /// Brings the entries to the right of each pivot p into [0, p).
  void reduce() {
    for (auto right = pivots_.begin(); right != pivots_.end(); ++right) {
      for (auto left = std::make_reverse_iterator(right); left != pivots_.rend(); ++left) {
        const auto [i, k] = *left;
        add_multiple(right->second, -div(b_(i, right->second), b_(i, k)), k);
      }
    }
  }

  void add_multiple(std::size_t target, const Integer& factor, std::size_t source) {
    for (Matrix* matrix : {&b_, &u_}) {
      for (std::size_t i = 0; factor != 0 && i < matrix->rows(); ++i) {
        (*matrix)(i, target) += factor * (*matrix)(i, source);
      }
    }
  }

  Matrix b_;
  Matrix u_;
  std::map<std::size_t, std::size_t> pivots_;  // from a row to the column whose pivot is in it
  std::vector<std::size_t> zero_columns_;
};

}  // namespace

HermiteForm hermite_form(const Matrix& matrix) {
  return HermiteElimination(matrix, Matrix::identity(matrix.columns())).result();
}

Matrix image(const Matrix& matrix) {
  const HermiteForm form = HermiteElimination(matrix, Matrix(0, matrix.columns())).result();
  return form.matrix.column_range(matrix.columns() - form.rank, matrix.columns());
}

Matrix kernel(const Matrix& matrix) {
  const HermiteForm form = hermite_form(matrix);
  return image(form.transform.column_range(0, matrix.columns() - form.rank));
}

std::optional<Vector> solve(const Matrix& matrix, Vector target) {
  if (target.size() != matrix.rows()) {
    throw Error("syntax", "the right side of a linear system has the wrong length");
  }
  // By = target is solved from the bottom; then x = Uy.
  const auto [b, u, rank] = hermite_form(matrix);
  Vector y(b.columns());
  std::size_t j = b.columns();
  for (std::size_t i = b.rows(); i-- > 0;) {
    if (j > 0 && b(i, j - 1) != 0) {
      --j;
      y[j] = target[i] / b(i, j);
      for (std::size_t k = 0; k <= i; ++k) {
        target[k] -= y[j] * b(k, j);
      }
    }
    if (target[i] != 0) {
      return std::nullopt;
    }
  }
  return u * y;
}

Matrix inverse(const Matrix& matrix) {
  const HermiteForm form = hermite_form(matrix);
  if (form.matrix != Matrix::identity(matrix.rows())) {
    throw Error("not_invertible", "the matrix has no inverse over the integers");
  }
  return form.transform;
}

}  // namespace qrefine::reference
