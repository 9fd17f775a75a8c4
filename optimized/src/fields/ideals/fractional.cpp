// Each operation on fractional ideals is one on their numerators.

#include "qrefine/optimized/fractional.hpp"

#include <utility>

#include "fields/ideals/field.hpp"
#include "fields/ideals/ideal.hpp"
#include "fields/ideals/order.hpp"
#include "integers/gmp_calls.hpp"

namespace qrefine::optimized::fields {
namespace {

/// Two fractional ideals over one denominator.
struct CommonDenominator {
  CommonDenominator(const FractionalIdeal& a, const FractionalIdeal& b)
      : denominator(lcm(a.denominator(), b.denominator())),
        left(integer_multiple(a.numerator(), denominator / a.denominator())),
        right(integer_multiple(b.numerator(), denominator / b.denominator())) {}

  Integer denominator;
  Ideal left;
  Ideal right;
};

/// The least positive integer that multiplies the element into the order.
Integer least_multiplier(const Order& order, Element element) {
  Integer multiplier = element.denominator * Access::data(order).determinant;
  for (Integer& coefficient : element.coefficients) {
    coefficient *= multiplier;
  }
  Rows member{coordinates(order, std::move(element)).value()};
  cancel_content(member, multiplier);
  return multiplier;
}

FractionalIdeal read_fractions(const Order& order, std::vector<Element> generators) {
  Integer denominator = 1;
  for (const Element& generator : generators) {
    denominator = lcm(denominator, least_multiplier(order, to_model(order.field(), generator)));
  }
  for (Element& generator : generators) {
    for (Integer& coefficient : generator.coefficients) {
      coefficient *= denominator;
    }
  }
  return FractionalIdeal(Ideal(order, generators), denominator);
}

Ideal without_content(const Ideal& ideal, Integer& denominator) {
  if (denominator == 0) {
    throw Error("zero", "a fractional ideal has the denominator 0");
  }
  denominator = abs(denominator);
  Rows rows = Access::rows(ideal);
  cancel_content(rows, denominator);
  return Access::ideal(ideal.order(), std::move(rows));
}

}  // namespace

FractionalIdeal::FractionalIdeal(const Order& order, const std::vector<Element>& generators)
    : FractionalIdeal(read_fractions(order, generators)) {}

FractionalIdeal::FractionalIdeal(const Ideal& numerator, Integer denominator)
    : numerator_(without_content(numerator, denominator)), denominator_(std::move(denominator)) {}

std::vector<Element> FractionalIdeal::basis() const {
  std::vector<Element> elements = numerator_.basis();
  for (Element& element : elements) {
    element.denominator *= denominator_;
    element = normalized(order().field(), std::move(element));
  }
  return elements;
}

FractionalIdeal sum(const FractionalIdeal& left, const FractionalIdeal& right) {
  const CommonDenominator both(left, right);
  return FractionalIdeal(sum(both.left, both.right), both.denominator);
}

FractionalIdeal product(const FractionalIdeal& left, const FractionalIdeal& right) {
  return FractionalIdeal(product(left.numerator(), right.numerator()),
                         left.denominator() * right.denominator());
}

// Modulo an integer of both, the annihilator of the intersection is the sum of the annihilators.
FractionalIdeal intersection(const FractionalIdeal& left, const FractionalIdeal& right) {
  require_order(right.numerator(), left.order());
  const CommonDenominator both(left, right);
  const Integer modulus = lcm(minimum(both.left), minimum(both.right));
  Span conditions(Span(Access::rows(both.left), modulus).annihilator(), modulus);
  for (const Row& row : Span(Access::rows(both.right), modulus).annihilator()) {
    conditions.insert(row);
  }
  return FractionalIdeal(Access::ideal(left.order(), std::move(conditions).annihilator()),
                         both.denominator);
}

// With m in B, (A : B) is (mA : B)/m, and (mA : B) lies in the order.
FractionalIdeal colon(const FractionalIdeal& dividend, const FractionalIdeal& divisor) {
  require_order(divisor.numerator(), dividend.order());
  const Integer& m = minimum(divisor.numerator());
  const Ideal members = colon(integer_multiple(dividend.numerator(), m), divisor.numerator());
  return FractionalIdeal(integer_multiple(members, divisor.denominator()),
                         m * dividend.denominator());
}

FractionalIdeal quotient(const FractionalIdeal& dividend, const FractionalIdeal& divisor) {
  require_order(divisor.numerator(), dividend.order());
  if (!is_invertible(divisor)) {
    throw Error("not_invertible", "the divisor is not invertible");
  }
  return colon(dividend, divisor);
}

FractionalIdeal power(const FractionalIdeal& ideal, const Integer& exponent) {
  if (exponent < 0) {
    if (!is_invertible(ideal)) {
      throw Error("not_invertible", "the exponent is negative, and the ideal is not invertible");
    }
    return power(colon(FractionalIdeal(generated(ideal.order(), 1)), ideal), -exponent);
  }
  const Integer bits = exponent * (bit_count(ideal.denominator()) - 1);
  if (bits * ideal.order().field().degree() > 1L << 30) {
    throw Error("limit", "the index of the power could have more than 2^30 bits");
  }
  const Ideal numerator = power(ideal.numerator(), exponent);
  return FractionalIdeal(numerator, raised(ideal.denominator(), bits == 0 ? 0 : exponent.get_ui()));
}

Rational index(const FractionalIdeal& ideal) {
  return Rational(index(ideal.numerator())) /
         raised(ideal.denominator(), ideal.order().field().degree());
}

bool contains(const FractionalIdeal& outer, const FractionalIdeal& inner) {
  const CommonDenominator both(outer, inner);
  return contains(both.left, both.right);
}

bool is_invertible(const FractionalIdeal& ideal) { return is_invertible(ideal.numerator()); }
Order multiplier_ring(const FractionalIdeal& ideal) { return multiplier_ring(ideal.numerator()); }
Order blow_up(const FractionalIdeal& ideal) { return blow_up(ideal.numerator()); }

FractionalIdeal lift(const FractionalIdeal& ideal, const Order& to) {
  return FractionalIdeal(lift(ideal.numerator(), to), ideal.denominator());
}

}  // namespace qrefine::optimized::fields
