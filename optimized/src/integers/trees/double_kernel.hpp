#pragma once

// Polynomials modulo a prime just below 2⁵⁰, in vectors of doubles. For x86-64 only.
//
// Every double here is an integer below 2⁵³ in size, so sums are exact, and a fused multiply-add
// recovers what a product rounds off. Bounds are on sizes, in units of p. Roots are below 0.54.

#include <gmp.h>
#include <immintrin.h>

#include <bit>
#include <cstring>

#include "integers/trees/transform_primes.hpp"

#define QREFINE_FMA [[gnu::target("avx2,fma")]]
#define QREFINE_FMA_INLINE [[gnu::always_inline]] QREFINE_FMA

namespace qrefine::optimized {

/// Two vectors side by side, since each step of one waits for the step before.
struct [[gnu::may_alias]] DoubleLanes {
  QREFINE_FMA_INLINE static DoubleLanes all(double x) {
    return {_mm256_set1_pd(x), _mm256_set1_pd(x)};
  }
  QREFINE_FMA_INLINE DoubleLanes operator+(DoubleLanes y) const { return {a + y.a, b + y.b}; }
  QREFINE_FMA_INLINE DoubleLanes operator-(DoubleLanes y) const { return {a - y.a, b - y.b}; }
  QREFINE_FMA_INLINE DoubleLanes operator*(DoubleLanes y) const { return {a * y.a, b * y.b}; }

  /// x·y + z, x·y − z and z − x·y for x = *this, each with one rounding.
  QREFINE_FMA_INLINE DoubleLanes times_plus(DoubleLanes y, DoubleLanes z) const {
    return {_mm256_fmadd_pd(a, y.a, z.a), _mm256_fmadd_pd(b, y.b, z.b)};
  }
  QREFINE_FMA_INLINE DoubleLanes times_minus(DoubleLanes y, DoubleLanes z) const {
    return {_mm256_fmsub_pd(a, y.a, z.a), _mm256_fmsub_pd(b, y.b, z.b)};
  }
  QREFINE_FMA_INLINE DoubleLanes times_from(DoubleLanes y, DoubleLanes z) const {
    return {_mm256_fnmadd_pd(a, y.a, z.a), _mm256_fnmadd_pd(b, y.b, z.b)};
  }

  __m256d a;
  __m256d b;
};

/// The kernel for AVX2; transform.cpp says what a kernel does. It needs rounding to nearest.
class DoubleKernel {
 public:
  using Lanes = DoubleLanes;

  QREFINE_FMA explicit DoubleKernel(std::size_t prime)
      : p_(static_cast<double>(transform_primes[prime].p)),
        reciprocal_(1 / p_),
        gap_(transform_primes[prime].gap()),
        roots_(&tables()[2 * prime]) {}

  /// Leaves values below 1.9.
  QREFINE_FMA void forward(const mp_limb_t* limbs, std::size_t count, std::size_t half, Lanes* part,
                           std::size_t size) const {
    const DoubleKernel local = *this;  // No store to the part can change this one.
    const std::size_t filled = local.load<false>(limbs, std::min(count, 8 * size), part, 1);
    std::memset(part + filled, 0, (size - filled) * sizeof(Lanes));
    if (count > 8 * size) {
      local.load<true>(limbs + 8 * size, count - 8 * size, part, half == 0 ? 1 : -1);
    }
    transform<false>(part, size, half, [](Lanes* /*block*/, std::size_t /*size*/) {});
  }

  /// Leaves values below 1.5.
  QREFINE_FMA void backward(const std::array<const Lanes*, 4>& factors, std::size_t half,
                            Lanes* part, std::size_t size) const {
    transform<true>(part, size, half, [&](Lanes* block, std::size_t count) {
      multiply(factors, block - part, block, count);
    });
  }

  QREFINE_FMA static void to_mixed_radix(Lanes* rows, std::size_t size, std::size_t begin,
                                         std::size_t end) {
    const std::array at{DoubleKernel(0), DoubleKernel(1), DoubleKernel(2)};
    std::array<double, 3> scale{};
    std::array<double, 3> inverse{};
    for (std::size_t k = 0; k < 3; ++k) {
      scale[k] = -static_cast<double>((transform_primes[k].p - 1) >> std::countr_zero(8 * size));
      inverse[k] = centred(garner_inverses[k], transform_primes[k == 0 ? 1 : 2]);
      for (Lanes* x = rows + k * size; x < rows + k * size + size / 2; ++x) {
        const Lanes low = x[0];
        const Lanes high = x[size / 2];
        put(x[0], low + high);
        put(x[size / 2], low - high);
      }
    }
    for (Lanes* row = rows + begin; row < rows + end; ++row) {
      const Lanes x = at[0].lifted(at[0].times(row[0], Lanes::all(scale[0])));
      Lanes y = at[1].times(row[size], Lanes::all(scale[1])) - x;
      Lanes z = at[2].times(row[2 * size], Lanes::all(scale[2])) - x;
      y = at[1].lifted(at[1].times(y, Lanes::all(inverse[0])));
      z = at[2].times(z, Lanes::all(inverse[1])) - y;
      z = at[2].lifted(at[2].times(z, Lanes::all(inverse[2])));
      put(row[0], as_words(x));
      put(row[size], as_words(y));
      put(row[2 * size], as_words(z));
    }
  }

 private:
  static constexpr std::size_t table_size = 8192;
  static constexpr std::size_t cached_size = 128;
  using Roots = RootTable<double, table_size>;

  /// Four parts, or in the first three the roots for two levels.
  using Four = std::array<Lanes, 4>;

  static double centred(std::uint64_t x, const TransformPrime& prime) {
    return static_cast<double>(static_cast<Word>(2 * x < prime.p ? x : x - prime.p));
  }

  /// For each prime the roots, and then their inverses.
  static const std::array<Roots, 6>& tables() {
    const auto table = [](std::size_t i) {
      const TransformPrime& prime = transform_primes[i / 2];
      return Roots(prime, i % 2 == 1, [&](std::uint64_t x) { return centred(x, prime); });
    };
    static const std::array all{table(0), table(1), table(2), table(3), table(4), table(5)};
    return all;
  }

  /// g++ would copy the whole in pieces of 16 bytes.
  QREFINE_FMA_INLINE static void put(Lanes& place, Lanes x) {
    place.a = x.a;
    place.b = x.b;
  }

  QREFINE_FMA_INLINE static void put(Lanes* x, std::size_t step, const Four& y) {
    put(x[0], y[0]), put(x[step], y[1]), put(x[2 * step], y[2]), put(x[3 * step], y[3]);
  }

  /// x less the nearest multiple of step·p, for x/p below step·2⁵¹.
  QREFINE_FMA_INLINE Lanes reduced(Lanes x, double step = 1) const {
    const Lanes shift = Lanes::all(step * 0x1.8p52);
    return (x.times_plus(Lanes::all(reciprocal_), shift) - shift).times_from(Lanes::all(p_), x);
  }

  /// x·w, if their bounds have a product B < 2·step. Rounding x·w moves its quotient by p by less
  /// than B/7.9, so the result is below step/2 + B/7.9.
  QREFINE_FMA_INLINE Lanes times(Lanes x, Lanes w, double step = 1) const {
    const Lanes high = x * w;
    return reduced(high, step) + x.times_minus(w, high);
  }

  /// The least non-negative residue, for x below 1.
  QREFINE_FMA_INLINE Lanes lifted(Lanes x) const {
    const __m256d p = _mm256_set1_pd(p_);
    return x + Lanes{_mm256_and_pd(__m256d(x.a < 0), p), _mm256_and_pd(__m256d(x.b < 0), p)};
  }

  /// Between 2⁵² and 2⁵³, the lowest bits of a double are those of an integer.
  QREFINE_FMA_INLINE static Lanes as_words(Lanes x) {
    const Lanes shift = Lanes::all(0x1p52);
    x = x + shift;
    return {_mm256_xor_pd(x.a, shift.a), _mm256_xor_pd(x.b, shift.b)};
  }

  /// Four limbs, each reduced below 1.02.
  QREFINE_FMA_INLINE __m256d from_limbs(const mp_limb_t* limbs) const {
    using Limbs [[gnu::vector_size(32)]] = mp_limb_t;
    auto x = Limbs(_mm256_loadu_si256(reinterpret_cast<const __m256i_u*>(limbs)));
    x = (x & ((1UL << 50) - 1)) +
        Limbs(_mm256_mul_epu32(__m256i(x >> 50), __m256i(Limbs{} + gap_)));
    return _mm256_or_pd(__m256d(x), _mm256_set1_pd(0x1p52)) - 0x1p52;
  }

  /// Writes the limbs to `part`, or adds them with a sign. Returns the number of Lanes touched.
  template <bool adds>
  QREFINE_FMA_INLINE std::size_t load(const mp_limb_t* limbs, std::size_t count, Lanes* part,
                                      double sign) const {
    std::array<mp_limb_t, 8> last{};
    std::copy_n(limbs + count / 8 * 8, count % 8, last.begin());
    for (std::size_t i = 0; i < count; i += 8, ++part) {
      const mp_limb_t* eight = i + 8 <= count ? limbs + i : last.data();
      const Lanes x{from_limbs(eight), from_limbs(eight + 4)};
      put(*part, adds ? x.times_plus(Lanes::all(sign), *part) : x);
    }
    return (count + 7) / 8;
  }

  QREFINE_FMA void multiply(std::array<const Lanes*, 4> factors, std::size_t first, Lanes* block,
                            std::size_t count) const {
    const DoubleKernel local = *this;
    const auto [a, b, c, d] = factors;
    for (std::size_t i = first; i < first + count; ++i) {
      const Lanes x = local.times(a[i], b[i], 2);
      put(*block++, c == nullptr ? x : local.reduced(x + local.times(c[i], d[i], 2)));
    }
  }

  /// w(j), from `low`, which is w(j modulo the size of the table).
  QREFINE_FMA_INLINE Lanes root(const Roots& roots, Lanes low, std::size_t j) const {
    return j < table_size ? low : times(low, Lanes::all(roots.high[j / table_size]));
  }

  QREFINE_FMA_INLINE Lanes root(const Roots& roots, std::size_t j) const {
    return root(roots, Lanes::all(roots.low[j % table_size]), j);
  }

  /// Two levels. On the way down they take values below 2.2 to values below 1.9. On the way back,
  /// values stay below 1.5.
  template <bool back>
  QREFINE_FMA_INLINE Four two_levels(const Four& x, const Four& w) const {
    if constexpr (back) {
      const Lanes b = times(x[0] - x[1], w[1]);
      const Lanes d = times(x[2] - x[3], w[2]);
      const Lanes a = x[0] + x[1];
      const Lanes c = x[2] + x[3];
      return {reduced(a + c), b + d, times(a - c, w[0], 2), times(b - d, w[0])};
    } else {
      const Lanes d = times(x[3], w[0]);
      const Lanes c = times(x[2], w[0]);
      const Lanes a = reduced(x[0]);
      const Lanes first = times(x[1] + d, w[1]);
      const Lanes second = times(x[1] - d, w[2]);
      return {a + c + first, a + c - first, a - c + second, a - c - second};
    }
  }

  template <bool back>
  QREFINE_FMA_INLINE void pass(Lanes* part, std::size_t ways, std::size_t step,
                               std::size_t j) const {
    const Roots& roots = roots_[back ? 1 : 0];
    if (ways == 2) {
      const Lanes w = root(roots, j);
      for (Lanes* x = part; x < part + step; ++x) {
        const Lanes low = back ? x[0] : reduced(x[0]);
        const Lanes high = back ? x[step] : times(x[step], w);
        put(x[0], back ? reduced(low + high) : low + high);
        put(x[step], back ? times(low - high, w) : low - high);
      }
      return;
    }
    const Four w{root(roots, j), root(roots, 2 * j), root(roots, 2 * j + 1)};
    for (Lanes* x = part; x < part + step; ++x) {
      put(x, step, two_levels<back>({x[0], x[step], x[2 * step], x[3 * step]}, w));
    }
  }

  /// Transposes the 4×4 matrix of the vectors a, and that of the vectors b.
  QREFINE_FMA_INLINE static Four transposed(const Four& x) {
    Four y;
#pragma GCC unroll 2
    for (const auto side : {&Lanes::a, &Lanes::b}) {
      const __m256d even_first = _mm256_unpacklo_pd(x[0].*side, x[1].*side);
      const __m256d odd_first = _mm256_unpackhi_pd(x[0].*side, x[1].*side);
      const __m256d even_second = _mm256_unpacklo_pd(x[2].*side, x[3].*side);
      const __m256d odd_second = _mm256_unpackhi_pd(x[2].*side, x[3].*side);
      y[0].*side = _mm256_permute2f128_pd(even_first, even_second, 0x20);
      y[1].*side = _mm256_permute2f128_pd(odd_first, odd_second, 0x20);
      y[2].*side = _mm256_permute2f128_pd(even_first, even_second, 0x31);
      y[3].*side = _mm256_permute2f128_pd(odd_first, odd_second, 0x31);
    }
    return y;
  }

  /// Two levels of the parts j and j + 1, for an even j. Each has 16 coefficients, which on the
  /// lower side are transposed: then a lane holds a quarter of one part.
  template <bool back>
  QREFINE_FMA_INLINE void pass_across(Lanes* x, std::size_t j) const {
    const Roots& roots = roots_[back ? 1 : 0];
    const double* one = &roots.low[j % table_size];
    const double* two = &roots.low[2 * j % table_size];
    const Four w{root(roots, spread(one, 1), j), root(roots, spread(two, 2), 2 * j),
                 root(roots, spread(two + 1, 2), 2 * j)};
    if constexpr (back) {
      const Four y = two_levels<true>(transposed({x[0], x[1], x[2], x[3]}), w);
      put(x, 1, {{{y[0].a, y[1].a}, {y[2].a, y[3].a}, {y[0].b, y[1].b}, {y[2].b, y[3].b}}});
    } else {
      const Four y{{{x[0].a, x[2].a}, {x[0].b, x[2].b}, {x[1].a, x[3].a}, {x[1].b, x[3].b}}};
      put(x, 1, transposed(two_levels<false>(y, w)));
    }
  }

  /// The last two levels, of the parts from j to j + 7, one in each lane.
  template <bool back>
  QREFINE_FMA_INLINE void pass_in_lanes(Lanes* x, std::size_t j) const {
    const Roots& roots = roots_[back ? 1 : 0];
    const auto* one = reinterpret_cast<const Lanes*>(&roots.low[j % table_size]);
    const auto* two = reinterpret_cast<const Lanes*>(&roots.low[2 * j % table_size]);
    const Lanes even{__builtin_shufflevector(two[0].a, two[0].b, 0, 2, 4, 6),
                     __builtin_shufflevector(two[1].a, two[1].b, 0, 2, 4, 6)};
    const Lanes odd{__builtin_shufflevector(two[0].a, two[0].b, 1, 3, 5, 7),
                    __builtin_shufflevector(two[1].a, two[1].b, 1, 3, 5, 7)};
    const Four w{root(roots, *one, j), root(roots, even, 2 * j), root(roots, odd, 2 * j)};
    put(x, 1, two_levels<back>({x[0], x[1], x[2], x[3]}, w));
  }

  QREFINE_FMA_INLINE static Lanes spread(const double* x, std::size_t step) {
    return {_mm256_set1_pd(x[0]), _mm256_set1_pd(x[step])};
  }

  /// Level by level, for a block that stays in the first cache.
  template <bool back>
  QREFINE_FMA_INLINE void transform_block(Lanes* block, std::size_t size, std::size_t j) const {
    const int levels = std::countr_zero(size / 2);
    const int passes = (levels + 1) / 2;
    for (int turn = 0; turn <= passes; ++turn) {
      const int left = back ? turn : passes - turn;
      const int done = std::max(levels - 2 * left, 0);
      const std::size_t parts = std::size_t{1} << done;
      if (left == 0) {
        for (std::size_t i = 0; back && i < parts; i += 2) {
          pass_in_lanes<true>(block + 2 * i, 4 * (parts * j + i));
        }
        for (std::size_t i = 0; i < parts; i += 2) {
          pass_across<back>(block + 2 * i, parts * j + i);
        }
        for (std::size_t i = 0; !back && i < parts; i += 2) {
          pass_in_lanes<false>(block + 2 * i, 4 * (parts * j + i));
        }
      }
      for (std::size_t i = 0; left > 0 && i < parts; ++i) {
        pass<back>(block + i * (size >> done), 2 * left > levels ? 2 : 4,
                   std::size_t{1} << (2 * left - 1), parts * j + i);
      }
    }
  }

  /// Down to single coefficients, or back from the products that `fill` writes into each block.
  template <bool back, class Fill>
  QREFINE_FMA void transform(Lanes* part, std::size_t size, std::size_t j, const Fill& fill) const {
    const DoubleKernel local = *this;
    if (size <= cached_size) {
      fill(part, size);
      local.transform_block<back>(part, size, j);
      return;
    }
    const std::size_t ways = size == 2 * cached_size ? 2 : 4;
    if constexpr (!back) {
      local.pass<false>(part, ways, size / ways, j);
    }
    for (std::size_t i = 0; i < ways; ++i) {
      transform<back>(part + i * (size / ways), size / ways, ways * j + i, fill);
    }
    if constexpr (back) {
      local.pass<true>(part, ways, size / ways, j);
    }
  }

  double p_;
  double reciprocal_;
  mp_limb_t gap_;
  const Roots* roots_;
};

}  // namespace qrefine::optimized
