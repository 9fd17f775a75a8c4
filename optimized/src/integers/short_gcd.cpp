// The binary gcd, run on the top and bottom words of two odd numbers and then applied to them as a
// matrix. A step replaces one number by ±(x − y)/2^z, which keeps the gcd whichever one it is. The
// top words only choose which, so their rounding can cost time but not change the answer.

#include "integers/short_gcd.hpp"

#include <array>
#include <bit>
#include <cassert>

#include "integers/gmp_calls.hpp"
#include "integers/words.hpp"

namespace qrefine::optimized {
namespace {

/// GMP takes the other lengths.
constexpr std::size_t fewest_gcd_limbs = 3;
constexpr std::size_t most_gcd_limbs = 64;

using GcdLimbs = std::array<mp_limb_t, most_gcd_limbs + 2>;

/// The new numbers are |xx·x − xy·y| and |yy·y − yx·x|, over 2^shift. A row sums to at most that.
struct GcdMatrix {
  mp_limb_t xx = 1;
  mp_limb_t xy = 0;
  mp_limb_t yx = 0;
  mp_limb_t yy = 1;
  int shift = 0;
};

GcdMatrix binary_steps(mp_limb_t top_x, mp_limb_t top_y, mp_limb_t low_x, mp_limb_t low_y) {
  GcdMatrix m;
  mp_limb_t crossed = 0;
  for (;;) {
    // The low words still have 64 − shift right bits.
    const mp_limb_t low_gap = low_x - low_y;
    const int z = __builtin_ctzll(low_gap | mp_limb_t{1} << 63);
    if (m.shift + z > 62) {
      break;
    }
    m.shift += z;
    // Masks, because a branch would be mispredicted half of the time. The tops are below 2⁶³.
    const mp_limb_t top_gap = top_x - top_y;
    const auto less = static_cast<mp_limb_t>(static_cast<Word>(top_gap) >> 63);
    top_y += top_gap & less;
    low_y += low_gap & less;
    top_x = ((top_gap ^ less) - less) >> z;
    low_x = ((low_gap ^ less) - less) >> z;
    const mp_limb_t kept_x = m.yx ^ ((m.xx ^ m.yx) & less);
    const mp_limb_t kept_y = m.yy ^ ((m.xy ^ m.yy) & less);
    m = {m.xx + m.yx, m.xy + m.yy, kept_x << z, kept_y << z, m.shift};
    crossed ^= less;
  }
  // Each exchange flipped the signs of both rows. In this order they are nearly always positive.
  const mp_limb_t first = (m.xx ^ m.yx) & crossed;
  const mp_limb_t second = (m.xy ^ m.yy) & crossed;
  return {m.xx ^ first, m.xy ^ second, m.yx ^ first, m.yy ^ second, m.shift};
}

/// For 0 < shift < 64.
mp_limb_t bits_across(mp_limb_t high, mp_limb_t low, int shift) {
  return high << (64 - shift) | low >> shift;
}

/// Neither number outgrows the larger of the two, so `size` limbs hold them.
void apply_steps(const GcdMatrix& m, GcdLimbs& x, GcdLimbs& y, std::size_t size) {
  const auto term = [](mp_limb_t f, mp_limb_t u, mp_limb_t g, mp_limb_t v) {
    return static_cast<DoubleWord>(UnsignedDoubleWord{f} * u - UnsignedDoubleWord{g} * v);
  };
  x[size] = y[size] = 0;
  DoubleWord sum_x = term(m.xx, x[0], m.xy, y[0]);
  DoubleWord sum_y = term(m.yy, y[0], m.yx, x[0]);
  for (std::size_t i = 1; i <= size; ++i) {
    const auto low_x = static_cast<mp_limb_t>(sum_x);
    const auto low_y = static_cast<mp_limb_t>(sum_y);
    sum_x = (sum_x >> 64) + term(m.xx, x[i], m.xy, y[i]);
    sum_y = (sum_y >> 64) + term(m.yy, y[i], m.yx, x[i]);
    x[i - 1] = bits_across(static_cast<mp_limb_t>(sum_x), low_x, m.shift);
    y[i - 1] = bits_across(static_cast<mp_limb_t>(sum_y), low_y, m.shift);
  }
  if (sum_x < 0) {
    mpn_neg(x.data(), x.data(), static_cast<mp_size_t>(size));
  }
  if (sum_y < 0) {
    mpn_neg(y.data(), y.data(), static_cast<mp_size_t>(size));
  }
}

/// Writes the odd part of |n| > 0, padded to `size` limbs, and returns the exponent of 2.
mp_bitcnt_t load_odd_part(GcdLimbs& limbs, const Integer& n, std::size_t size) {
  const mp_bitcnt_t twos = is_odd(n) ? 0 : mpz_scan1(raw(n), 0);
  const auto limb = [&](std::size_t i) {
    return mpz_getlimbn(raw(n), static_cast<mp_size_t>(i + twos / 64));
  };
  for (std::size_t i = 0; i < size; ++i) {
    limbs[i] =
        static_cast<mp_limb_t>((UnsignedDoubleWord{limb(i + 1)} << 64 | limb(i)) >> twos % 64);
  }
  return twos;
}

/// For non-zero numbers of at most `size` limbs. GMP finishes from wherever the steps stop.
void set_binary_gcd(Integer& result, const Integer& left, const Integer& right, std::size_t size) {
  GcdLimbs x;
  GcdLimbs y;
  const mp_bitcnt_t twos = std::min(load_odd_part(x, left, size), load_odd_part(y, right, size));
  for (std::size_t rounds = 3 * size; rounds > 0; --rounds) {
    while ((x[size - 1] | y[size - 1]) == 0) {
      --size;
    }
    if (size < fewest_gcd_limbs || (x[size - 1] | x[size - 2]) == 0 ||
        (y[size - 1] | y[size - 2]) == 0) {
      break;
    }
    const int zeros = std::countl_zero(x[size - 1] | y[size - 1]);
    const auto top = [&](const GcdLimbs& n) {
      return static_cast<mp_limb_t>((UnsignedDoubleWord{n[size - 1]} << 64 | n[size - 2]) >>
                                    (65 - zeros));
    };
    const GcdMatrix m = binary_steps(top(x), top(y), x[0], y[0]);
    if (m.shift == 0) {
      break;
    }
    apply_steps(m, x, y, size);
  }
  mpz_t view_x;
  mpz_t view_y;
  mpz_gcd(raw(result), mpz_roinit_n(view_x, x.data(), static_cast<mp_size_t>(size)),
          mpz_roinit_n(view_y, y.data(), static_cast<mp_size_t>(size)));
  if (twos != 0) {
    result <<= twos;
  }
}

}  // namespace

void set_gcd(Integer& result, const Integer& x, const Integer& y) {
  assert(&result != &x && &result != &y);
  const std::size_t size = limb_count(y);
  if (limb_count(x) < size) {
    set_gcd(result, y, x);
  } else if (is_long_division(x, y)) {
    set_gcd(result, y, long_remainder(x, y));
  } else if (size < fewest_gcd_limbs || size > most_gcd_limbs) {
    mpz_gcd(raw(result), raw(x), raw(y));
  } else if (limb_count(x) == size) {
    set_binary_gcd(result, x, y, size);
  } else {
    mpz_tdiv_r(raw(result), raw(x), raw(y));
    if (result == 0) {
      result = abs(y);
    } else {
      set_binary_gcd(result, result, y, size);
    }
  }
}

}  // namespace qrefine::optimized
