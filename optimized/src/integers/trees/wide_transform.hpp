#pragma once

// Exact cyclic convolution of 64-bit digits, with the 52-bit multiplications of AVX-512 (IFMA).

#include <cstddef>
#include <cstdint>
#include <memory>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

/// Like Spectrum, for processors that have these instructions.
class WideSpectrum {
 public:
  static constexpr std::size_t shortest = 64;
  static constexpr std::size_t longest = std::size_t{1} << 21;

  /// If not, nothing else of this class may be used.
  static bool supported();

  /// `limbs` is a power of two from `shortest` to `longest`, and at least the length of n.
  WideSpectrum(const Integer& n, std::size_t limbs);

  /// Let |n·other| = low + 2^(64·limbs)·high, where `high` sums the products of digits at or beyond
  /// that place. Returns low + high, which is the product if that fits. `other` must fit, like n.
  Integer times(const Integer& other) const;

  /// WideSpectrum(left, limbs).times(right) in two thirds of the memory. It saves a transform if
  /// both are the same object.
  static Integer product(const Integer& left, const Integer& right, std::size_t limbs);

 private:
  struct Release {
    void operator()(std::uint64_t* values) const;
  };
  using Values = std::unique_ptr<std::uint64_t, Release>;

  static Values allocate(std::size_t limbs);

  std::size_t limbs_;
  Values values_;
};

}  // namespace qrefine::optimized
