#pragma once

// Lattices over Z, given by an integral Gram matrix. Numbers refer to Fieker's dissertation.
// Nothing is rounded.

#include <functional>

#include "reference/linear/matrix.hpp"

namespace qrefine::reference {

/// Of a symmetric matrix.
bool is_positive_definite(const Matrix& gram);

/// Algorithmus 3.5: a unimodular matrix whose columns are an LLL-reduced basis, for the constant
/// 3/4. The Gram matrix must be positive definite.
Matrix lll_basis(const Matrix& gram);

/// The Gram matrix of the columns of `basis`.
Matrix gram_of(const Matrix& gram, const Matrix& basis);

/// Algorithmus 3.6 after its step of reduction: visits each x ≠ 0 with xᵗGx ≤ bound whose last
/// non-zero entry is positive. The Gram matrix must be positive definite, and should be reduced.
/// `step` is called at every node of the search, and may throw to end it.
void for_each_short_vector(
    const Matrix& gram, const Integer& bound, const std::function<void(const Vector&)>& visit,
    const std::function<void()>& step = [] {});

}  // namespace qrefine::reference
