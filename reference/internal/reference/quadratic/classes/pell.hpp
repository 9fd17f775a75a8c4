#pragma once

#include <utility>

#include "qrefine/reference/order.hpp"

namespace qrefine::reference {

/// The least positive x and y with x² − ny² = 1. Throws `bad_discriminant` if n is negative or a
/// square, and `limit` as fundamental_unit() does for 4n.
std::pair<Integer, Integer> pell(const Integer& n);

}  // namespace qrefine::reference
