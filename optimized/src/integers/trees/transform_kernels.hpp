#pragma once

// Polynomials modulo a prime p < 2³⁰, in blocks of eight 32-bit coefficients. For x86-64 only.

#include <immintrin.h>

#include <algorithm>
#include <array>
#include <bit>

#include "integers/trees/transform_primes.hpp"

#define QREFINE_AVX2 [[gnu::target("avx2")]]

namespace qrefine::optimized {

/// The part of `size` blocks at index j is a residue modulo x^(8·size) − w(j)². It splits into the
/// parts 2j and 2j + 1, modulo x^(4·size) ∓ w(j). Coefficients are reduced lazily (Harvey, 2014).
template <std::uint32_t p>
class TransformKernel {
 public:
  using Prime = TransformPrime<p>;

  QREFINE_AVX2 static __m256i all(std::uint32_t n) {
    return _mm256_set1_epi32(static_cast<int>(n));
  }

  /// Subtracts `bound` from the lanes that reach it.
  QREFINE_AVX2 static __m256i shrink(__m256i x, std::uint32_t bound) {
    return _mm256_min_epu32(x, _mm256_sub_epi32(x, all(bound)));
  }

  /// x − y + 2p.
  QREFINE_AVX2 static __m256i minus(__m256i x, __m256i y) {
    return _mm256_sub_epi32(_mm256_add_epi32(x, all(2 * p)), y);
  }

  /// x·w, below 2p for every x.
  QREFINE_AVX2 static __m256i times(__m256i x, Twiddle w) {
    const __m256i quotient =
        high_halves(_mm256_mul_epu32(x, all(w.quotient)),
                    _mm256_mul_epu32(_mm256_srli_epi64(x, 32), all(w.quotient)));
    return _mm256_sub_epi32(_mm256_mullo_epi32(x, all(w.value)),
                            _mm256_mullo_epi32(quotient, all(p)));
  }

  /// Splits down to single blocks. Coefficients are below 4p before and after.
  QREFINE_AVX2 void forward(__m256i* part, std::size_t size, std::size_t j = 0) const {
    if (std::countr_zero(size) % 2 == 1) {
      const Twiddle w = roots_.root(j);
      for (std::size_t i = 0; i < size / 2; ++i) {
        split(part[i], part[i + size / 2], w);
      }
      forward(part, size / 2, 2 * j);
      forward(part + size / 2, size / 2, 2 * j + 1);
    } else if (size > cached_blocks) {
      split_twice(part, size / 4, j);
      for (std::size_t i = 0; i < 4; ++i) {
        forward(part + i * size / 4, size / 4, 4 * j + i);
      }
    } else {
      for (std::size_t parts = 1, step = size; step > 1; parts *= 4, step /= 4) {
        for (std::size_t i = 0; i < parts; ++i) {
          split_twice(part + i * step, step / 4, parts * j + i);
        }
      }
    }
  }

  /// Undoes `forward`, but for a factor `size`. Coefficients are below 2p before and after.
  QREFINE_AVX2 void backward(__m256i* part, std::size_t size, std::size_t j = 0) const {
    if (std::countr_zero(size) % 2 == 1) {
      backward(part, size / 2, 2 * j);
      backward(part + size / 2, size / 2, 2 * j + 1);
      const Twiddle w = roots_.negated_inverse_root(j);
      for (std::size_t i = 0; i < size / 2; ++i) {
        join(part[i], part[i + size / 2], w);
      }
    } else if (size > cached_blocks) {
      for (std::size_t i = 0; i < 4; ++i) {
        backward(part + i * size / 4, size / 4, 4 * j + i);
      }
      join_twice(part, size / 4, j);
    } else {
      for (std::size_t parts = size / 4, step = 4; parts > 0; parts /= 4, step *= 4) {
        for (std::size_t i = 0; i < parts; ++i) {
          join_twice(part + i * step, step / 4, parts * j + i);
        }
      }
    }
  }

  /// Replaces each block of `left` by its product with that of `right`, divided by 2³².
  QREFINE_AVX2 void multiply(__m256i* left, const __m256i* right, std::size_t size) const {
    // Staged in batches, because an unaligned load stalls on a store that is still in flight.
    constexpr std::size_t batch = 16;
    alignas(32) std::array<std::uint32_t, 24 * batch> staged;
    auto* blocks = reinterpret_cast<__m256i*>(staged.data());
    for (std::size_t first = 0; first < size; first += batch) {
      const std::size_t count = std::min(batch, size - first);
      for (std::size_t i = 0, j = first; i < count; ++i, ++j) {
        // Block j lies modulo x⁸ − z with z = ±w(j/2).
        const __m256i x = reduce(left[j]);
        blocks[3 * i] = shrink(times(j % 2 == 0 ? x : minus(all(0), x), roots_.root(j / 2)), p);
        blocks[3 * i + 1] = x;
        blocks[3 * i + 2] = reduce(right[j]);
      }
      for (std::size_t i = 0; i < count; ++i) {
        left[first + i] = block_product(&staged[24 * i]);
      }
    }
  }

 private:
  static constexpr std::size_t cached_blocks = 256;

  QREFINE_AVX2 static __m256i reduce(__m256i x) { return shrink(shrink(x, 2 * p), p); }

  QREFINE_AVX2 static __m256i high_halves(__m256i even, __m256i odd) {
    return _mm256_blend_epi32(_mm256_srli_epi64(even, 32), odd, 0xaa);
  }

  /// (x + w·y, x − w·y).
  QREFINE_AVX2 static void split(__m256i& x, __m256i& y, Twiddle w) {
    const __m256i low = shrink(x, 2 * p);
    const __m256i high = times(y, w);
    x = _mm256_add_epi32(low, high);
    y = minus(low, high);
  }

  /// (x + y, (y − x)·w).
  QREFINE_AVX2 static void join(__m256i& x, __m256i& y, Twiddle w) {
    const __m256i gap = minus(y, x);
    x = shrink(_mm256_add_epi32(x, y), 2 * p);
    y = times(gap, w);
  }

  [[gnu::always_inline]] QREFINE_AVX2 void split_twice(__m256i* part, std::size_t quarter,
                                                       std::size_t j) const {
    const std::array w{roots_.root(j), roots_.root(2 * j), roots_.root(2 * j + 1)};
    for (__m256i* x = part; x < part + quarter; ++x) {
      __m256i a = x[0], b = x[quarter], c = x[2 * quarter], d = x[3 * quarter];
      split(a, c, w[0]);
      split(b, d, w[0]);
      split(a, b, w[1]);
      split(c, d, w[2]);
      x[0] = a, x[quarter] = b, x[2 * quarter] = c, x[3 * quarter] = d;
    }
  }

  [[gnu::always_inline]] QREFINE_AVX2 void join_twice(__m256i* part, std::size_t quarter,
                                                      std::size_t j) const {
    const std::array w{roots_.negated_inverse_root(j), roots_.negated_inverse_root(2 * j),
                       roots_.negated_inverse_root(2 * j + 1)};
    for (__m256i* x = part; x < part + quarter; ++x) {
      __m256i a = x[0], b = x[quarter], c = x[2 * quarter], d = x[3 * quarter];
      join(a, b, w[1]);
      join(c, d, w[2]);
      join(a, c, w[0]);
      join(b, d, w[0]);
      x[0] = a, x[quarter] = b, x[2 * quarter] = c, x[3 * quarter] = d;
    }
  }

  /// From the blocks z·a, a and b, all below p. The window at 8 − i is xⁱ·a modulo x⁸ − z.
  QREFINE_AVX2 static __m256i block_product(const std::uint32_t* staged) {
    __m256i even = all(0);
    __m256i odd = all(0);
    for (int i = 0; i < 8; ++i) {
      const auto* window = reinterpret_cast<const __m256i_u*>(staged + 8 - i);
      const auto* shifted = reinterpret_cast<const __m256i_u*>(staged + 9 - i);
      const __m256i b = all(staged[16 + i]);
      even = _mm256_add_epi64(even, _mm256_mul_epu32(_mm256_loadu_si256(window), b));
      odd = _mm256_add_epi64(odd, _mm256_mul_epu32(_mm256_loadu_si256(shifted), b));
    }
    // The sums are below 8p² < 2⁶³, so Montgomery's reduction leaves less than 3p.
    return shrink(high_halves(clear_low_half(even), clear_low_half(odd)), 2 * p);
  }

  /// Adds a multiple of p. Since 2²³ divides p − 1, p − 2 is −1/p modulo 2³².
  QREFINE_AVX2 static __m256i clear_low_half(__m256i x) {
    return _mm256_add_epi64(x, _mm256_mul_epu32(_mm256_mul_epu32(x, all(p - 2)), all(p)));
  }

  const Prime& roots_ = Prime::roots();
};

}  // namespace qrefine::optimized
