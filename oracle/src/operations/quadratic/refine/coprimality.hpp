#pragma once

#include "operations/quadratic/refine/claim.hpp"

namespace qrefine::oracle {

/// Rejects as `not_coprime` unless the base, of ideals for the discriminant, is pairwise coprime.
void require_coprime_base(const Integer& discriminant, const RefineClaim& claim);

}  // namespace qrefine::oracle
