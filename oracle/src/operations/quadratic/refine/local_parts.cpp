#include "operations/quadratic/refine/local_parts.hpp"

#include <map>
#include <utility>

#include "protocol/remainders.hpp"

namespace qrefine::oracle {

Integer raised_integer(const Integer& base, unsigned long exponent) {
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

std::vector<reference::Order> stand_in_orders(const Integer& discriminant,
                                              std::vector<Integer> moduli) {
  for (Integer& modulus : moduli) {
    modulus *= 4;
  }
  std::vector<Integer> remainders = tree_remainders(discriminant, moduli);
  std::vector<reference::Order> orders;
  orders.reserve(moduli.size());
  for (std::size_t i = 0; i < moduli.size(); ++i) {
    if (reference::is_square(remainders[i])) {
      remainders[i] -= moduli[i];
    }
    orders.emplace_back(std::move(remainders[i]));
  }
  return orders;
}

std::vector<reference::Ideal> local_parts(const Integer& discriminant,
                                          std::span<const Place> places, unsigned precision) {
  std::vector<Integer> powers;
  std::map<const Triple*, std::vector<Integer>> moduli;
  for (const auto& [ideal, modulus] : places) {
    powers.push_back(raised_integer(modulus, precision));
    moduli[ideal].emplace_back(2 * modulus);
  }
  const std::vector<reference::Order> orders = stand_in_orders(discriminant, std::move(powers));

  // The generators are ma and (mb + m√D)/2, and N·O holds 2N/2 and 2N√D/2.
  struct Remainders {
    std::vector<Integer> ma, mb, m;
    std::size_t used = 0;
  };
  std::map<const Triple*, Remainders> remainders;
  for (const auto& [ideal, doubled] : moduli) {
    remainders[ideal] = {tree_remainders(least_integer(*ideal), doubled),
                         tree_remainders(ideal->m * ideal->b, doubled),
                         tree_remainders(ideal->m, doubled)};
  }
  const int delta = mpz_odd_p(discriminant.get_mpz_t()) != 0 ? 1 : 0;
  std::vector<reference::Ideal> parts;
  parts.reserve(places.size());
  for (std::size_t i = 0; i < places.size(); ++i) {
    const auto& [ideal, n] = places[i];
    Remainders& of = remainders[ideal];
    const std::size_t k = of.used++;
    const reference::Module lattice(
        orders[i].discriminant(),
        {{2 * n, 0}, {2 * of.ma[k], 0}, {of.mb[k], of.m[k]}, {delta * n, n}}, 2);
    parts.emplace_back(orders[i], lattice);
  }
  return parts;
}

// The lift of (1, a, b) contains a. Modulo a, its generators depend only on d and D modulo 4a.
std::vector<Triple> lifted_triples(const std::vector<Triple>& ideals, const Integer& d,
                                   const Integer& discriminant) {
  std::vector<Integer> moduli;
  moduli.reserve(ideals.size());
  for (const Triple& ideal : ideals) {
    moduli.emplace_back(4 * ideal.a);
  }
  const std::vector<Integer> indices = tree_remainders(d, moduli);
  const std::vector<reference::Order> orders = stand_in_orders(discriminant, moduli);
  std::vector<Triple> lifted;
  lifted.reserve(ideals.size());
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    const Integer& short_d = indices[i] == 0 ? moduli[i] : indices[i];
    const reference::Order order(short_d * short_d * orders[i].discriminant());
    lifted.push_back(
        to_triple(lift(reference::Ideal(order, 1, ideals[i].a, ideals[i].b), orders[i])));
    lifted.back().m *= ideals[i].m;
  }
  return lifted;
}

}  // namespace qrefine::oracle
