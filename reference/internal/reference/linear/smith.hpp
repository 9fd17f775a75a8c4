#pragma once

#include "reference/linear/matrix.hpp"

namespace qrefine::reference {

/// The Smith form S = UAV of Bley's notes, Definition 1.13, for any shape and rank.
///
/// S has the shape of A. Its diagonal ends in the lower right corner, so a wide S starts with zero
/// columns and a tall one with zero rows. No entry is negative, and each entry of the diagonal
/// divides the one before it, so zeros come first.
struct SmithForm {
  Matrix matrix;
  /// U and V, which are unimodular.
  Matrix left;
  Matrix right;
};

SmithForm smith_form(const Matrix& matrix);

/// The min(rows, columns) entries of the diagonal that ends in the lower right corner.
Vector diagonal(const Matrix& matrix);

}  // namespace qrefine::reference
