#pragma once

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

/// result = gcd(x, y), like mpz_gcd but faster for a few limbs. `result` is neither x nor y.
void set_gcd(Integer& result, const Integer& x, const Integer& y);

inline Integer gcd_of(const Integer& x, const Integer& y) {
  Integer result;
  set_gcd(result, x, y);
  return result;
}

}  // namespace qrefine::optimized
