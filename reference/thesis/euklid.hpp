#pragma once

#include "thesis/counted.hpp"

namespace qrefine::reference::thesis {

/// d = gcd(a, b) = xa + yb.
struct Euklid {
  Counted d;
  Counted x;
  Counted y;
};

/// Algorithm 1.4, for a ≥ b ≥ 0. It recurses once for each division.
Euklid euklid(const Counted& a, const Counted& b);

/// Satz 1.7: for any two integers.
Euklid extended_gcd(const Counted& a, const Counted& b);

}  // namespace qrefine::reference::thesis
