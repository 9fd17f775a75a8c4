#pragma once

// Which positive integers share a factor, without trying every pair. Ideals of coprime index are
// coprime, so the checkers compare only the pairs found here.

#include <functional>
#include <span>
#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

using CommonFactorVisitor = std::function<void(std::size_t, std::size_t, const Integer&)>;

/// Calls visit(i, j, gcd) whenever left[i] and right[j] are not coprime, ascending by j and then by
/// i. The time is near-linear if no prime divides more than a few numbers of `right`.
void for_each_common_factor(std::span<const Integer> left, std::span<const Integer> right,
                            const CommonFactorVisitor& visit);

/// For each number of `left`, the positions in `right` of those not coprime to it, ascending.
std::vector<std::vector<std::size_t>> sharing_positions(const std::vector<Integer>& left,
                                                        const std::vector<Integer>& right);

/// The gcd of each number and the product of all the others.
std::vector<Integer> gcds_with_the_others(std::span<const Integer> numbers);

}  // namespace qrefine::oracle
