#pragma once

// Polynomials modulo a prime just below 2⁵⁰, in vectors of eight coefficients. For x86-64 only.

#include <gmp.h>
#include <immintrin.h>

#include <array>
#include <cstddef>
#include <cstdint>

#include "integers/trees/transform_primes.hpp"

#define QREFINE_IFMA [[gnu::target("avx512f,avx512ifma")]]
#define QREFINE_IFMA_INLINE [[gnu::always_inline]] QREFINE_IFMA

namespace qrefine::optimized {

using WideLanes [[gnu::vector_size(64)]] = std::uint64_t;

QREFINE_IFMA_INLINE inline WideLanes wide_all(std::uint64_t n) { return WideLanes{} + n; }

/// sum + (x·y mod 2⁵²), where only the lowest 52 bits of x and y count.
QREFINE_IFMA_INLINE inline WideLanes add_low_product(WideLanes sum, WideLanes x, WideLanes y) {
  return WideLanes(_mm512_madd52lo_epu64(__m512i(sum), __m512i(x), __m512i(y)));
}

/// sum + ⌊x·y/2⁵²⌋, likewise.
QREFINE_IFMA_INLINE inline WideLanes add_high_product(WideLanes sum, WideLanes x, WideLanes y) {
  return WideLanes(_mm512_madd52hi_epu64(__m512i(sum), __m512i(x), __m512i(y)));
}

/// The kernel for AVX-512 IFMA; transform.cpp says what a kernel does. It goes three levels at a
/// time. Coefficients stay below 4p on the way down, and below 2p on the way back (Harvey, 2014).
class WideKernel {
 public:
  using Lanes = WideLanes;

  QREFINE_IFMA explicit WideKernel(std::size_t prime)
      : p_(wide_all(transform_primes[prime].p)),
        inverse_(wide_all(word_inverse(transform_primes[prime].p))),
        gap_(transform_primes[prime].gap()),
        roots_(&tables()[2 * prime]) {}

  /// Leaves values below 2p.
  QREFINE_IFMA void forward(const mp_limb_t* limbs, std::size_t count, std::size_t half,
                            Lanes* part, std::size_t size) const {
    const WideKernel local = *this;  // No store to the part can change this one.
    for (std::size_t i = 0; i < size; ++i) {
      const Lanes low = local.load_limbs(limbs, count, 8 * i);
      const Lanes high = local.load_limbs(limbs, count, 8 * (size + i));
      part[i] = half == 0 ? low + high : local.minus(low, high);
    }
    transform<false>(part, size, half, {}, part);
  }

  /// Leaves values below 2p, and a factor 2⁻⁵².
  QREFINE_IFMA void backward(const std::array<const Lanes*, 4>& factors, std::size_t half,
                             Lanes* part, std::size_t size) const {
    transform<true>(part, size, half, factors, part);
  }

  QREFINE_IFMA static void to_mixed_radix(Lanes* rows, std::size_t size, std::size_t begin,
                                          std::size_t end) {
    const std::array at{WideKernel(0), WideKernel(1), WideKernel(2)};
    std::array<std::uint64_t, 3> scale{};
    std::array<std::uint64_t, 3> inverse{};
    for (std::size_t k = 0; k < 3; ++k) {
      const TransformPrime& prime = transform_primes[k];
      scale[k] = scaled(scaled(prime.p - (prime.p - 1) / (8 * size), prime), prime);
      inverse[k] = scaled(garner_inverses[k], transform_primes[k == 0 ? 1 : 2]);
      for (Lanes* x = rows + k * size; x < rows + k * size + size / 2; ++x) {
        const Lanes low = x[0];
        x[0] = low + x[size / 2];
        x[size / 2] = at[k].minus(low, x[size / 2]);
      }
    }
    const auto& [first, second, third] = at;
    for (Lanes* row = rows + begin; row < rows + end; ++row) {
      const Lanes x = first.below_p(first.times(row[0], wide_all(scale[0])));
      Lanes y = second.minus(second.times(row[size], wide_all(scale[1])), x);
      y = second.below_p(second.times(y, wide_all(inverse[0])));
      Lanes z = third.minus(third.times(row[2 * size], wide_all(scale[2])), x);
      z = third.minus(third.times(z, wide_all(inverse[1])), y);
      row[0] = x;
      row[size] = y;
      row[2 * size] = third.below_p(third.times(z, wide_all(inverse[2])));
    }
  }

 private:
  /// x·2⁵², for Montgomery's multiplication.
  static std::uint64_t scaled(std::uint64_t x, const TransformPrime& prime) {
    return prime.product(x, std::uint64_t{1} << 52);
  }

  /// 1/p modulo 2⁶⁴. Since 2²⁴ divides p − 1, the geometric series ends after three terms.
  static std::uint64_t word_inverse(std::uint64_t p) { return 1 - (p - 1) + (p - 1) * (p - 1); }

  struct Roots : RootTable<std::uint64_t, 2048> {
    Roots(const TransformPrime& prime, bool inverted)
        : RootTable(prime, inverted, [&](std::uint64_t x) { return scaled(x, prime); }) {
      for (std::size_t i = 0; i < of_lanes.size(); ++i) {
        const std::size_t node = i / 8 + 1;
        const std::size_t width = node < 2 ? 1 : node < 4 ? 2 : 4;
        of_lanes[i] = low[width * (i % 8) + node - width];
      }
    }

    /// w(l), w(2l), w(2l + 1), w(4l), …, w(4l + 3), each for the lanes l < 8.
    alignas(64) std::array<std::uint64_t, 56> of_lanes{};
  };

  /// For each prime the roots, and then their inverses.
  static const std::array<Roots, 6>& tables() {
    const auto table = [](std::size_t i) { return Roots(transform_primes[i / 2], i % 2 == 1); };
    static const std::array all{table(0), table(1), table(2), table(3), table(4), table(5)};
    return all;
  }

  /// x·y/2⁵² between 0 and 2p, for x·y < 4p².
  QREFINE_IFMA_INLINE WideLanes times(WideLanes x, WideLanes y) const {
    const WideLanes multiple =
        add_low_product(WideLanes{}, x, add_low_product(WideLanes{}, y, inverse_));
    return add_high_product(p_, x, y) - add_high_product(WideLanes{}, multiple, p_);
  }

  QREFINE_IFMA_INLINE WideLanes minus(WideLanes x, WideLanes y) const { return x + 2 * p_ - y; }
  QREFINE_IFMA_INLINE WideLanes below_p(WideLanes x) const { return shrink(x, p_); }

  /// Eight limbs from the i-th on, each reduced below 2p. Those past `count` are 0.
  QREFINE_IFMA_INLINE WideLanes load_limbs(const mp_limb_t* limbs, std::size_t count,
                                           std::size_t i) const {
    if (i >= count) {
      return WideLanes{};
    }
    const auto present = static_cast<__mmask8>(count - i >= 8 ? 0xff : (1U << (count - i)) - 1);
    const auto x = WideLanes(_mm512_maskz_loadu_epi64(present, limbs + i));
    return add_low_product(x << 14 >> 14, x >> 50, wide_all(gap_));
  }

  /// Takes the part j, of `size` ≥ 8 vectors, down to single coefficients, or back from products of
  /// `factors`. Those are laid out like the array that starts at `whole`.
  template <bool back>
  QREFINE_IFMA void transform(Lanes* part, std::size_t size, std::size_t j,
                              const std::array<const Lanes*, 4>& factors,
                              const Lanes* whole) const {
    const WideKernel local = *this;
    if (size == 8) {
      local.transform_leaf<back>(part, j, factors, part - whole);
      return;
    }
    const std::size_t ways = size >= 64 ? 8 : 2;
    const std::size_t step = size / ways;
    if constexpr (!back) {
      local.pass<false>(part, ways, step, j);
    }
    for (std::size_t i = 0; i < ways; ++i) {
      transform<back>(part + i * step, step, ways * j + i, factors, whole);
    }
    if constexpr (back) {
      local.pass<true>(part, ways, step, j);
    }
  }

  /// Eight vectors, or in the first seven the roots for three levels.
  struct Eight {
    WideLanes at[8];  // NOLINT(modernize-avoid-c-arrays): a template drops the attribute
  };

  QREFINE_IFMA_INLINE static WideLanes shrink(WideLanes x, WideLanes bound) {
    const WideLanes less = x - bound;
    return less < x ? less : x;
  }

  template <bool back>
  QREFINE_IFMA_INLINE WideLanes root(std::size_t j) const {
    const auto& [low, high] = static_cast<const Roots::RootTable&>(roots_[back ? 1 : 0]);
    const WideLanes first = wide_all(low[j % low.size()]);
    return j < low.size() ? first : below_p(times(first, wide_all(high[j / low.size()])));
  }

  template <bool back>
  QREFINE_IFMA_INLINE Eight roots_of_part(std::size_t j) const {
    return {{root<back>(j), root<back>(2 * j), root<back>(2 * j + 1), root<back>(4 * j),
             root<back>(4 * j + 1), root<back>(4 * j + 2), root<back>(4 * j + 3)}};
  }

  /// Lane l gets the roots of the part 8j + l.
  template <bool back>
  QREFINE_IFMA_INLINE Eight roots_of_lanes(std::size_t j) const {
    const auto* lanes = reinterpret_cast<const WideLanes*>(roots_[back ? 1 : 0].of_lanes.data());
    const Eight shared{{root<back>(8 * j), root<back>(16 * j), root<back>(32 * j)}};
    Eight w{};
#pragma GCC unroll 7
    for (int i = 0; i < 7; ++i) {
      w.at[i] = below_p(times(lanes[i], shared.at[i < 1 ? 0 : i < 3 ? 1 : 2]));
    }
    return w;
  }

  /// (x + w·y, x − w·y), or on the way back (x + y, (x − y)·w).
  template <bool back>
  QREFINE_IFMA_INLINE void butterfly(WideLanes& x, WideLanes& y, WideLanes w) const {
    if constexpr (back) {
      const WideLanes gap = minus(x, y);
      x = shrink(x + y, 2 * p_);
      y = times(gap, w);
    } else {
      const WideLanes low = shrink(x, 2 * p_);
      const WideLanes high = times(y, w);
      x = low + high;
      y = minus(low, high);
    }
  }

  template <bool back>
  QREFINE_IFMA_INLINE void three_levels(Eight& x, const Eight& w) const {
#pragma GCC unroll 12
    for (int i = 0; i < 12; ++i) {
      const int level = back ? 2 - i / 4 : i / 4;
      const int gap = 4 >> level;
      const int part = i % 4 / gap;
      const int first = 2 * gap * part + i % gap;
      butterfly<back>(x.at[first], x.at[first + gap], w.at[(1 << level) - 1 + part]);
    }
  }

  QREFINE_IFMA_INLINE static Eight load(const WideLanes* x, std::size_t step) {
    return {{x[0], x[step], x[2 * step], x[3 * step], x[4 * step], x[5 * step], x[6 * step],
             x[7 * step]}};
  }

  QREFINE_IFMA_INLINE static void store(const Eight& values, WideLanes* x, std::size_t step) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) {
      x[i * step] = values.at[i];
    }
  }

  template <bool back>
  QREFINE_IFMA_INLINE void pass(WideLanes* part, std::size_t ways, std::size_t step,
                                std::size_t j) const {
    if (ways == 2) {
      const WideLanes w = root<back>(j);
      for (std::size_t i = 0; i < step; ++i) {
        butterfly<back>(part[i], part[i + step], w);
      }
      return;
    }
    const Eight w = roots_of_part<back>(j);
    for (std::size_t i = 0; i < step; ++i) {
      Eight x = load(part + i, step);
      three_levels<back>(x, w);
      store(x, part + i, step);
    }
  }

  /// Three perfect shuffles.
  QREFINE_IFMA_INLINE static void transpose(Eight& x) {
#pragma GCC unroll 3
    for (int round = 0; round < 3; ++round) {
      const Eight y = x;
#pragma GCC unroll 4
      for (std::size_t i = 0; i < 4; ++i) {
        x.at[2 * i] = __builtin_shufflevector(y.at[i], y.at[i + 4], 0, 8, 1, 9, 2, 10, 3, 11);
        x.at[2 * i + 1] = __builtin_shufflevector(y.at[i], y.at[i + 4], 4, 12, 5, 13, 6, 14, 7, 15);
      }
    }
  }

  /// The last six levels. A transform is stored transposed.
  template <bool back>
  QREFINE_IFMA_INLINE void transform_leaf(Lanes* part, std::size_t j,
                                          const std::array<const Lanes*, 4>& factors,
                                          std::size_t first) const {
    Eight x{};
    if constexpr (back) {
      const auto [a, b, c, d] = factors;
#pragma GCC unroll 8
      for (std::size_t i = 0; i < 8; ++i) {
        x.at[i] = times(a[first + i], b[first + i]);
        if (c != nullptr) {
          x.at[i] = shrink(x.at[i] + times(c[first + i], d[first + i]), 2 * p_);
        }
      }
      three_levels<true>(x, roots_of_lanes<true>(j));
      transpose(x);
      three_levels<true>(x, roots_of_part<true>(j));
    } else {
      x = load(part, 1);
      three_levels<false>(x, roots_of_part<false>(j));
      transpose(x);
      three_levels<false>(x, roots_of_lanes<false>(j));
#pragma GCC unroll 8
      for (WideLanes& value : x.at) {
        value = shrink(value, 2 * p_);
      }
    }
    store(x, part, 1);
  }

  WideLanes p_;
  WideLanes inverse_;
  std::uint64_t gap_;
  const Roots* roots_;
};

}  // namespace qrefine::optimized
