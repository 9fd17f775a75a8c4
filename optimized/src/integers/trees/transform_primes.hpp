#pragma once

// The three primes of the transforms, and their roots of unity.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace qrefine::optimized {

/// A residue w with ⌊2³²·w/p⌋, which turns a product by w into three multiplications (Shoup).
struct Twiddle {
  std::uint32_t value;
  std::uint32_t quotient;
};

/// A prime p below 2³⁰ that is 1 modulo 2²³.
template <std::uint32_t p>
class TransformPrime {
 public:
  static constexpr std::uint32_t power(std::uint64_t base, std::uint32_t exponent) {
    std::uint64_t result = 1;
    for (base %= p; exponent != 0; exponent /= 2, base = base * base % p) {
      result = exponent % 2 == 1 ? result * base % p : result;
    }
    return static_cast<std::uint32_t>(result);
  }

  static constexpr std::uint32_t inverse(std::uint64_t n) { return power(n, p - 2); }

  static constexpr Twiddle twiddle(std::uint64_t n) {
    return {static_cast<std::uint32_t>(n % p), static_cast<std::uint32_t>((n % p << 32) / p)};
  }

  static const TransformPrime& roots() {
    static const TransformPrime table;
    return table;
  }

  /// w(j) for j < 2²¹, where w(0) = 1, w(2j)² = w(j) and w(2j + 1) = w(1)·w(2j) with w(1)² = −1.
  Twiddle root(std::size_t j) const {
    return j < low_.size()
               ? low_[j]
               : twiddle(std::uint64_t{low_[j % low_.size()].value} * high_[j / low_.size()]);
  }

  /// −1/w(j), which is the mirror image of w(j) among the roots of its order.
  Twiddle negated_inverse_root(std::size_t j) const {
    return j == 0 ? twiddle(p - 1) : root(j ^ (std::bit_floor(j) - 1));
  }

 private:
  /// w(j) is the product, over the bits b of j, of a root of order 2^(b + 2).
  TransformPrime() {
    std::uint32_t non_residue = 2;
    while (power(non_residue, (p - 1) / 2) == 1) {
      ++non_residue;
    }
    low_[0] = twiddle(1);
    high_[0] = 1;
    for (std::size_t bit = 1; bit < low_.size() * high_.size(); bit *= 2) {
      const std::uint64_t step = power(non_residue, static_cast<std::uint32_t>((p - 1) / 4 / bit));
      for (std::size_t j = 0; bit < low_.size() && j < bit; ++j) {
        low_[bit + j] = twiddle(step * low_[j].value);
      }
      for (std::size_t j = 0; j < bit / low_.size(); ++j) {
        high_[bit / low_.size() + j] = static_cast<std::uint32_t>(step * high_[j] % p);
      }
    }
  }

  std::array<Twiddle, 4096> low_;
  std::array<std::uint32_t, 512> high_;
};

/// Their product exceeds 2⁸⁹, so it determines a sum of 2²⁵ products of 32-bit digits.
inline constexpr std::uint32_t first_prime = (105 << 23) + 1;
inline constexpr std::uint32_t second_prime = (107 << 23) + 1;
inline constexpr std::uint32_t third_prime = (119 << 23) + 1;

}  // namespace qrefine::optimized
