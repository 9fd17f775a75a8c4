#include "qrefine/optimized/form.hpp"

#include <utility>

#include "integers/gmp_calls.hpp"
#include "quadratic/forms/composer.hpp"
#include "quadratic/forms/reducer.hpp"

namespace qrefine::optimized {

Integer discriminant(const Form& form) {
  Integer result = form.a * form.c;
  result *= -4;
  add_product(result, form.b, form.b);
  return result;
}

Form to_form(const Order& order, const Ideal& ideal) {
  Integer c = (ideal.b() * ideal.b() - order.discriminant()) >> 2;
  divide_exactly(c, ideal.a());
  return {ideal.a(), ideal.b(), std::move(c)};
}

Ideal to_ideal(const Form& form) { return {order_of(form), 1, abs(form.a), form.b}; }

bool is_reduced(const Form& form) { return Reducer(order_of(form)).is_reduced(form); }

Reduction reduce(const Form& form) {
  Reduction result{form, {}};
  Reducer(order_of(form)).reduce(result.form, &result.matrix);
  return result;
}

Form compose(const Form& left, const Form& right) {
  const Order order = order_of(left);
  if (discriminant(right) != order.discriminant()) {
    throw Error("bad_discriminant", "forms of different discriminants cannot be composed");
  }
  Form result;
  Composer(order).compose(result, left, right);
  return result;
}

}  // namespace qrefine::optimized
