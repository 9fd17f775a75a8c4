#include "qrefine/reference/element.hpp"

#include <ostream>
#include <utility>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference {

Element::Element(Integer radicand, Rational x, Rational y)
    : radicand_(std::move(radicand)), x_(std::move(x)), y_(std::move(y)) {
  if (is_square(radicand_)) {
    throw Error("bad_discriminant", "the radicand " + radicand_.get_str() + " is a square");
  }
  if (x_.get_den() == 0 || y_.get_den() == 0) {
    throw Error("zero", "the denominator of an element is 0");
  }
  x_.canonicalize();
  y_.canonicalize();
}

Element Element::over(const Integer& radicand) const {
  if (y_ == 0 || radicand == radicand_) {
    return {radicand, x_, y_};
  }
  if (!same_field(radicand_, radicand)) {
    throw Error("not_in_order", "sqrt(" + radicand_.get_str() + ") is not in the field of sqrt(" +
                                    radicand.get_str() + ")");
  }
  // √r = (√(rs) / |s|)·√s for r and s of one sign.
  return {radicand, x_, y_ * fraction(sqrt(radicand_ * radicand), abs(radicand))};
}

bool same_field(const Integer& radicand, const Integer& other) {
  return is_square(radicand * other);
}

bool operator==(const Element& left, const Element& right) {
  return left.x() == right.x() && sgn(left.y()) == sgn(right.y()) &&
         left.y() * left.y() * left.radicand() == right.y() * right.y() * right.radicand();
}

Element operator-(const Element& element) {
  return {element.radicand(), -element.x(), -element.y()};
}

Element operator+(const Element& left, const Element& right) {
  const Element other = right.over(left.radicand());
  return {left.radicand(), left.x() + other.x(), left.y() + other.y()};
}

Element operator-(const Element& left, const Element& right) { return left + -right; }

Element operator*(const Element& left, const Element& right) {
  const Element other = right.over(left.radicand());
  return {left.radicand(), left.x() * other.x() + left.y() * other.y() * left.radicand(),
          left.x() * other.y() + left.y() * other.x()};
}

Element operator*(const Rational& factor, const Element& element) {
  return {element.radicand(), factor * element.x(), factor * element.y()};
}

Element operator/(const Element& left, const Element& right) {
  if (right.is_zero()) {
    throw Error("zero", "division by the element 0");
  }
  return Rational(1 / norm(right)) * (left * conjugate(right));
}

Element conjugate(const Element& element) {
  return {element.radicand(), element.x(), -element.y()};
}

Rational norm(const Element& element) { return (element * conjugate(element)).x(); }

Rational trace(const Element& element) { return (element + conjugate(element)).x(); }

std::ostream& operator<<(std::ostream& out, const Element& element) {
  return out << element.x() << (element.y() < 0 ? " - " : " + ") << abs(element.y()) << "*sqrt("
             << element.radicand() << ")";
}

}  // namespace qrefine::reference
