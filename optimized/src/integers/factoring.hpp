#pragma once

// The engine's only way to factor integers. It is deterministic, safe to call from several
// threads, and writes no files.

#include <cstdint>
#include <vector>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

struct PrimePower {
  Integer prime;
  std::uint64_t exponent;

  bool operator==(const PrimePower& other) const = default;
};

/// The work that one number may cost, in curves × first-stage bound × cost of a product.
inline constexpr std::uint64_t default_factoring_effort = 200'000'000;

/// The prime factors of |n|, ascending, each proved prime. Throws "zero" for 0, and "limit" if
/// the effort does not suffice or a prime has more than 1,024 bits.
std::vector<PrimePower> factor_integer(const Integer& n,
                                       std::uint64_t effort = default_factoring_effort);

}  // namespace qrefine::optimized
