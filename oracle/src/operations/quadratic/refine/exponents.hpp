#pragma once

#include <vector>

#include "operations/quadratic/refine/claim.hpp"

namespace qrefine::oracle {

/// The columns of the exponents of the inputs over the claimed base, which must be proper,
/// invertible and coprime. All are ideals for the discriminant. Rejects as `wrong_product` if an
/// input is no power product, or if the claim has other rows or totals.
std::vector<SparseVector> true_columns(const Integer& discriminant,
                                       const std::vector<Triple>& inputs, const RefineClaim& claim);

}  // namespace qrefine::oracle
