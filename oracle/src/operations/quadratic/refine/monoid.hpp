#pragma once

// Positive integers under the names that the reference gives to invertible ideals, so that one
// checker serves both.

#include <cstdint>

#include "protocol/engines.hpp"

namespace qrefine::oracle {

inline const Integer& index(const Integer& n) { return n; }
inline Integer sum(const Integer& m, const Integer& n) { return gcd(m, n); }
inline Integer product(const Integer& m, const Integer& n) { return m * n; }
inline Integer quotient(const Integer& m, const Integer& n) { return m / n; }
inline bool contains(const Integer& divisor, const Integer& n) { return n % divisor == 0; }

/// Divides `value` by the highest power of `divisor` that divides it, and returns the exponent.
/// The divisor is invertible and no unit.
template <typename Value>
std::uint64_t divide_out(Value& value, const Value& divisor) {
  if (!contains(divisor, value)) {
    return 0;
  }
  value = quotient(value, divisor);
  if (!contains(divisor, value)) {
    return 1;
  }
  std::uint64_t exponent = 1 + 2 * divide_out(value, product(divisor, divisor));
  if (contains(divisor, value)) {
    value = quotient(value, divisor);
    ++exponent;
  }
  return exponent;
}

}  // namespace qrefine::oracle
