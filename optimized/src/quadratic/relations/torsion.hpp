#pragma once

#include <vector>

#include "quadratic/relations/numbers.hpp"

namespace qrefine::optimized {

/// A homomorphism from the group that the numbers and the roots of unity generate to Z/modulus,
/// which is injective on the roots of unity.
struct TorsionCharacter {
  unsigned long modulus;  ///< The number of roots of unity: 2, 4 or 6.
  SparseVector values;    ///< At each of the numbers.
};

TorsionCharacter torsion_character(const Numbers& numbers);

}  // namespace qrefine::optimized
