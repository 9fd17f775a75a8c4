#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "thesis/formulas.hpp"

namespace qrefine::reference::thesis {

/// O_Δ′ and L, in no particular order.
struct CountedRefinement {
  Counted discriminant;
  std::vector<std::pair<Triple, std::uint64_t>> list;
};

/// Algorithm 2.6 as chapter 4 analyses it: on the formulas of chapter 3, with a search of the whole
/// list before every step. The ideals are proper.
CountedRefinement counted_refine(const Counted& discriminant, const std::vector<Triple>& ideals);

}  // namespace qrefine::reference::thesis
