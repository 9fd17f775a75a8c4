#pragma once

// Arithmetic on machine words.

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <utility>

namespace qrefine::optimized {

using Word = long;  ///< 64 bits. gmpxx converts a long, but not a long long.
__extension__ using DoubleWord = __int128;
__extension__ using UnsignedDoubleWord = unsigned __int128;

/// For x, y ≥ 0 of a signed or an unsigned 64-bit type.
template <class T>
T word_gcd(T x, T y) {
  if (x < y) {
    std::swap(x, y);
  }
  if (y <= 1) {
    return y == 0 ? x : 1;
  }
  // One division evens out the lengths, which the binary method would do bit by bit.
  x %= y;
  if (x == 0) {
    return y;
  }
  const auto twos = [](T n) { return __builtin_ctzll(static_cast<std::uint64_t>(n)); };
  const int common_twos = twos(x | y);
  x >>= twos(x);
  y >>= twos(y);
  while (x != y) {
    const int shift = twos(x - y);
    const T smaller = std::min(x, y);
    x = (std::max(x, y) - smaller) >> shift;
    y = smaller;
  }
  return x << common_twos;
}

/// gcd = u·x + v·y.
struct WordBezout {
  Word gcd;
  Word u;
  Word v;
};

/// Requires x, y ≥ 0. Neither cofactor exceeds max(x, y, 1) in size.
inline WordBezout word_bezout(Word x, Word y) {
  assert(x >= 0 && y >= 0);
  WordBezout current{x, 1, 0};
  WordBezout next{y, 0, 1};
  while (next.gcd != 0) {
    const Word q = current.gcd / next.gcd;
    current = std::exchange(
        next, {current.gcd - q * next.gcd, current.u - q * next.u, current.v - q * next.v});
  }
  return current;
}

/// The least non-negative residue.
inline Word word_residue(DoubleWord n, Word modulus) {
  assert(modulus > 0);
  const auto low = static_cast<Word>(n);
  const Word residue = low == n ? low % modulus : static_cast<Word>(n % modulus);
  return residue < 0 ? residue + modulus : residue;
}

}  // namespace qrefine::optimized
