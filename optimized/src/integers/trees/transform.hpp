#pragma once

// Exact cyclic convolution of limbs, by number-theoretic transforms modulo three primes.

#include <cstddef>
#include <span>

#include "qrefine/optimized/order.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {

/// The instructions that run a transform: AVX2 with FMA on doubles, or AVX-512 IFMA.
enum class Kernel { doubles, wide };

bool is_supported(Kernel kernel);

constexpr std::size_t shortest_transform(Kernel kernel) {
  return kernel == Kernel::wide ? 128 : 64;
}

/// A coefficient may be a sum of so many products of limbs.
inline constexpr std::size_t most_transform_limbs = (std::size_t{1} << 22) - 7;

/// Asks for the limbs from ≤ i < to of |a·b| + |c·d|, or of |a·b| if c and d are null.
struct ProductSum {
  Integer* result;
  std::size_t from;
  std::size_t to;
  const Integer* a;
  const Integer* b;
  const Integer* c = nullptr;
  const Integer* d = nullptr;
};

/// Computes one or two sums of up to four factors in all, and transforms each factor once. `length`
/// is a power of two from the kernel's shortest to 2²², and no factor or `to` exceeds it.
///
/// A product of two limbs whose place is `length` or more counts `length` places lower, and one
/// that then lies more than two places below `from` is left out. So a sum that fits is exact for
/// from = 0.
void convolve(std::span<const ProductSum> sums, std::size_t length, Kernel kernel, const Run& run);

}  // namespace qrefine::optimized
