#pragma once

#include <iosfwd>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

/// The number x + y√radicand of a quadratic field. The root is positive, or i times a positive.
///
/// Radicands whose product is a square, such as Δ and Δ/d², name one field, and their elements mix
/// freely. A result is written over the radicand of the left operand. Arithmetic with an irrational
/// number of another field throws `not_in_order`.
class Element {
 public:
  /// Throws `bad_discriminant` if the radicand is a square.
  Element(Integer radicand, Rational x, Rational y);

  const Integer& radicand() const { return radicand_; }
  const Rational& x() const { return x_; }
  const Rational& y() const { return y_; }

  bool is_zero() const { return x_ == 0 && y_ == 0; }

  /// The same number, written over another radicand.
  Element over(const Integer& radicand) const;

 private:
  Integer radicand_;
  Rational x_;
  Rational y_;
};

/// Whether the square roots of two non-squares generate the same field.
bool same_field(const Integer& radicand, const Integer& other);

bool operator==(const Element& left, const Element& right);
Element operator-(const Element& element);
Element operator+(const Element& left, const Element& right);
Element operator-(const Element& left, const Element& right);
Element operator*(const Element& left, const Element& right);
Element operator*(const Rational& factor, const Element& element);

/// Throws `zero` if `right` is 0.
Element operator/(const Element& left, const Element& right);

/// The image under σ, the automorphism that is not the identity.
Element conjugate(const Element& element);

/// Definition 1.28: α·σ(α).
Rational norm(const Element& element);

/// α + σ(α).
Rational trace(const Element& element);

std::ostream& operator<<(std::ostream& out, const Element& element);

}  // namespace qrefine::reference
