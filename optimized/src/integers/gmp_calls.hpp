#pragma once

// The GMP functions that gmpxx has no operator for.

#include <bit>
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
inline std::size_t bit_count(const Integer& n) {
  return n == 0 ? 1 : limb_count(n) * GMP_NUMB_BITS - std::countl_zero(top_limb(n));
}

inline bool is_odd(const Integer& n) { return mpz_odd_p(raw(n)) != 0; }
inline bool is_one(const Integer& n) { return raw(n)->_mp_size == 1 && raw(n)->_mp_d[0] == 1; }

inline bool divides(const Integer& divisor, const Integer& n) {
  return mpz_divisible_p(raw(n), raw(divisor)) != 0;
}

/// n /= divisor, which must divide it.
inline void divide_exactly(Integer& n, const Integer& divisor) {
  assert(divisor != 0 && divides(divisor, n));
  if (!is_one(divisor)) {
    mpz_divexact(raw(n), raw(n), raw(divisor));
  }
}

/// Replaces n by its least non-negative residue.
inline void reduce_modulo(Integer& n, const Integer& modulus) {
  mpz_mod(raw(n), raw(n), raw(modulus));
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
