#pragma once

#include <vector>

#include "operations/quadratic/refine/claim.hpp"
#include "reference/fields/ideals/ideal.hpp"

namespace qrefine::oracle {

/// The least order in which the inputs have a coprime base, read off from one that they have in
/// `sufficient`: its members have these indices, and these columns of exponents.
/// Throws `limit` if that takes powers of more than 2²⁴ bits.
reference::any_degree::Order forced_order(const reference::any_degree::Order& order,
                                          const std::vector<reference::any_degree::Ideal>& inputs,
                                          const reference::any_degree::Order& sufficient,
                                          const std::vector<Integer>& indices,
                                          const std::vector<SparseVector>& columns);

}  // namespace qrefine::oracle
