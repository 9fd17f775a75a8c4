#pragma once

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

/// d = gcd(a, b) = xa + yb, with d ≥ 0.
struct Bezout {
  Integer d;
  Integer x;
  Integer y;
};

/// Satz 1.7, for any signs, by GMP.
Bezout bezout(const Integer& a, const Integer& b);

}  // namespace qrefine::reference
