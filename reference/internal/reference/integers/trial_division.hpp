#pragma once

#include <cstdint>
#include <vector>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

struct PrimePower {
  Integer prime;
  std::uint64_t exponent;

  bool operator==(const PrimePower& other) const = default;
};

/// The largest divisor that is tried. Every number below its square is factored.
constexpr unsigned long kTrialDivisionBound = 1UL << 22;

/// The prime factors of |n|, ascending. Throws `zero` for 0, and `limit` if what is left at the
/// bound is too large to be known as a prime.
std::vector<PrimePower> trial_division(const Integer& n);

/// The positive divisors, ascending. Throws as trial_division does.
std::vector<Integer> divisors(const Integer& n);

}  // namespace qrefine::reference
