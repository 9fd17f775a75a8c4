#pragma once

// Product and remainder trees. All numbers are positive, unless a comment allows more.

#include <span>
#include <vector>

#include "qrefine/optimized/order.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {

std::size_t total_bits(std::span<const Integer> numbers);

Integer product_of(std::span<const Integer> numbers, const Run& run);

/// The least non-negative residues of `value`, which may be any integer.
std::vector<Integer> residues_of(const Integer& value, std::span<const Integer> moduli,
                                 const Run& run);

/// For each number, the product of all the others modulo it.
std::vector<Integer> cofactor_residues(std::span<const Integer> numbers, const Run& run);

}  // namespace qrefine::optimized
