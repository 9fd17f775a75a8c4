#include "operations/quadratic/norms/solution_count.hpp"

#include <algorithm>
#include <utility>

#include "qrefine/reference/error.hpp"
#include "qrefine/reference/norms.hpp"
#include "qrefine/reference/units.hpp"
#include "reference/integers/trial_division.hpp"
#include "reference/quadratic/norms/prime_ideals.hpp"

namespace qrefine::oracle {
namespace {

std::vector<reference::Ideal> invertible_of_index(const reference::Order& order,
                                                  const reference::PrimePower& index) {
  Integer a;
  mpz_pow_ui(a.get_mpz_t(), index.prime.get_mpz_t(), index.exponent);
  std::vector<reference::Ideal> ideals;
  for (Integer m = 1; a > 0; m *= index.prime, a /= index.prime * index.prime) {
    std::ranges::copy_if(ideals_with(order, m, a), std::back_inserter(ideals),
                         reference::is_invertible);
  }
  return ideals;
}

/// An orbit is a principal ideal of index |n| with a generator whose norm has the sign of n.
/// This needs small prime powers in n, but neither a small n nor a small unit.
std::size_t count_principal_ideals(const reference::Order& order, const Integer& n) {
  const std::optional<reference::Element> unit = fundamental_unit(order);
  const std::size_t cost = bit_length(n) + bit_length(order.discriminant()) +
                           (unit ? bit_length(unit->x().get_num()) : 0);
  std::vector<reference::Ideal> ideals = {unit_ideal(order)};
  for (const reference::PrimePower& part : reference::trial_division(n)) {
    const std::vector<reference::Ideal> choices = invertible_of_index(order, part);
    reference::require_short_search(Integer(cost) * ideals.size() * choices.size());
    for (const reference::Ideal& ideal : std::exchange(ideals, {})) {
      for (const reference::Ideal& choice : choices) {
        ideals.push_back(product(ideal, choice));
      }
    }
  }
  const bool has_both_signs = unit && norm(*unit) < 0;
  return std::ranges::count_if(ideals, [&](const reference::Ideal& ideal) {
    const std::optional<reference::Element> generator = principal_generator(ideal);
    return generator && (has_both_signs || norm(*generator) == n);
  });
}

/// Whether n is a square modulo the squarefree modulus.
bool is_square_modulo(const Integer& n, const Integer& modulus) {
  return std::ranges::all_of(reference::trial_division(modulus), [&n](const auto& part) {
    return part.prime == 2 || mpz_legendre(n.get_mpz_t(), part.prime.get_mpz_t()) != -1;
  });
}

}  // namespace

std::size_t count_orbits(const reference::Order& order, const Integer& n) {
  try {
    return solve_norm_equation(order, n).size();
  } catch (const reference::Error&) {
    return count_principal_ideals(order, n);  // The enumeration is too long.
  }
}

// Legendre's theorem for x² − dy² = kz², with d and k squarefree.
bool is_field_norm(const reference::Order& order, const Integer& n) {
  if (reference::is_square(n) || (n < 0 && order.discriminant() < 0)) {
    return n >= 0;
  }
  const Integer d = reference::squarefree_part(order.discriminant());
  const Integer k = reference::squarefree_part(n);
  const Integer g = gcd(d, k);
  return is_square_modulo(d, k) && is_square_modulo(k, d) && is_square_modulo(-d * k / (g * g), g);
}

}  // namespace qrefine::oracle
