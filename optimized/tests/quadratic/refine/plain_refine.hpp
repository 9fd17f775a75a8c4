#pragma once

// Algorithm 2.6 on the engine's single operations, and comparisons of whole answers.

#include <string>
#include <vector>

#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {

Refinement plain_refine(const Order& order, const std::vector<Ideal>& ideals);

/// Every field as text, so that a mismatch can be read.
std::string describe(const Refinement& answer);
std::string describe(const IntegerRefinement& answer);
std::string describe(const Order& order, const std::vector<Ideal>& ideals);

}  // namespace qrefine::optimized
