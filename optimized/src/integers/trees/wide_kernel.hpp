#pragma once

// Polynomials modulo a prime just below 2⁵⁰, in vectors of eight coefficients. For x86-64 only.

#include <immintrin.h>

#include <array>
#include <cstddef>
#include <cstdint>

#include "integers/words.hpp"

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

/// A prime p that is 1 modulo 2²¹, with its roots of unity. The roots are the w(j) of
/// transform_primes.hpp, times 2⁵² for Montgomery's multiplication.
struct WidePrime {
  explicit WidePrime(std::uint64_t prime) : p(prime), inverse(prime) {
    for (int step = 0; step < 5; ++step) {
      inverse *= 2 - p * inverse;
    }
    std::uint64_t non_residue = 2;
    while (power(non_residue, (p - 1) / 2) == 1) {
      ++non_residue;
    }
    for (const bool inverted : {false, true}) {
      auto& [low, high, of_lanes] = roots[inverted ? 1 : 0];
      low[0] = high[0] = scaled(1);
      for (std::size_t bit = 1; bit < low.size() * high.size(); bit *= 2) {
        const std::uint64_t turn = (p - 1) / 4 / bit;
        const std::uint64_t step = power(non_residue, inverted ? p - 1 - turn : turn);
        std::uint64_t* table = bit < low.size() ? low.data() : high.data();
        const std::size_t filled = bit < low.size() ? bit : bit / low.size();
        for (std::size_t j = 0; j < filled; ++j) {
          table[filled + j] = product(step, table[j]);
        }
      }
      for (std::size_t i = 0; i < of_lanes.size(); ++i) {
        const std::size_t node = i / 8 + 1;
        const std::size_t width = node < 2 ? 1 : node < 4 ? 2 : 4;
        of_lanes[i] = low[width * (i % 8) + node - width];
      }
    }
  }

  std::uint64_t product(std::uint64_t x, std::uint64_t y) const {
    return static_cast<std::uint64_t>(UnsignedDoubleWord{x} * y % p);
  }

  std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
    std::uint64_t result = 1;
    for (; exponent != 0; exponent /= 2, base = product(base, base)) {
      result = exponent % 2 == 1 ? product(result, base) : result;
    }
    return result;
  }

  std::uint64_t scaled(std::uint64_t x) const { return product(x, std::uint64_t{1} << 52); }

  struct Roots {
    std::array<std::uint64_t, 2048> low;  ///< w(j)
    std::array<std::uint64_t, 512> high;  ///< w(2048·j)
    /// w(l), w(2l), w(2l + 1), w(4l), …, w(4l + 3), each for the lanes l < 8.
    alignas(64) std::array<std::uint64_t, 56> of_lanes;
  };

  std::uint64_t p;
  std::uint64_t inverse;       ///< Modulo 2⁶⁴.
  std::array<Roots, 2> roots;  ///< Then their inverses.
};

/// The splitting of TransformKernel, three levels at a time and down to single coefficients.
/// Coefficients stay below 4p on the way down, and below 2p on the way back.
class WideKernel {
 public:
  QREFINE_IFMA explicit WideKernel(const WidePrime& prime)
      : p_(wide_all(prime.p)), inverse_(wide_all(prime.inverse)), roots_(prime.roots.data()) {}

  /// x·y/2⁵² between 0 and 2p, for x·y < 4p².
  QREFINE_IFMA_INLINE WideLanes times(WideLanes x, WideLanes y) const {
    const WideLanes multiple =
        add_low_product(WideLanes{}, x, add_low_product(WideLanes{}, y, inverse_));
    return add_high_product(p_, x, y) - add_high_product(WideLanes{}, multiple, p_);
  }

  QREFINE_IFMA_INLINE WideLanes minus(WideLanes x, WideLanes y) const { return x + 2 * p_ - y; }
  QREFINE_IFMA_INLINE WideLanes below_p(WideLanes x) const { return shrink(x, p_); }

  /// Transforms the part j, of `size` ≥ 8 vectors. With `multiply`, it then multiplies by `other`,
  /// or else by itself, and transforms back, which leaves a factor 8·size/2⁵².
  template <bool multiply>
  QREFINE_IFMA void transform(WideLanes* part, const WideLanes* other, std::size_t size,
                              std::size_t j = 0) const {
    const WideKernel local = *this;  // No store to the part can change this one.
    if (size == 8) {
      local.transform_leaf<multiply>(part, other, j);
      return;
    }
    const std::size_t ways = size >= 64 ? 8 : 2;
    const std::size_t step = size / ways;
    local.pass<false>(part, ways, step, j);
    for (std::size_t i = 0; i < ways; ++i) {
      transform<multiply>(part + i * step, other != nullptr ? other + i * step : nullptr, step,
                          ways * j + i);
    }
    if constexpr (multiply) {
      local.pass<true>(part, ways, step, j);
    }
  }

 private:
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
    const auto& [low, high, of_lanes] = roots_[back ? 1 : 0];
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

  /// The last six levels. A transform is stored transposed, and below 2p.
  template <bool multiply>
  QREFINE_IFMA_INLINE void transform_leaf(WideLanes* part, const WideLanes* other,
                                          std::size_t j) const {
    Eight x = load(part, 1);
    three_levels<false>(x, roots_of_part<false>(j));
    transpose(x);
    three_levels<false>(x, roots_of_lanes<false>(j));
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i) {
      x.at[i] = shrink(x.at[i], 2 * p_);
      if constexpr (multiply) {
        x.at[i] = times(x.at[i], other != nullptr ? other[i] : x.at[i]);
      }
    }
    if constexpr (multiply) {
      three_levels<true>(x, roots_of_lanes<true>(j));
      transpose(x);
      three_levels<true>(x, roots_of_part<true>(j));
    }
    store(x, part, 1);
  }

  WideLanes p_;
  WideLanes inverse_;
  const WidePrime::Roots* roots_;
};

}  // namespace qrefine::optimized
