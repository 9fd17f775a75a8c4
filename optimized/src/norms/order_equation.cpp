// Two elements of norm n lie in one orbit exactly when they generate one ideal. So the orbits are
// the principal ideals of index |n| that have a generator of the right sign, and these are among
// the products of invertible ideals of prime power index.

#include <algorithm>
#include <string>
#include <tuple>

#include "ideals/unchecked.hpp"
#include "integers/gmp_calls.hpp"
#include "norms/local_ideals.hpp"
#include "qrefine/optimized/norms.hpp"
#include "qrefine/optimized/units.hpp"

namespace qrefine::optimized {
namespace {

/// The element (x + y√D)/2 of the order.
struct Halves {
  explicit Halves(const Element& element)
      : x(element.x * 2 / element.z), y(element.y * 2 / element.z) {}

  Halves times(const Halves& other, const Integer& discriminant) const {
    return Halves({x * other.x + y * other.y * discriminant, x * other.y + y * other.x, 4});
  }
  Halves conjugate() const { return Halves({x, -y, 2}); }
  Halves right_of_zero() const {
    return std::tie(x, y) < std::tuple(0, 0) ? Halves({-x, -y, 2}) : *this;
  }
  int sign_of_norm(const Integer& discriminant) const {
    return x * x > y * y * discriminant ? 1 : -1;
  }

  Element lowest_terms() const {
    return is_odd(x) || is_odd(y) ? Element{x, y, 2} : Element{x / 2, y / 2, 1};
  }

  bool operator<(const Halves& other) const {
    const int by_size = mpz_cmpabs(raw(y), raw(other.y));
    return by_size != 0 ? by_size < 0 : std::tie(other.x, other.y) < std::tie(x, y);
  }

  Integer x;
  Integer y;
};

/// A unit that generates all units together with −1.
Halves generating_unit(const Order& order) {
  if (const auto fundamental = fundamental_unit(order)) {
    return Halves(*fundamental);
  }
  return Halves(torsion(order) == 2 ? Element{1} : Element{torsion(order) == 6 ? 1 : 0, 1, 2});
}

/// In a real order |y| falls and then rises along the orbit. In an imaginary one the two neighbours
/// are all of it, up to sign.
Halves first_of_orbit(const Halves& element, const Halves& unit, const Integer& discriminant) {
  Halves best = element.right_of_zero();
  for (const Halves& step : {unit, unit.conjugate()}) {
    for (Halves next = best.times(step, discriminant).right_of_zero(); next < best;
         next = best.times(step, discriminant).right_of_zero()) {
      best = next;
    }
  }
  return best;
}

[[noreturn]] void refuse_candidates(std::size_t most) {
  throw Error("limit", "the equation may have too many solutions: more than " +
                           std::to_string(most) + " ideals of index |n| would have to be tested");
}

/// The invertible ideals of index |n|. Reducing one takes time quadratic in the lengths.
std::vector<Ideal> candidate_ideals(const Order& order, const Integer& n) {
  const std::size_t words = std::max(limb_count(n), limb_count(order.discriminant()));
  const std::size_t most = std::clamp<std::size_t>((1UL << 26) / (words * words), 2, 1UL << 17);
  std::vector<std::vector<Ideal>> choices;
  std::size_t room = most;
  for (const PrimePower& part : factor_integer(n)) {
    choices.push_back(invertible_ideals(order, part, room));
    if (choices.back().empty()) {
      return {};
    }
    room /= choices.back().size();
  }
  if (room == 0) {
    refuse_candidates(most);
  }
  std::vector<Ideal> ideals = {unit_ideal(order)};
  for (const std::vector<Ideal>& parts : choices) {
    for (const Ideal& ideal : std::exchange(ideals, {})) {
      for (const Ideal& part : parts) {
        ideals.push_back(product(order, ideal, part));
      }
    }
  }
  return ideals;
}

}  // namespace

std::vector<Element> solve_norm_equation(const Order& order, const Integer& n) {
  const Integer& discriminant = order.discriminant();
  if (n == 0) {
    return {Element{}};
  }
  if (n < 0 && discriminant < 0) {
    return {};
  }
  if (bit_count(n) > 65536) {
    throw Error("limit", "n has more than 65536 bits");
  }
  const std::vector<Ideal> candidates = candidate_ideals(order, n);
  if (candidates.empty()) {
    return {};
  }
  const Halves unit = generating_unit(order);
  // A test walks a cycle, whose length is about that of the unit.
  if (const std::size_t most = (1UL << 25) / bit_count(unit.x); candidates.size() > most) {
    refuse_candidates(most);
  }
  const bool can_change_sign = unit.sign_of_norm(discriminant) < 0;
  const Halves positive_unit = can_change_sign ? unit.times(unit, discriminant) : unit;

  std::vector<Halves> solutions;
  for (const Ideal& ideal : candidates) {
    // Of two conjugate ideals only the one with b < a is tested.
    const auto found = ideal.b() <= ideal.a() ? principal_generator(order, ideal) : std::nullopt;
    if (!found) {
      continue;
    }
    Halves generator(*found);
    if (generator.sign_of_norm(discriminant) != sgn(n)) {
      if (!can_change_sign) {
        continue;
      }
      generator = generator.times(unit, discriminant);
    }
    generator = first_of_orbit(generator, positive_unit, discriminant);
    solutions.push_back(generator);
    if (ideal.b() != 0 && ideal.b() != ideal.a()) {
      solutions.push_back(first_of_orbit(generator.conjugate(), positive_unit, discriminant));
    }
  }
  std::sort(solutions.begin(), solutions.end());
  std::vector<Element> elements;
  elements.reserve(solutions.size());
  for (const Halves& solution : solutions) {
    elements.push_back(solution.lowest_terms());
  }
  return elements;
}

}  // namespace qrefine::optimized
