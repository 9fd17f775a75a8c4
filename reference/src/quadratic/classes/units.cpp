// The element x·a + y·(b + √Δ)/2 of the ideal (1, a, b) has the norm a·f(x, y), for f = [a, b, c].
// So it generates the ideal exactly when f(x, y) = ±1, and (x, y) is then the first column of a
// matrix that takes f to a form [±1, ∗, ∗].

#include "qrefine/reference/units.hpp"

#include "reference/quadratic/forms/neighbours.hpp"
#include "reference/quadratic/forms/walk.hpp"

namespace qrefine::reference {
namespace {

bool starts_with_unit(const Form& form) { return abs(form.a) == 1; }

Element first_column_element(const Form& form, const Substitution& matrix) {
  return {discriminant(form), fraction(2 * matrix.p * form.a + matrix.r * form.b, 2),
          fraction(matrix.r, 2)};
}

}  // namespace

unsigned torsion(const Order& order) {
  if (order.discriminant() == -3) {
    return 6;
  }
  return order.discriminant() == -4 ? 4 : 2;
}

std::optional<Element> fundamental_unit(const Order& order) {
  if (order.discriminant() < 0) {
    return std::nullopt;
  }
  const Form start = reduce(to_form(unit_ideal(order))).form;
  const Integer root = floor_root(order);
  const long reach = walk_reach(order);
  Form form = start;
  long period = 0;
  do {
    require_within_reach(++period, reach);
    step_right(form, root);
  } while (!starts_with_unit(form));
  // Of ±ε and ±1/ε, the one above 1 has two positive coordinates.
  const Element unit = first_column_element(start, walk_matrix(start, period));
  return Element(order.discriminant(), abs(unit.x()), abs(unit.y()));
}

std::optional<Element> principal_generator(const Ideal& ideal) {
  const Form form = to_form(ideal);
  Reduction reduction = reduce(form);
  if (!starts_with_unit(reduction.form)) {
    if (ideal.order().discriminant() < 0 || !is_invertible(ideal)) {
      return std::nullopt;
    }
    const auto position =
        find_in_cycle(reduction.form, starts_with_unit, walk_reach(ideal.order()));
    if (!position) {
      return std::nullopt;
    }
    reduction.matrix = reduction.matrix * walk_matrix(reduction.form, *position);
  }
  const Element generator = Rational(ideal.m()) * first_column_element(form, reduction.matrix);
  return (generator.x() != 0 ? generator.x() : generator.y()) > 0 ? generator : -generator;
}

}  // namespace qrefine::reference
