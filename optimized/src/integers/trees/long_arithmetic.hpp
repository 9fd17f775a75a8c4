#pragma once

// Products and quotients of long numbers: by transforms where those beat GMP, else by GMP.

#include <cstddef>
#include <cstdint>
#include <optional>

#include "integers/trees/transform.hpp"
#include "integers/trees/wide_transform.hpp"
#include "optimized/runtime/tuning.hpp"

namespace qrefine::optimized {

/// The length from which factors are transformed on this processor, or SIZE_MAX.
std::size_t transform_threshold(const Tuning& tuning);

Integer long_product(const Integer& left, const Integer& right, const Tuning& tuning);

Integer long_power(const Integer& base, std::uint64_t exponent, const Tuning& tuning);

/// ⌊n/divisor⌋ and the least non-negative remainder, for a positive divisor.
Integer long_quotient(const Integer& n, const Integer& divisor, const Tuning& tuning);
Integer long_remainder(const Integer& n, const Integer& divisor, const Tuning& tuning);

/// One factor of several products, transformed once.
class SharedFactor {
 public:
  /// For non-negative factors. The others have at least about `shortest_bits` bits, and no factor
  /// has more than `limbs` limbs. `factor` must outlive this.
  SharedFactor(const Integer& factor, std::size_t shortest_bits, std::size_t limbs,
               const Tuning& tuning);

  /// Exact if the product has at most `limbs` limbs. Otherwise its lowest `limbs` limbs are those
  /// of product + e, for some 0 ≤ e ≤ product/2^(64·limbs).
  Integer times(const Integer& other) const;

 private:
  const Integer& factor_;
  const Tuning& tuning_;
  std::optional<Spectrum> spectrum_;
  std::optional<WideSpectrum> wide_spectrum_;
};

/// 2^bits·value/modulus, with an error of less than 2. The modulus is positive.
Integer scaled_quotient(const Integer& value, const Integer& modulus, std::size_t bits,
                        const Tuning& tuning);

}  // namespace qrefine::optimized
