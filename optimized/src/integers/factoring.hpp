#pragma once

// The engine's only way to factor integers. It is safe to call from several threads.

#include <cstdint>
#include <vector>

#include "optimized/integers/factoring_aids.hpp"

namespace qrefine::optimized {

struct PrimePower {
  Integer prime;
  std::uint64_t exponent;

  bool operator==(const PrimePower& other) const = default;
};

/// The prime factors of |n|, ascending. Each is proved prime, or else listed in `aids.unproved`.
/// Throws "zero" for 0, and "limit" past the bounds of docs/limits.md.
std::vector<PrimePower> factor_integer(const Integer& n, const FactoringAids& aids);

inline std::vector<PrimePower> factor_integer(const Integer& n,
                                              std::uint64_t effort = default_factoring_effort) {
  return factor_integer(n, FactoringAids{.effort = effort});
}

}  // namespace qrefine::optimized
