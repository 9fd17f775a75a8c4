#pragma once

// The three primes of the transforms, and their roots of unity.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "integers/words.hpp"

namespace qrefine::optimized {

/// A prime just below 2⁵⁰ that is 1 modulo 2²⁴.
struct TransformPrime {
  constexpr std::uint64_t product(std::uint64_t x, std::uint64_t y) const {
    return static_cast<std::uint64_t>(UnsignedDoubleWord{x} * y % p);
  }

  constexpr std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
    std::uint64_t result = 1;
    for (; exponent != 0; exponent /= 2, base = product(base, base)) {
      result = exponent % 2 == 1 ? product(result, base) : result;
    }
    return result;
  }

  constexpr std::uint64_t inverse(std::uint64_t n) const { return power(n, p - 2); }

  /// 2⁵⁰ modulo p, which is below 2³⁰.
  constexpr std::uint64_t gap() const { return (std::uint64_t{1} << 50) - p; }

  std::uint64_t p;
};

/// Their product exceeds (2²² − 7)·2¹²⁸, so it determines a sum of that many products of limbs.
/// The double nearest to 1/p has a relative error below 2⁻⁶².
inline constexpr std::array<TransformPrime, 3> transform_primes{{{(1UL << 50) - (28UL << 24) + 1},
                                                                 {(1UL << 50) - (36UL << 24) + 1},
                                                                 {(1UL << 50) - (37UL << 24) + 1}}};

/// The inverses in Garner's algorithm: of p₀ modulo p₁, and of p₀ and p₁ modulo p₂.
inline constexpr std::array garner_inverses{transform_primes[1].inverse(transform_primes[0].p),
                                            transform_primes[2].inverse(transform_primes[0].p),
                                            transform_primes[2].inverse(transform_primes[1].p)};

/// The roots w(j) for j < 2²¹, or their inverses, as `convert` writes them. Here w(0) = 1,
/// w(2j)² = w(j), and w(2j + 1) = w(1)·w(2j) with w(1)² = −1. The part j of a transform is a
/// residue modulo x²ⁿ − w(j)², and splits into the parts 2j and 2j + 1, modulo xⁿ ∓ w(j).
template <class Value, std::size_t low_size>
struct RootTable {
  template <class Convert>
  RootTable(const TransformPrime& prime, bool inverted, const Convert& convert) {
    std::uint64_t non_residue = 2;
    while (prime.power(non_residue, (prime.p - 1) / 2) == 1) {
      ++non_residue;
    }
    // w(j) is the product, over the bits b of j, of a root of order 2^(b + 2).
    const auto fill = [&](auto& table, std::size_t stride) {
      std::array<std::uint64_t, sizeof table / sizeof(Value)> roots{1};
      for (std::size_t bit = 1; bit < roots.size(); bit *= 2) {
        const std::uint64_t turn = (prime.p - 1) / 4 / bit / stride;
        const std::uint64_t step = prime.power(non_residue, inverted ? prime.p - 1 - turn : turn);
        for (std::size_t j = 0; j < bit; ++j) {
          roots[bit + j] = prime.product(step, roots[j]);
        }
      }
      std::transform(roots.begin(), roots.end(), table.begin(), convert);
    };
    fill(low, 1);
    fill(high, low_size);
  }

  alignas(64) std::array<Value, low_size> low;   ///< w(j)
  std::array<Value, (1 << 21) / low_size> high;  ///< w(low_size·j)
};

}  // namespace qrefine::optimized
