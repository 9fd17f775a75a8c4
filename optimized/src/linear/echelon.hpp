#pragma once

// The work is done on rows, with pivots from the upper left. The public forms reduce columns, with
// pivots from the lower right. Reflection in the antidiagonal turns one into the other, and it
// reverses products.

#include <cstddef>

#include "qrefine/optimized/normal_forms.hpp"

namespace qrefine::optimized {

using IntegerRow = std::vector<Integer>;

/// Throws for a ragged matrix or one past the limits. Returns whether it has any entry.
bool validate_matrix(const IntegerRows& matrix);

IntegerRows identity_rows(std::size_t size);

// The matrices of the following functions have at least one entry.

IntegerRows transposed_rows(const IntegerRows& matrix);

/// The reflection in the antidiagonal.
IntegerRows reflected_rows(const IntegerRows& matrix);

/// (top; bottom) = (p q; r s)·(top; bottom).
void mix_rows(IntegerRow& top, IntegerRow& bottom, const Integer& p, const Integer& q,
              const Integer& r, const Integer& s);

/// Brings (matrix | record) into Hermite form by rows. `record`, which so undergoes the row
/// operations, must be invertible.
void reduce_rows(IntegerRows& matrix, IntegerRows& record);

}  // namespace qrefine::optimized
