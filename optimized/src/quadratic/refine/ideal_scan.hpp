#pragma once

// Algorithm 2.6 with its lifts, by the scan.

#include <optional>
#include <span>

#include "optimized/runtime/tuning.hpp"
#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {

/// Nothing unless the discriminant and the norms fit machine words. Takes one sum for each pair of
/// an input and a base element.
std::optional<Refinement> scan_word_ideals(const Order& order, std::span<const Ideal> ideals,
                                           const Tuning& tuning);

}  // namespace qrefine::optimized
