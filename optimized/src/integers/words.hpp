#pragma once

// Arithmetic on machine words.

#include <gmp.h>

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
  // In a scan one often divides the other, which this finds sooner than GMP does.
  const auto rest = static_cast<mp_limb_t>(x % y);
  return rest == 0 ? y : static_cast<T>(mpn_gcd_1(&rest, 1, static_cast<mp_limb_t>(y)));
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
