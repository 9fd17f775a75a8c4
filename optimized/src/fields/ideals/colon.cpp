// All that rests on (A : B): quotients, invertibility, multiplier rings and blow-ups.

#include <cassert>
#include <utility>

#include "fields/ideals/ideal.hpp"
#include "fields/ideals/order.hpp"
#include "integers/gmp_calls.hpp"

namespace qrefine::optimized::fields {
namespace {

/// An order is maximal at the primes that do not divide its discriminant.
bool avoids_discriminant(const Ideal& ideal) {
  return gcd(minimum(ideal), ideal.order().discriminant()) == 1;
}

}  // namespace

// With m in A, a member v lies in A exactly when the coordinates of m·v on A's basis are multiples
// of m.
Ideal colon(const Ideal& dividend, const Ideal& divisor) {
  const Integer& m = minimum(dividend);
  Rows conditions(Access::rows(dividend).size());
  for (Rows& matrix : generator_matrices(divisor)) {
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      for (Integer& entry : matrix[i]) {
        if (sgn(entry) != 0) {
          reduce_modulo(entry, m);
          entry *= m;
        }
      }
      [[maybe_unused]] const bool is_member = solve_row(matrix[i], Access::rows(dividend));
      assert(is_member);
      for (Integer& entry : matrix[i]) {
        conditions[i].push_back(std::move(entry));
      }
    }
  }
  return Access::ideal(dividend.order(), kernel_modulo(conditions, m));
}

bool is_invertible(const Ideal& ideal) {
  if (avoids_discriminant(ideal)) {
    return true;
  }
  const Ideal principal = generated(ideal.order(), minimum(ideal));
  return product(colon(principal, ideal), ideal) == principal;
}

Ideal quotient(const Ideal& dividend, const Ideal& divisor) {
  require_order(divisor, dividend.order());
  if (!is_invertible(divisor)) {
    throw Error("not_invertible", "the divisor is not invertible");
  }
  if (!contains(divisor, dividend)) {
    throw Error("not_divisible", "the divisor does not contain the dividend");
  }
  return colon(dividend, divisor);
}

// With m in I, the ring (I : I) is (mI : I)/m, and (mI : I) lies in the order.
Order multiplier_ring(const Ideal& ideal) {
  if (avoids_discriminant(ideal)) {
    return ideal.order();
  }
  const Ideal numerator = colon(integer_multiple(ideal, minimum(ideal)), ideal);
  return over_order(ideal.order(), Access::rows(numerator), minimum(ideal));
}

// All powers have the same blow-up, and it contains their multiplier rings. So the first of these
// rings in which a power is invertible is the blow-up. That happens by the exponent n − 1.
Order blow_up(const Ideal& ideal) {
  Ideal current = ideal;
  for (bool is_first = true; !is_invertible(current); is_first = false) {
    if (!is_first) {
      current = product(current, current);
    }
    current = extended(current, multiplier_ring(current));
  }
  return current.order();
}

}  // namespace qrefine::optimized::fields
