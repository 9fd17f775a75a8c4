#pragma once

#include <span>

#include "integers/gmp_calls.hpp"
#include "integers/words.hpp"

namespace qrefine::optimized {

/// Arithmetic modulo an odd word n without divisions (Montgomery, 1985). Residues pick up powers of
/// 2⁻⁶⁴, which change no gcd with n.
class OddWord {
 public:
  explicit OddWord(mp_limb_t n) : n_(n), inverse_(3 * n ^ 2) {
    // The first 5 bits of 1/n modulo 2⁶⁴ are right, and each of Newton's steps doubles that.
    for (int step = 0; step < 4; ++step) {
      inverse_ *= 2 - n * inverse_;
    }
  }

  mp_limb_t value() const { return n_; }

  /// A word that is congruent to x·y/2⁶⁴.
  mp_limb_t times(mp_limb_t x, mp_limb_t y) const {
    const UnsignedDoubleWord product = UnsignedDoubleWord{x} * y;
    const auto high = static_cast<mp_limb_t>(product >> 64);
    const mp_limb_t carry = cancel(static_cast<mp_limb_t>(product));
    return high - carry + (high < carry ? n_ : 0);
  }

  template <std::size_t size>
  bool divides(std::span<const mp_limb_t, size> limbs) const {
    // The limbs so far are a multiple of n minus carry·2^(64·i), and carry ≤ n.
    mp_limb_t carry = 0;
    for (const mp_limb_t limb : limbs) {
      carry = cancel(limb - carry) + (limb < carry ? 1 : 0);
    }
    return carry == 0 || carry == n_;
  }

 private:
  /// The high word, below n, of the least multiple of n that has the given low word.
  mp_limb_t cancel(mp_limb_t low) const {
    const mp_limb_t factor = low * inverse_;
    return static_cast<mp_limb_t>(UnsignedDoubleWord{factor} * n_ >> 64);
  }

  mp_limb_t n_;
  mp_limb_t inverse_;
};

}  // namespace qrefine::optimized
