#include "drawing/draw.hpp"

#include <array>

namespace qrefine::oracle {

reference::Order draw_order(Source& source, unsigned bits, const Integer& conductor) {
  return reference::Order(draw_discriminant_of_sign(source, bits, 0, conductor));
}

Integer draw_word_boundary(Source& source) {
  const Integer edge = Integer(1) << source.pick(std::array{31U, 32U, 63U, 64U});
  const unsigned reach = source.one_in(3) ? 10 : 1;
  const Integer offset = source.integer(reach);
  return edge + offset - source.below(2);
}

std::vector<reference::Ideal> primitive_ideals(const reference::Order& order, unsigned a) {
  const auto residue = mpz_fdiv_ui(order.discriminant().get_mpz_t(), 4UL * a);
  std::vector<reference::Ideal> ideals;
  for (unsigned long b = 0; b < 2UL * a; ++b) {
    if (b * b % (4UL * a) == residue) {
      ideals.emplace_back(order, 1, a, b);
    }
  }
  return ideals;
}

reference::Ideal integer_ideal(const reference::Order& order, const Integer& n) {
  return {order, n, 1, order.discriminant()};
}

reference::Ideal draw_small_ideal(Source& source, const reference::Order& order) {
  for (int attempt = 0; attempt < 8; ++attempt) {
    auto ideals = primitive_ideals(order, source.between(2, 40));
    if (source.restrictions().has(Property::invertible)) {
      std::erase_if(ideals, [](const reference::Ideal& ideal) { return !is_invertible(ideal); });
    }
    if (!ideals.empty()) {
      const reference::Ideal ideal = source.pick(ideals);
      return {order, source.one_in(4) ? source.between(2, 6) : 1, ideal.a(), ideal.b()};
    }
  }
  return integer_ideal(order, source.between(2, 6));
}

reference::Ideal draw_principal_ideal(Source& source, const reference::Order& order,
                                      unsigned bits) {
  for (;;) {
    const Integer y = source.positive(source.one_in(2) ? 1 : bits / 2);
    const Integer x = 2 * source.integer(bits) + y * (order.discriminant() % 2);
    reference::Ideal ideal = generated_ideal(order, {to_engine(order, Coordinates{x, y, 2})});
    if (ideal.m() * ideal.a() > 1) {
      return ideal;
    }
  }
}

reference::Ideal conductor_ideal(const reference::Order& order, const Integer& f) {
  return {order, 1, f, order.discriminant() / f};
}

reference::Ideal draw_hidden_ideal(Source& source, const reference::Order& order,
                                   const Integer& f) {
  // The principal ideal of (ft + √D)/2 has the index f²|t² - D/f²|/4. Keep its part over f.
  const Integer over = order.discriminant() / (f * f);
  const Integer t = 2 * source.natural(static_cast<unsigned>(bit_length(f))) + over % 2;
  const Integer whole = abs(f * f * (t * t - over) / 4);
  Integer rest = whole;
  while (gcd(rest, f) > 1) {
    rest /= gcd(rest, f);
  }
  return {order, 1, whole / rest, f * t};
}

}  // namespace qrefine::oracle
