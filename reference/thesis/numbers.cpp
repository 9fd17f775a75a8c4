#include "thesis/numbers.hpp"

#include <algorithm>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference::thesis {

namespace {

/// The coordinates of an element in a basis, by Cramer's rule.
std::array<Rational, 2> coordinates_in(const FieldBasis& basis, const Element& element) {
  const Element& u = basis[0];
  const Element v = basis[1].over(u.radicand());
  const Element w = element.over(u.radicand());
  const Rational area = u.x() * v.y() - u.y() * v.x();
  if (area == 0) {
    throw Error("zero", "two numbers with determinant 0 are no basis of the field");
  }
  return {(w.x() * v.y() - w.y() * v.x()) / area, (u.x() * w.y() - u.y() * w.x()) / area};
}

}  // namespace

std::vector<Rational> minimal_polynomial(const Element& theta) {
  if (theta.y() == 0) {
    return {-theta.x(), 1};
  }
  return {norm(theta), -trace(theta), 1};
}

PrimitivePolynomial primitive_polynomial(const Element& theta) {
  const std::vector<Rational> p = minimal_polynomial(theta);
  if (p.size() != 3) {
    throw Error("zero", "the coefficient of X^2 is 0 for a rational number");
  }
  const Integer a = lcm(p[0].get_den(), p[1].get_den());
  return {a, Integer(a * p[1]), Integer(a * p[0])};
}

bool is_integral(const Element& element) {
  const std::vector<Rational> p = minimal_polynomial(element);
  return std::all_of(p.begin(), p.end(), is_integer);
}

Rational transition_determinant(const FieldBasis& basis, const FieldBasis& images) {
  const auto [a11, a21] = coordinates_in(basis, images[0]);
  const auto [a12, a22] = coordinates_in(basis, images[1]);
  return a11 * a22 - a12 * a21;
}

Rational basis_discriminant(const FieldBasis& basis) {
  const Element det = basis[0] * conjugate(basis[1]) - basis[1] * conjugate(basis[0]);
  return (det * det).x();
}

}  // namespace qrefine::reference::thesis
