#pragma once

// Certified logarithms in a real field. Write λ(α) = log|α/σα|. This is a homomorphism, and on
// units it is 2·log|α|: 0 for ±1, and otherwise at least 2·log((1 + √5)/2) > 0.96 in size.

#include <vector>

#include "quadratic/relations/numbers.hpp"

namespace qrefine::optimized {

/// Whether a power product that is known to be a unit is ±1.
bool is_plus_or_minus_one(const Numbers& numbers, const SparseVector& exponents);

/// For power products that are known to be units, integers proportional to their logarithms.
std::vector<Integer> logarithm_ratios(const Numbers& numbers,
                                      const std::vector<SparseVector>& units);

}  // namespace qrefine::optimized
