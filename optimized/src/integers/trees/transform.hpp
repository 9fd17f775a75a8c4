#pragma once

// Exact cyclic convolution by number-theoretic transforms, with AVX2.

#include <cstddef>
#include <cstdint>
#include <memory>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

/// The transform of the absolute value of a number, ready for several products.
class Spectrum {
 public:
  static constexpr std::size_t shortest = 4;
  static constexpr std::size_t longest = std::size_t{1} << 24;

  /// Whether this processor can run the transforms. If not, no Spectrum may be made.
  static bool supported();

  /// `limbs` is a power of two from `shortest` to `longest`, and at least the length of n.
  Spectrum(const Integer& n, std::size_t limbs);

  /// Let |n·other| = low + 2^(64·limbs)·high, where `high` sums the products of digits at or beyond
  /// that place. Returns low + high, which is the product if that fits. `other` must fit, like n.
  Integer times(const Integer& other) const&;

  /// The same in two thirds of the memory.
  Integer times(const Integer& other) &&;

  /// The same for other = n.
  Integer squared() &&;

 private:
  struct Release {
    void operator()(std::uint32_t* digits) const;
  };
  using Digits = std::unique_ptr<std::uint32_t, Release>;

  static Digits allocate(std::size_t limbs);

  /// Overwrites this transform on the way to the product.
  Integer consume(const Spectrum& other);

  /// The number whose coefficients the three arrays hold, after the backward transforms.
  Integer recombine();

  std::size_t limbs_;
  Digits digits_;
};

}  // namespace qrefine::optimized
