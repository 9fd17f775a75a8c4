#pragma once

#include <cstddef>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

/// Euclid's algorithm on (u, k), stopped part of the way. It keeps two successive remainders
/// r0 > r1 ≥ 0 with rᵢ ≡ yᵢ·k mod u and r0·y1 − r1·y0 = ±u, where the sign is that of y1.
class PartialEuclid {
 public:
  /// For 0 ≤ k < u. Stops at the first r1 below 2^bits.
  void run(const Integer& u, const Integer& k, std::size_t bits);

  Integer r0, r1, y0, y1;

 private:
  bool take_word_steps(std::size_t bits);

  Integer scratch_;
};

}  // namespace qrefine::optimized
