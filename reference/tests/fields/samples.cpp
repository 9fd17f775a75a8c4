#include "fields/samples.hpp"

#include <rapidcheck.h>

#include <cstddef>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference::any_degree {
namespace {

Vector any_integers(std::size_t count, int size) {
  Vector entries;
  while (entries.size() < count) {
    entries.emplace_back(any_between(-size, size));
  }
  return entries;
}

}  // namespace

int any_between(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

NumberField any_field(int most_degree) {
  Vector f = any_integers(any_between(3, most_degree), 3);
  for (f.emplace_back(1);; ++f[0]) {
    try {
      return NumberField(f);
    } catch (const Error&) {
      continue;
    }
  }
}

Order any_order(int most_degree) {
  Order equation(any_field(most_degree));
  const NumberField& field = equation.field();
  const Element k = constant(field, any_between(2, 4));
  std::vector<Element> generators = product(k, equation.module()).basis();
  switch (any_between(0, 5)) {
    case 0:
      return equation;
    case 1:
      return maximal_order(equation);
    case 2:
      return {field, {k * monomial(field, 1)}};
    case 3:
      generators.push_back(Rational(2) * any_member(equation.module()));
      return {field, generators};
    default:
      return {field, generators};
  }
}

Order any_over_order(const Order& order) {
  std::vector<Element> generators = order.module().basis();
  generators.push_back(Rational(any_between(1, 4)) * any_member(maximal_order(order).module()));
  return {order.field(), generators};
}

Element any_element(const NumberField& field) {
  const Rational scale = fraction(1, any_between(1, 3));
  return scale * any_member(Order(field).module());
}

Element any_member(const Module& module) {
  const Element member = combination(module, any_integers(module.rank(), 2));
  return member.is_zero() ? module.basis().back() : member;
}

Module any_module(const NumberField& field) {
  std::vector<Element> generators;
  for (int count = any_between(1, static_cast<int>(field.degree()) + 1); count > 0; --count) {
    generators.push_back(any_element(field));
  }
  return {field, generators};
}

Module any_full_module(const NumberField& field) {
  std::vector<Element> generators;
  for (std::size_t i = 0; i < field.degree(); ++i) {
    Vector numerator = any_integers(i, 2);
    numerator.emplace_back(any_between(1, 3));
    generators.emplace_back(field, numerator, any_between(1, 2));
  }
  return {field, generators};
}

Ideal any_ideal(const Order& order) {
  std::vector<Element> generators{any_member(order.module())};
  if (any_between(0, 2) > 0) {
    const Integer size = abs(norm(generators[0]).get_num());
    generators.push_back(constant(order.field(), gcd(size, 2 * any_between(1, 6))));
  }
  return {order, generators};
}

Ideal any_invertible_ideal(const Order& order) {
  const Ideal ideal = any_ideal(order);
  return is_invertible(ideal) ? ideal : Ideal(order, {any_member(ideal.module())});
}

Ideal any_tiny_ideal(const Order& order) {
  Ideal ideal(order, {constant(order.field(), any_between(2, 4))});
  for (int tries = 0; ideal.index() > 16 && tries < 20; ++tries) {
    if (const Ideal larger = sum(ideal, Ideal(order, {any_member(order.module())}));
        is_proper(larger)) {
      ideal = larger;
    }
  }
  RC_PRE(ideal.index() <= 27);
  return ideal;
}

std::vector<Ideal> any_inputs(const Order& order) {
  const auto draw = any_between(0, 1) == 0 ? any_ideal : any_invertible_ideal;
  std::vector<Ideal> inputs{draw(order),
                            Ideal(order, {constant(order.field(), any_between(2, 6))})};
  if (any_between(0, 1) == 0) {
    inputs.push_back(product(inputs[0], draw(order)));
  }
  return inputs;
}

Ideal expand(const Order& order, const std::vector<Ideal>& base, const Vector& exponents) {
  Ideal result = unit_ideal(order);
  for (std::size_t i = 0; i < base.size(); ++i) {
    result = product(result, power(base[i], exponents[i]));
  }
  return result;
}

}  // namespace qrefine::reference::any_degree
