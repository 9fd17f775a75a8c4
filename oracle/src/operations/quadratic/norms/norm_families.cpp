#include "operations/quadratic/norms/norm_families.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"
#include "qrefine/reference/units.hpp"
#include "reference/quadratic/norms/prime_ideals.hpp"

namespace qrefine::oracle {
namespace {

/// Half of them have a conductor by construction.
reference::Order draw_either_order(Source& source, unsigned bits) {
  const Integer conductor = source.one_in(2) ? Integer(1) : draw_conductor(source, 6);
  return draw_order(source, bits, conductor);
}

/// A product of powers of prime ideals over the given numbers, where they avoid the conductor.
Json factor_request(Source& source, const reference::Order& order,
                    const std::vector<Integer>& primes, unsigned most_exponent) {
  reference::Ideal ideal = unit_ideal(order);
  for (const Integer& p : primes) {
    if (!divides_conductor(p, order)) {
      std::vector<reference::Ideal> over_p =
          primitive_ideals(order, static_cast<unsigned>(p.get_ui()));
      over_p.push_back(integer_ideal(order, p));
      const reference::Ideal prime = source.pick(over_p);
      ideal = product(ideal, power(prime, source.between(1, most_exponent)));
    }
  }
  return Json::object({{"D", to_json(order.discriminant())}, {"ideal", to_json(ideal)}});
}

std::vector<Integer> draw_primes(Source& source, unsigned most, unsigned bits) {
  std::vector<Integer> primes;
  for (unsigned count = source.between(1, most); count > 0; --count) {
    primes.push_back(next_prime(source.natural(bits)));
  }
  return primes;
}

Json factor_small_primes(Source& source, unsigned bits) {
  const reference::Order order = draw_either_order(source, std::min(bits, 256U));
  const std::vector<Integer> primes = draw_primes(source, 5, std::min(bits, 4U));
  return factor_request(source, order, primes, bits > 4 ? 3 : 1);
}

Json factor_ramified(Source& source, unsigned bits) {
  const std::vector<Integer> primes = draw_primes(source, 3, 2);
  const Integer rest = draw_discriminant(source, std::min(bits, 64U));
  const Integer discriminant = 4 * rest * primes.front() * source.pick(std::array{1, -1, 2, 25});
  return factor_request(source,
                        reference::Order(reference::is_square(discriminant) ? rest : discriminant),
                        primes, 3);
}

Json factor_high_powers(Source& source, unsigned bits) {
  const reference::Order order = draw_either_order(source, std::min(bits, 64U));
  const std::vector<Integer> primes = draw_primes(source, 2, 3);
  return factor_request(source, order, primes, std::min(4 * bits - 5, 70U));
}

Json factor_larger_primes(Source& source, unsigned bits) {
  const reference::Order order = draw_either_order(source, std::min(bits, 64U));
  std::vector<Integer> primes = draw_primes(source, 3, std::min(bits, 10U));
  if (bits > 8 && source.one_in(4)) {  // Past the optimized engine's trial division.
    primes = {next_prime(32768 + source.natural(8)), next_prime(32768 + source.natural(8))};
  }
  return factor_request(source, order, primes, bits > 4 ? 6 : 1);
}

/// The unit ideal, or an ideal whose b is not reduced.
Json factor_odd_shapes(Source& source, unsigned bits) {
  Json request = factor_small_primes(source, bits);
  Triple ideal = read_triple(Field::request(request)["ideal"]);
  if (source.one_in(3)) {
    ideal = {1, 1, ideal.b};
  }
  ideal.b += 2 * ideal.a * source.integer(3);
  return request.set("ideal", to_json(ideal));
}

/// The reference enumerates about √(|n|·ε/|D|) values. This keeps ε below 2^14.
reference::Order draw_order_with_small_unit(Source& source, unsigned bits, const Integer& f) {
  for (int attempt = 0; attempt < 6; ++attempt) {
    reference::Order order = draw_order(source, std::min(bits, 10U - attempt), f);
    const std::optional<reference::Element> unit = fundamental_unit(order);
    if (!unit || unit->x() < (norm(*unit) == 1 ? 8192 : 64)) {
      return order;
    }
  }
  const Integer t = source.between(1, 4) * f;  // t + √(t² + 1) is a unit of the order.
  return reference::Order(source.one_in(2) && f < 16 ? 4 * (t * t + 1) : Integer(-4 * t * t));
}

/// The norm of an element of the order, of about `bits` bits unless D is longer.
Integer draw_norm(Source& source, const Integer& discriminant, unsigned bits) {
  const Integer y = source.natural(2);
  const Integer x = 2 * source.natural(bits / 2) + y * (discriminant % 2);
  return (x * x - y * y * discriminant) / 4;
}

Json equation(const Integer& discriminant, const Integer& n) {
  return Json::object({{"D", to_json(discriminant)}, {"n", to_json(n)}});
}

Json equation_with_solutions(Source& source, unsigned bits) {
  const Integer f = source.one_in(2) ? 1 : source.between(2, 4);
  const Integer discriminant = draw_order_with_small_unit(source, bits, f).discriminant();
  const Integer n = draw_norm(source, discriminant, std::min(bits, 12U));
  const Integer m = source.between(1, 6);
  return equation(discriminant, n * m * m);
}

Json equation_with_small_side(Source& source, unsigned bits) {
  const Integer f = source.one_in(2) ? 1 : source.between(2, 4);
  const Integer discriminant = draw_order_with_small_unit(source, bits, f).discriminant();
  return equation(discriminant, source.integer(source.one_in(2) ? 2 : std::min(bits, 6U)));
}

Json equation_at_conductor(Source& source, unsigned bits) {
  const Integer f = source.pick(std::array{2, 3, 4, 5, 6, 8, 9, 12, 16, 27});
  const Integer discriminant = draw_order_with_small_unit(source, bits / 4, f).discriminant();
  Integer n = source.one_in(2) ? Integer(f * f) : Integer(1);
  for (unsigned count = source.below(bits > 4 ? 6 : 2); count > 0; --count) {
    n *= source.pick(std::array{2, 2, 3, 5, -1});
  }
  return equation(discriminant, n);
}

Json equation_with_roots_of_unity(Source& source, unsigned bits) {
  const Integer discriminant = source.pick(std::array{-3, -4, -3, -4, -12, -16, -27, -36});
  const Integer n = draw_norm(source, discriminant, std::min(bits, 10U));
  return equation(discriminant, n * draw_norm(source, discriminant, std::min(bits, 10U)));
}

Json equation_with_real_units(Source& source, unsigned bits) {
  const Integer t = source.positive(std::min(bits, 5U));
  const Integer discriminant = source.one_in(2) ? Integer(t * t + 4) : Integer(t * (t + 4));
  const Integer n = draw_norm(source, discriminant, std::min(bits, 10U));
  return equation(discriminant, n * source.pick(std::array{1, -1, 4, -9}));
}

Json equation_not_in_field(Source& source, unsigned bits) {
  return equation_with_small_side(source, bits).set("field", Json::boolean(false));
}

Json equation_in_field(Source& source, unsigned bits) {
  const Integer discriminant = draw_either_order(source, std::min(bits, 12U)).discriminant();
  Integer n = source.integer(source.one_in(3) ? 2 : std::min(bits, 10U));
  if (source.one_in(2)) {
    n = draw_norm(source, discriminant, std::min(bits, 12U));
    for (const int p : {2, 3, 5}) {  // A solution then needs a denominator.
      n /= n % (p * p) == 0 ? p * p : 1;
    }
  }
  return equation(discriminant, n).set("field", Json::boolean(true));
}

}  // namespace

std::vector<Family> factor_families() {
  return {
      {"small_primes", "A split prime is confused with its conjugate, or 2 is mishandled.",
       factor_small_primes},
      {"ramified", "A prime of D is taken for a prime of the conductor, or counted once in (p).",
       factor_ramified},
      {"high_powers", "Exponents are lost once the index passes a machine word.",
       factor_high_powers},
      {"larger_primes", "Square roots modulo p are wrong, or a composite is taken for a prime.",
       factor_larger_primes},
      {"unreduced-b", "The unit ideal is refused, or 0 <= b < 2a is assumed.", factor_odd_shapes},
  };
}

std::vector<Family> norm_equation_families() {
  return {
      {"imprimitive", "Solutions with a common factor are left out.", equation_with_solutions},
      {"small_n", "n = 0, units or negative n are mishandled.", equation_with_small_side},
      {"conductor",
       "Solutions that share primes with the conductor are lost or lie outside the order.",
       equation_at_conductor},
      {"roots_of_unity", "Orbits are taken under the roots of unity of the wrong order.",
       equation_with_roots_of_unity},
      {"real_units", "A unit of norm -1 is ignored, or used to identify solutions.",
       equation_with_real_units},
      {"field", "No solution in the order is taken for none in the field.", equation_in_field},
      {"field-false", "The key \"field\" is looked for, but its value is not read.",
       equation_not_in_field},
  };
}

}  // namespace qrefine::oracle
