#pragma once

// Cutting numbers along sets of primes, without knowing the primes.

#include <cstdint>
#include <span>

#include "integers/gmp_calls.hpp"
#include "optimized/runtime/tuning.hpp"

namespace qrefine::optimized {

/// Multiplies `product` by `factor`, and reduces it once it is much longer than the modulus.
inline void multiply_lazily(Integer& product, const Integer& factor, const Integer& modulus) {
  multiply_by(product, factor);
  if (limb_count(product) > 2 * limb_count(modulus) + 8) {
    reduce_modulo(product, modulus);
  }
}

/// Divides n by the highest power of its divisor g > 1, and returns the exponent.
std::uint64_t remove_powers(Integer& n, const Integer& g, const Tuning& tuning);

/// An estimate of the percentage of the bits that belong to primes of just one of the numbers,
/// which ascend and have `bits` bits together.
std::size_t private_percentage(std::span<const Integer> numbers, std::size_t bits);

/// Divides n > 0 by its largest divisor made of primes of `primes`, and returns that divisor.
/// `primes` matters only modulo n.
Integer take_supported_part(Integer& n, const Integer& primes);

}  // namespace qrefine::optimized
