#pragma once

#include <array>
#include <vector>

#include "qrefine/reference/element.hpp"

namespace qrefine::reference::thesis {

// §1.5 and §1.7, in degree two.

/// Two numbers that are independent over Q.
using FieldBasis = std::array<Element, 2>;

/// The monic p_θ, from the constant term up.
std::vector<Rational> minimal_polynomial(const Element& theta);

/// aX² + bX + c with a > 0 and gcd(a, b, c) = 1.
struct PrimitivePolynomial {
  Integer a;
  Integer b;
  Integer c;
};

/// The f_θ of §1.8. Throws `zero` if θ is rational.
PrimitivePolynomial primitive_polynomial(const Element& theta);

/// Definition 1.26: whether the minimal polynomial lies in Z[X].
bool is_integral(const Element& element);

/// The determinant of the rational matrix A with images = basis·A.
Rational transition_determinant(const FieldBasis& basis, const FieldBasis& images);

/// Definition 1.49: det(σᵢ(μⱼ))².
Rational basis_discriminant(const FieldBasis& basis);

}  // namespace qrefine::reference::thesis
