#include "operations/quadratic/norms/solution_count.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "qrefine/reference/error.hpp"
#include "qrefine/reference/norms.hpp"
#include "qrefine/reference/units.hpp"
#include "reference/quadratic/norms/prime_ideals.hpp"

namespace qrefine::oracle {
namespace {

/// The ideals of prime index p, from the square roots of D modulo p.
std::set<reference::Ideal> ideals_of_prime_index(const reference::Order& order, const Integer& p) {
  const Integer& discriminant = order.discriminant();
  const Integer root = square_root_modulo_prime(discriminant, p);
  std::set<reference::Ideal> ideals;
  for (const Integer& b : std::vector<Integer>{root, root + p, -root, -root + p}) {
    if (reference::divides(4 * p, b * b - discriminant)) {
      ideals.emplace(order, 1, p, b);
    }
  }
  return ideals;
}

/// Away from the conductor they are the products of prime ideals.
std::vector<reference::Ideal> products_of_index(const reference::Order& order, const Integer& p,
                                                unsigned long exponent) {
  const std::set<reference::Ideal> primes = ideals_of_prime_index(order, p);
  std::vector<reference::Ideal> ideals;
  if (primes.empty() && exponent % 2 == 0) {
    ideals.push_back(power(reference::Ideal(order, p, 1, order.discriminant()), exponent / 2));
  }
  reference::require_short_search(Integer(primes.size() / 2) * exponent * exponent * bit_length(p));
  for (unsigned long i = 0; !primes.empty() && i <= (primes.size() == 2 ? exponent : 0); ++i) {
    ideals.push_back(product(power(*primes.begin(), i), power(*primes.rbegin(), exponent - i)));
  }
  return ideals;
}

/// At the conductor, each primitive ideal of index pᵏ⁺¹ lies in one of index pᵏ.
std::vector<reference::Ideal> lifts_of_index(const reference::Order& order, const Integer& p,
                                             unsigned long exponent) {
  std::vector<reference::Ideal> ideals;
  std::vector<Integer> middles = {reference::mod(order.discriminant(), 2)};
  Integer a = 1;
  Integer steps = 0;
  for (unsigned long k = 0; k <= exponent && !middles.empty(); ++k, a *= p) {
    Integer m;
    mpz_pow_ui(m.get_mpz_t(), p.get_mpz_t(), (exponent - k) / 2);
    reference::require_short_search(steps += p * middles.size());
    for (const Integer& b : std::exchange(middles, {})) {
      if (const reference::Ideal ideal(order, m, a, b);
          k % 2 == exponent % 2 && is_invertible(ideal)) {
        ideals.push_back(ideal);
      }
      for (Integer next = b; k < exponent && next < 2 * a * p; next += 2 * a) {
        if (reference::divides(4 * a * p, next * next - order.discriminant())) {
          middles.push_back(next);
        }
      }
    }
  }
  return ideals;
}

/// An orbit is a principal ideal of index |n| with a generator whose norm has the sign of n.
/// This needs the primes of n, but neither a small n nor a small unit.
std::size_t count_principal_ideals(const reference::Order& order, const Integer& n,
                                   PrimeJudge& judge) {
  const std::optional<reference::Element> unit = fundamental_unit(order);
  const std::size_t cost = bit_length(n) + bit_length(order.discriminant()) +
                           (unit ? bit_length(unit->x().get_num()) : 0);
  std::vector<reference::Ideal> ideals = {unit_ideal(order)};
  for (const auto& [p, exponent] : judge.factors_of(n)) {
    const std::vector<reference::Ideal> choices = divides_conductor(p, order)
                                                      ? lifts_of_index(order, p, exponent)
                                                      : products_of_index(order, p, exponent);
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

/// The primes that divide n an odd number of times.
std::vector<Integer> odd_primes_of(const Integer& n, PrimeJudge& judge) {
  std::vector<Integer> primes;
  for (const auto& [prime, exponent] : judge.factors_of(n)) {
    if (exponent % 2 == 1) {
      primes.push_back(prime);
    }
  }
  return primes;
}

}  // namespace

std::size_t count_orbits(const reference::Order& order, const Integer& n, PrimeJudge& judge) {
  try {
    return solve_norm_equation(order, n).size();
  } catch (const reference::Error&) {
    return count_principal_ideals(order, n, judge);  // The enumeration is too long.
  }
}

// Legendre's theorem for x² − dy² = kz², with d and k squarefree.
bool is_field_norm(const reference::Order& order, const Integer& n, PrimeJudge& judge) {
  if (reference::is_square(n) || (n < 0 && order.discriminant() < 0)) {
    return n >= 0;
  }
  const std::vector<Integer> of_d = odd_primes_of(order.discriminant(), judge);
  const std::vector<Integer> of_k = odd_primes_of(n, judge);
  const auto times = [](const Integer& x, const Integer& y) -> Integer { return x * y; };
  const Integer d =
      std::accumulate(of_d.begin(), of_d.end(), Integer(sgn(order.discriminant())), times);
  const Integer k = std::accumulate(of_k.begin(), of_k.end(), Integer(sgn(n)), times);
  const Integer g = gcd(d, k);
  const auto has_root_at = [&](const Integer& p) {
    const Integer square = g % p == 0 ? Integer(-d * k / (g * g)) : k % p == 0 ? d : k;
    return p == 2 || mpz_legendre(square.get_mpz_t(), p.get_mpz_t()) != -1;
  };
  return std::ranges::all_of(of_d, has_root_at) && std::ranges::all_of(of_k, has_root_at);
}

}  // namespace qrefine::oracle
