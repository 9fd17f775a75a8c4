#pragma once

#include <cstddef>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

inline constexpr std::size_t longest_sieved = 202;

/// A divisor of n by FLINT's quadratic sieve. It is a proper one unless the sieve could not run.
/// n is composite, no perfect power, and has from 65 to `longest_sieved` bits.
Integer divisor_by_sieve(const Integer& n);

}  // namespace qrefine::optimized
