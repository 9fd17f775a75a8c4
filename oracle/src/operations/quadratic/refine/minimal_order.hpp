#pragma once

#include <vector>

#include "qrefine/reference/ideal.hpp"

namespace qrefine::oracle {

/// The smallest over-order of `order` in which the inputs have a gcd-free representation, given
/// that they have one in `sufficient`.
reference::Order minimal_order(const reference::Order& order,
                               const std::vector<reference::Ideal>& inputs,
                               const reference::Order& sufficient);

}  // namespace qrefine::oracle
