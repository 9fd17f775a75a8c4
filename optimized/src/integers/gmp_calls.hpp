#pragma once

// The GMP functions that gmpxx has no operator for. Very long operands go to the transforms.

#include <cassert>
#include <cstddef>
#include <cstdint>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "qrefine needs a 64-bit long");

inline mpz_ptr raw(Integer& n) { return n.get_mpz_t(); }
inline mpz_srcptr raw(const Integer& n) { return n.get_mpz_t(); }

inline std::size_t limb_count(const Integer& n) { return mpz_size(raw(n)); }
inline mp_limb_t low_limb(const Integer& n) { return mpz_getlimbn(raw(n), 0); }
inline mp_limb_t top_limb(const Integer& n) {
  return mpz_getlimbn(raw(n), static_cast<mp_size_t>(limb_count(n)) - 1);
}

/// The length of |n| in binary; 1 for n = 0.
[[gnu::always_inline]] inline std::size_t bit_count(const Integer& n) {
  const std::size_t limbs = limb_count(n);
  return limbs == 0 ? 1 : limbs * GMP_NUMB_BITS - __builtin_clzl(raw(n)->_mp_d[limbs - 1]);
}

/// Starts to load the limbs of a number that will be read soon.
inline void prefetch(const Integer& n) { __builtin_prefetch(raw(n)->_mp_d); }

inline bool is_odd(const Integer& n) { return mpz_odd_p(raw(n)) != 0; }
inline bool is_one(const Integer& n) { return raw(n)->_mp_size == 1 && raw(n)->_mp_d[0] == 1; }

// These use the tuned thresholds. They are defined in trees/long_arithmetic.cpp.
Integer long_product(const Integer& left, const Integer& right);
Integer long_quotient(const Integer& n, const Integer& divisor);
Integer long_remainder(const Integer& n, const Integer& divisor);

/// Whether the divisor is positive, and it and the quotient are long enough for the transforms.
inline bool is_long_division(const Integer& n, const Integer& divisor) {
  return raw(divisor)->_mp_size > 400 && limb_count(n) > limb_count(divisor) + 400;
}

inline Integer integer_product(const Integer& left, const Integer& right) {
  return limb_count(left) > 64 ? long_product(left, right) : Integer(left * right);
}

inline bool divides(const Integer& divisor, const Integer& n) {
  return is_long_division(n, divisor) ? long_remainder(n, divisor) == 0
                                      : mpz_divisible_p(raw(n), raw(divisor)) != 0;
}

/// n /= divisor, which must divide it.
inline void divide_exactly(Integer& n, const Integer& divisor) {
  assert(divisor != 0 && divides(divisor, n));
  if (is_long_division(n, divisor)) {
    n = long_quotient(n, divisor);
  } else if (!is_one(divisor)) {
    mpz_divexact(raw(n), raw(n), raw(divisor));
  }
}

/// Replaces n by its least non-negative residue.
inline void reduce_modulo(Integer& n, const Integer& modulus) {
  if (is_long_division(n, modulus)) {
    n = long_remainder(n, modulus);
  } else {
    mpz_mod(raw(n), raw(n), raw(modulus));
  }
}

inline void multiply_by(Integer& n, const Integer& factor) {
  if (limb_count(factor) > 64) {
    n = long_product(n, factor);
  } else {
    n *= factor;
  }
}

inline void add_product(Integer& total, const Integer& left, const Integer& right) {
  mpz_addmul(raw(total), raw(left), raw(right));
}

inline Integer raised(const Integer& base, std::uint64_t exponent) {
  Integer result;
  mpz_pow_ui(raw(result), raw(base), exponent);
  return result;
}

}  // namespace qrefine::optimized
