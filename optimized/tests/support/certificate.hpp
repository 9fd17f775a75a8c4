#pragma once

// Near-linear proofs that an answer of refine is the right one, for problems too large to solve
// twice. Each returns the first flaw that it finds, or the empty string.

#include <string>
#include <vector>

#include "qrefine/optimized/refine.hpp"
#include "support/workloads.hpp"

namespace qrefine::optimized {

/// gcd(x, product of the others) for each number x, by one product tree and one remainder tree
/// modulo squares, in plain GMP.
std::vector<Integer> batch_gcd(const std::vector<Integer>& numbers);

std::string refinement_flaw(const std::vector<Integer>& inputs, const IntegerRefinement& answer);
std::string refinement_flaw(const Workload& workload, const Refinement& answer);

}  // namespace qrefine::optimized
