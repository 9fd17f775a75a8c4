// The formulas of ideals/, on machine words.

#include "quadratic/refine/word_ideals.hpp"

#include <cstdlib>
#include <tuple>

#include "integers/gmp_calls.hpp"
#include "quadratic/ideals/unchecked.hpp"

namespace qrefine::optimized {
namespace {

DoubleWord wide_product(Word x, Word y) { return static_cast<DoubleWord>(x) * y; }

WordIdeal in_words(const Ideal& ideal) {
  return {static_cast<Word>(low_limb(ideal.m())), static_cast<Word>(low_limb(ideal.a())),
          static_cast<Word>(low_limb(ideal.b()))};
}

/// c = (b² − D)/4a, of size below a + |D|/4 < 2⁶³.
Word word_third_coefficient(const WordIdeal& x, Word discriminant) {
  return static_cast<Word>(((wide_product(x.b, x.b) - discriminant) >> 2) / x.a);
}

Word word_form_content(const WordIdeal& x, Word discriminant) {
  const Word g = word_gcd(x.a, x.b);
  return g == 1 ? 1 : word_gcd(g, std::abs(word_third_coefficient(x, discriminant)));
}

bool word_contains(const WordIdeal& outer, const WordIdeal& inner) {
  const Word n = inner.m / outer.m;
  return n * outer.m == inner.m && n * inner.a % outer.a == 0 &&
         word_residue(wide_product(n, (inner.b - outer.b) / 2), outer.a) == 0;
}

}  // namespace

std::optional<WordIdeals> WordIdeals::holding(const Order& order, std::span<const Ideal> ideals,
                                              std::size_t bits) {
  if (bit_count(order.discriminant()) > 63) {
    return std::nullopt;
  }
  WordIdeals domain(order.discriminant().get_si());
  for (const Ideal& ideal : ideals) {
    if (bit_count(ideal.m()) > 31 || bit_count(ideal.a()) > 62) {
      return std::nullopt;
    }
    const WordIdeal x = in_words(ideal);
    const Word content = word_form_content(x, domain.discriminant_);
    const DoubleWord index = wide_product(x.m * x.m, x.a);
    if (index >> bits != 0 || (index * content) >> bits != 0) {
      return std::nullopt;
    }
    domain.total_lift_ *= content / word_gcd(content, domain.total_lift_);
  }
  domain.discriminant_ /= domain.total_lift_ * domain.total_lift_;
  return domain;
}

WordIdeal WordIdeals::load(const Ideal& ideal) const {
  WordIdeal x = in_words(ideal);
  if (total_lift_ != 1) {
    lift(x, total_lift_);
  }
  return x;
}

Ideal WordIdeals::unload(const WordIdeal& ideal) {
  return Unchecked::ideal(ideal.m, ideal.a, ideal.b);
}

bool WordIdeals::less(const WordIdeal& x, const WordIdeal& y) {
  return std::tuple(x.m * x.m * x.a, x.m, x.b) < std::tuple(y.m * y.m * y.a, y.m, y.b);
}

std::optional<WordIdeal> WordIdeals::common(const WordIdeal& x, const WordIdeal& y) {
  // The sum contains m·a of either ideal.
  const Word least = word_gcd(x.m * x.a, y.m * y.a);
  if (least == 1) {
    return std::nullopt;
  }
  const auto [m, u, v] = word_bezout(x.m, y.m);
  const Word modulus = least / m;
  const Word gap = word_residue(wide_product(x.m / m, (x.b - y.b) / 2), modulus);
  const Word a = word_gcd(modulus, word_residue(wide_product(gap, y.m / m), modulus));
  if (a == 1 && m == 1) {
    return std::nullopt;
  }
  return WordIdeal{m, a, word_residue(y.b + 2 * wide_product(u, gap), 2 * a)};
}

WordIdeal WordIdeals::divide(const WordIdeal& x, const WordIdeal& g) const {
  const Word n = x.m / g.m;
  if (x.a % g.a == 0 && (x.b - g.b) / 2 % g.a == 0) {
    // (a₁, b)·(a₂, b) = (a₁a₂, b) when the first factor is invertible.
    const Word a = x.a / g.a;
    return {n, a, x.b % (2 * a)};
  }
  // The product with the conjugate (a, −b) of g. Both are invertible, so the index has no excess.
  const Word s = (x.b - g.b) / 2;
  const WordBezout first = word_bezout(x.a, g.a);
  const WordBezout second = word_bezout(first.gcd, std::abs(s));
  const Word a1 = x.a / second.gcd;
  const Word a2 = g.a / second.gcd;
  const Word v = word_residue(wide_product(first.v, second.u), a1);
  const Word w = s < 0 ? -second.v : second.v;
  const Word step = word_residue(
      wide_product(v, g.b + s) - wide_product(w, word_third_coefficient(g, discriminant_)), a1);
  return {n / a2, a1 * a2, word_residue(2 * a2 * step - g.b, 2 * a1 * a2)};
}

std::uint64_t WordIdeals::remove(WordIdeal& x, const WordIdeal& g) const {
  std::uint64_t exponent = 0;
  do {
    x = divide(x, g);
    ++exponent;
  } while (word_contains(g, x));
  return exponent;
}

std::optional<Word> WordIdeals::enlarge(const WordIdeal& g) {
  const Word d = word_form_content(g, discriminant_);
  if (d == 1) {
    return std::nullopt;
  }
  discriminant_ /= d * d;
  total_lift_ *= d;
  return d;
}

void WordIdeals::lift(WordIdeal& x, Word d) const {
  const Word delta = discriminant_ & 1;
  const WordBezout first = word_bezout(x.a, d);
  const DoubleWord b = wide_product(first.v, x.b) + wide_product(delta * first.u, x.a);
  if (first.gcd == 1) {
    x.b = word_residue(b, 2 * x.a);
    return;
  }
  const auto [g, u, v] =
      word_bezout(first.gcd, static_cast<Word>((x.b + wide_product(d, delta)) / 2));
  const Word c = word_third_coefficient(x, discriminant_ * d * d);
  const Word a = x.a / g * word_gcd(g, std::abs(c)) / g;
  // g·b is needed modulo 2·g·a, which is at most twice the old a.
  const Word modulus = 2 * g * a;
  const DoubleWord scaled = wide_product(u, word_residue(b, modulus)) +
                            v * ((wide_product(delta, x.b) + wide_product(d, discriminant_)) / 2);
  x = {x.m * g, a, word_residue(scaled, modulus) / g};
}

}  // namespace qrefine::optimized
