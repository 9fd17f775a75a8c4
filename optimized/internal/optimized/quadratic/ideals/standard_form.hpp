#pragma once

// Moves numbers into and out of an ideal, for a caller that validates them itself.

#include <array>

#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

/// Requires m, a > 0 and 4a | b² − D. Reduces b.
Ideal from_valid_triple(Integer m, Integer a, Integer b);

/// m, a and b.
std::array<Integer, 3> into_triple(Ideal ideal);

}  // namespace qrefine::optimized
