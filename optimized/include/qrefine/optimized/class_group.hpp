#pragma once

#include <vector>

#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

/// A direct product of cyclic groups: the class of generators[i] has the order invariants[i].
struct ClassGroup {
  std::vector<Integer> invariants;  ///< All above 1; each is a multiple of the next.
  std::vector<Ideal> generators;
};

/// The Picard group: invertible ideals modulo principal ideals, whatever the sign of the norm.
/// The result is unconditional. Throws "limit" if |D| exceeds 10¹².
ClassGroup class_group(const Order& order);

}  // namespace qrefine::optimized
