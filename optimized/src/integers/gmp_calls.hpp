#pragma once

// The GMP functions that gmpxx has no operator for.

#include <cstddef>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

inline mpz_ptr raw(Integer& n) { return n.get_mpz_t(); }
inline mpz_srcptr raw(const Integer& n) { return n.get_mpz_t(); }

inline std::size_t limb_count(const Integer& n) { return mpz_size(raw(n)); }
inline std::size_t bit_count(const Integer& n) { return mpz_sizeinbase(raw(n), 2); }
inline bool is_odd(const Integer& n) { return mpz_odd_p(raw(n)) != 0; }
inline bool is_one(const Integer& n) { return raw(n)->_mp_size == 1 && raw(n)->_mp_d[0] == 1; }

inline bool divides(const Integer& divisor, const Integer& n) {
  return mpz_divisible_p(raw(n), raw(divisor)) != 0;
}

/// n /= divisor, which must divide it.
inline void divide_exactly(Integer& n, const Integer& divisor) {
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

}  // namespace qrefine::optimized
