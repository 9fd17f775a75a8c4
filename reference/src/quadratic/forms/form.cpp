// Forms, their ideals, and composition as the product of those.

#include "qrefine/reference/form.hpp"

#include <ostream>

#include "qrefine/reference/error.hpp"
#include "reference/quadratic/forms/neighbours.hpp"

namespace qrefine::reference {

Integer discriminant(const Form& form) { return form.b * form.b - 4 * form.a * form.c; }

Order order_of(const Form& form) { return Order(discriminant(form)); }

Integer content(const Form& form) { return gcd(gcd(form.a, form.b), form.c); }

Form substitute(const Form& form, const Substitution& matrix) {
  const auto& [a, b, c] = form;
  const auto& [p, q, r, s] = matrix;
  return {a * p * p + b * p * r + c * r * r, 2 * a * p * q + b * (p * s + q * r) + 2 * c * r * s,
          a * q * q + b * q * s + c * s * s};
}

Form to_form(const Ideal& ideal) { return {ideal.a(), ideal.b(), ideal.c()}; }

Ideal to_ideal(const Form& form) { return {order_of(form), 1, abs(form.a), form.b}; }

Form compose(const Form& left, const Form& right) {
  if (order_of(left) != order_of(right)) {
    throw Error("bad_discriminant", "forms of different discriminants cannot be composed");
  }
  const auto [a, b, c] = to_form(product(to_ideal(left), to_ideal(right)));
  const int orientation = sgn(left.a) * sgn(right.a);
  return reduce({orientation * a, b, orientation * c}).form;
}

std::ostream& operator<<(std::ostream& out, const Form& form) {
  return out << "[" << form.a << ", " << form.b << ", " << form.c << "]";
}

}  // namespace qrefine::reference
