#pragma once

// Which numbers of two lists of positive integers share a factor, without trying every pair.
// Ideals of coprime index are coprime, so the checkers compare only the pairs found here.

#include <functional>
#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

/// Calls visit(i, j) whenever left[i] and right[j] are not coprime, ascending by j and then by i.
void for_each_sharing_pair(const std::vector<Integer>& left, const std::vector<Integer>& right,
                           const std::function<void(std::size_t, std::size_t)>& visit);

/// For each number of `left`, the positions in `right` of those not coprime to it, ascending.
std::vector<std::vector<std::size_t>> sharing_positions(const std::vector<Integer>& left,
                                                        const std::vector<Integer>& right);

}  // namespace qrefine::oracle
