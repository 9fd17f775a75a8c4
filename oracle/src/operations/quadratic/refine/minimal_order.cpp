// By Lemmas 2.15 and 2.16, the minimal order holds the multiplier ring of every ideal that is made
// from the inputs by sums and exact quotients. So an order that rises only to such rings, until
// the pieces are invertible and coprime, ends at the minimal one.

#include "operations/quadratic/refine/minimal_order.hpp"

#include <algorithm>

#include "operations/quadratic/refine/monoid.hpp"

namespace qrefine::oracle {
namespace {

/// The factor of the ideal that lies over the primes of d.
reference::Ideal part_over(const reference::Ideal& ideal, const Integer& d) {
  const Integer whole = index(ideal);
  Integer rest = whole;
  for (Integer common = gcd(rest, d); common > 1; common = gcd(rest, common * common)) {
    rest /= common;
  }
  const reference::Order& order = ideal.order();
  return sum(ideal, reference::Ideal(order, whole / rest, 1, order.discriminant()));
}

}  // namespace

reference::Order minimal_order(const reference::Order& order,
                               const std::vector<reference::Ideal>& inputs,
                               const reference::Order& sufficient) {
  // The minimal order lies between the two, so only the primes of their index can cause a lift.
  const Integer d = index(sufficient, order);
  std::vector<reference::Ideal> pending;
  pending.reserve(inputs.size());
  for (const reference::Ideal& input : inputs) {
    pending.push_back(part_over(input, d));
  }

  reference::Order current = order;
  std::vector<reference::Ideal> coprime;
  const auto rise_for = [&](const reference::Ideal& ideal) {
    if (!is_invertible(ideal)) {
      current = multiplier_ring(ideal);
      for (reference::Ideal& piece : coprime) {
        piece = lift(piece, current);
      }
    }
  };
  while (!pending.empty() && current != sufficient) {
    reference::Ideal next = lift(pending.back(), current);
    pending.pop_back();
    const Integer size = index(next);
    if (size == 1) {
      continue;
    }
    rise_for(next);
    next = lift(next, current);
    const auto partner = std::ranges::find_if(coprime, [&](const reference::Ideal& piece) {
      return gcd(size, piece.m() * piece.a()) > 1 && !are_coprime(piece, next);
    });
    if (partner == coprime.end()) {
      coprime.push_back(next);
      continue;
    }
    reference::Ideal common = sum(*partner, next);
    rise_for(common);
    common = lift(common, current);
    pending.push_back(common);
    for (reference::Ideal rest : {*partner, lift(next, current)}) {
      divide_out(rest, common);
      pending.push_back(rest);
    }
    coprime.erase(partner);
  }
  return current;
}

}  // namespace qrefine::oracle
