// The maximal order, by Zassenhaus's Round 2.

#include "integers/flint_calls.hpp"
#include "reference/fields/ideals/order.hpp"
#include "reference/linear/hermite.hpp"

namespace qrefine::reference::any_degree {
namespace {

Vector residues(const Order& order, const Element& element, const Integer& prime) {
  Vector result = coordinates(order.module(), element).value();
  for (Integer& entry : result) {
    entry = mod(entry, prime);
  }
  return result;
}

/// The coordinates of a power in O/pO.
Vector power_residues(const Order& order, const Element& base, const Integer& exponent,
                      const Integer& prime) {
  if (exponent == 1) {
    return residues(order, base, prime);
  }
  const Element root =
      combination(order.module(), power_residues(order, base, exponent / 2, prime));
  return residues(order, exponent % 2 == 0 ? root * root : root * root * base, prime);
}

}  // namespace

// For a power q ≥ n of p, the map α → α^q is linear on O/pO, and kills just the nilpotent elements.
Module radical(const Order& order, const Integer& prime) {
  const std::size_t n = order.field().degree();
  Integer q = prime;
  while (q < n) {
    q *= prime;
  }
  std::vector<Vector> columns;
  for (const Element& member : order.module().basis()) {
    columns.push_back(power_residues(order, member, q, prime));
  }
  for (std::size_t i = 0; i < n; ++i) {
    columns.emplace_back(n)[i] = prime;
  }
  const Matrix solutions = kernel(Matrix::from_columns(n, columns));
  std::vector<Element> generators;
  for (std::size_t j = 0; j < solutions.columns(); ++j) {
    Vector solution = solutions.column(j);
    solution.resize(n);
    generators.push_back(combination(order.module(), solution));
  }
  return {order.field(), generators};
}

// Pohst and Zassenhaus: an order is maximal at p exactly when it is the ring of its radical.
Order maximal_at(Order order, const Integer& prime) {
  for (;;) {
    const Order larger = multiplier_ring(radical(order, prime));
    if (larger == order) {
      return order;
    }
    order = larger;
  }
}

Order maximal_order(const Order& order) {
  Order result = order;
  for (const Integer& prime : repeated_primes(discriminant(order.module()).get_num())) {
    result = maximal_at(result, prime);
  }
  return result;
}

}  // namespace qrefine::reference::any_degree
