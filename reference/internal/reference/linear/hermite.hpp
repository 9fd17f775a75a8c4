#pragma once

#include <cstddef>
#include <optional>

#include "reference/linear/matrix.hpp"

namespace qrefine::reference {

/// The column Hermite form B = MU of Bley's notes, Definition 1.4.
///
/// B = (0 | H) has `rank` non-zero columns. The lowest non-zero entry of each, its pivot, is
/// positive and lower than the pivot before; the entries to the right of a pivot p lie in [0, p).
struct HermiteForm {
  Matrix matrix;
  /// U, which is unimodular.
  Matrix transform;
  std::size_t rank;
};

HermiteForm hermite_form(const Matrix& matrix);

/// H: the Hermite basis of the span of the columns.
Matrix image(const Matrix& matrix);

/// The Hermite basis of {x : Mx = 0}, as columns.
Matrix kernel(const Matrix& matrix);

/// An integer x with Mx = target, if there is one.
std::optional<Vector> solve(const Matrix& matrix, Vector target);

/// Throws `not_invertible` unless the matrix is unimodular.
Matrix inverse(const Matrix& matrix);

}  // namespace qrefine::reference
