#pragma once

#include <vector>

#include "protocol/engines.hpp"
#include "reference/linear/matrix.hpp"

namespace qrefine::oracle {

/// The checker's exponent matrix: its kernel is the unit relations of the elements.
///
/// Algorithm 2.6 compares all pairs, which is too slow for a thousand long elements. Here it runs
/// once for each member q of a coprime base of the norms, on the parts of the ideals over q.
reference::Matrix blockwise_valuations(const reference::Order& order,
                                       const std::vector<reference::Element>& elements);

}  // namespace qrefine::oracle
