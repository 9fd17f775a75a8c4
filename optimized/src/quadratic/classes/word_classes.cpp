#include "quadratic/classes/word_classes.hpp"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "integers/flint_integer.hpp"

#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

/// gcd = factor·n mod the modulus, with |factor| ≤ modulus.
struct GcdWithFactor {
  std::int64_t gcd, factor;
};

/// For 0 < modulus < 2³¹ and |n| < 2³¹, where division is fastest.
GcdWithFactor gcd_with_factor(std::int64_t n, std::int64_t modulus) {
  auto r0 = static_cast<std::int32_t>(modulus);
  auto r1 = static_cast<std::int32_t>(n);
  std::int32_t x0 = 0;
  std::int32_t x1 = 1;
  while (r1 != 0) {
    const std::int32_t q = r0 / r1;
    r0 = std::exchange(r1, r0 - q * r1);
    x0 = std::exchange(x1, x0 - q * x1);
  }
  return r0 < 0 ? GcdWithFactor{-r0, -x0} : GcdWithFactor{r0, x0};
}

/// (1, |c|, −b), which is the ideal times (b − √D)/2a.
Representative flipped(const Representative& ideal) {
  return {std::abs(ideal.c), -ideal.b, ideal.c < 0 ? -ideal.a : ideal.a};
}

}  // namespace

WordClasses::WordClasses(std::int64_t discriminant)
    : discriminant_(discriminant),
      root_(discriminant > 0 ? static_cast<std::int64_t>(n_sqrt(discriminant)) : 0) {}

/// Moves b into (top − 2a, top], for top = max(a, root). The product in c is the difference of the
/// old and the new c, so it cannot overflow.
Representative WordClasses::normalized(Representative ideal) const {
  auto& [a, b, c] = ideal;
  const std::int64_t gap = std::max(a, root_) - b;
  const std::int64_t t = gap / (2 * a) - (gap % (2 * a) < 0 ? 1 : 0);
  c += t * (b + a * t);
  b += 2 * a * t;
  return ideal;
}

Representative WordClasses::neighbour(const Representative& ideal) const {
  return normalized(flipped(ideal));
}

Representative WordClasses::reduced(Representative ideal) const {
  const auto is_done = [&] {
    const auto& [a, b, c] = ideal;
    return is_real() ? a <= root_ && 2 * a - b <= root_ : a < c || (a == c && b >= 0);
  };
  for (ideal = normalized(ideal); !is_done();) {
    ideal = neighbour(ideal);
  }
  return ideal;
}

/// With s = (b₁ + b₂)/2 and e = gcd(a₁, a₂, s) ≡ ya₂ + zs mod a₁, the product is (e, uv, b₂ + 2kv)
/// for u = a₁/e, v = a₂/e and k ≡ y(s − b₂) − zc₂ mod u. No term has more than three factors of
/// size 10⁶, or is above 10⁶·|c₂|, so all stay below 2⁶².
Representative WordClasses::multiply(const Representative& left,
                                     const Representative& right) const {
  const std::int64_t s = (left.b + right.b) / 2;
  auto [e, y] = gcd_with_factor(right.a, left.a);
  std::int64_t z = 0;
  std::int64_t u = left.a;
  std::int64_t v = right.a;
  if (e > 1) {
    const GcdWithFactor second = gcd_with_factor(s, e);
    z = second.factor;
    y *= (second.gcd - z * s) / e;
    e = second.gcd;
    u /= e;
    v /= e;
  }
  const std::int64_t k = (y * (s - right.b) - z * right.c) % u;
  return reduced({u * v, right.b + 2 * k * v, (right.c * e + k * (right.b + k * v)) / u});
}

Representative WordClasses::power(Representative base, std::uint64_t exponent) const {
  Representative result = one();
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) {
      result = multiply(result, base);
    }
    base = multiply(base, base);
  }
  return result;
}

/// Each class has an ideal (1, a, b) with a² ≤ −D/3, or a² ≤ D/4 as a|c| < D/4 when reduced. It is
/// the product of the invertible (1, q, b) over the prime powers q of a. Unless p divides D, those
/// over p are powers of one prime ideal; and replacing b by −b only inverts the class.
std::vector<Representative> WordClasses::generators() const {
  const auto bound =
      static_cast<std::int64_t>(n_sqrt(is_real() ? discriminant_ / 4 : -discriminant_ / 3));
  free_caches_at_thread_exit();
  std::vector<Representative> ideals;
  if (bound >= 2 && (discriminant_ & 7) == 1) {
    ideals.push_back(reduced(with_norm(2, 1)));
  }
  for (std::int64_t p = 2; p <= bound; p = static_cast<std::int64_t>(n_nextprime(p, 1))) {
    const std::int64_t residue = (discriminant_ % p + p) % p;
    if (residue == 0) {
      // Then p divides b, so the form is primitive exactly if p does not divide c.
      for (std::int64_t q = p; q <= bound; q *= p) {
        for (std::int64_t b = 0; b <= q; b += p) {
          if ((b * b - discriminant_) % (4 * q) == 0 && with_norm(q, b).c % p != 0) {
            ideals.push_back(reduced(with_norm(q, b)));
          }
        }
      }
    } else if (p > 2) {
      if (const auto b = static_cast<std::int64_t>(n_sqrtmod(residue, p)); b != 0) {
        ideals.push_back(reduced(with_norm(p, (b - discriminant_) % 2 == 0 ? b : p - b)));
      }
    }
  }
  return ideals;
}

}  // namespace qrefine::optimized
