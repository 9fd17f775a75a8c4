#pragma once

#include <vector>

#include "operations/quadratic/refine/claim.hpp"

namespace qrefine::oracle {

/// The index of the inputs' order in the smallest one in which they have a gcd-free representation.
/// Requires that `base` and `columns` are one in the order of index d.
Integer least_lift(const Integer& discriminant, const std::vector<Triple>& inputs, const Integer& d,
                   const std::vector<Triple>& base, const std::vector<SparseVector>& columns);

}  // namespace qrefine::oracle
