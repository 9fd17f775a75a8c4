#pragma once

// Products and quotients of long numbers: by transforms where those beat GMP, else by GMP.

#include <cstddef>
#include <cstdint>
#include <span>

#include "integers/trees/transform.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {

/// The length from which factors are transformed on this processor, or SIZE_MAX.
std::size_t transform_threshold(const Tuning& tuning);

Integer long_product(const Integer& left, const Integer& right, const Run& run);

Integer long_power(const Integer& base, std::uint64_t exponent, const Tuning& tuning);

/// ⌊n/divisor⌋ and the least non-negative remainder, for a positive divisor.
Integer long_quotient(const Integer& n, const Integer& divisor, const Tuning& tuning);
Integer long_remainder(const Integer& n, const Integer& divisor, const Tuning& tuning);

/// Computes the sums, of non-negative factors. No factor or `to` exceeds `limbs` limbs, and no
/// result is a factor. With from = 0, a sum must fit in `to` limbs, and is exact. Otherwise it is
/// one product P, and the limbs are those of P + e for some −2^(64·from) < e ≤ P/2^(64·limbs).
void sum_products(std::span<const ProductSum> sums, std::size_t limbs, const Run& run);

/// 2^bits·value/modulus, with an error of less than 2. The modulus is positive.
Integer scaled_quotient(const Integer& value, const Integer& modulus, std::size_t bits,
                        const Run& run);

}  // namespace qrefine::optimized
