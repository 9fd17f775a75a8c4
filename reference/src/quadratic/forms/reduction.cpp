// Gauss's reduction, for both signs of the discriminant.

#include "reference/quadratic/forms/neighbours.hpp"

namespace qrefine::reference {
namespace {

Form negative(const Form& form) { return {-form.a, -form.b, -form.c}; }

/// For a form that is not negative definite. The root is 0 exactly for a definite one.
bool meets_reduction_bounds(const Form& form, const Integer& root) {
  const auto& [a, b, c] = form;
  if (root == 0) {
    return abs(b) <= a && a <= c && (b >= 0 || (abs(b) < a && a < c));
  }
  return b <= root && root < 2 * abs(a) + b && 2 * abs(a) - b <= root;
}

}  // namespace

bool is_reduced(const Form& form) {
  const Integer root = floor_root(order_of(form));
  return meets_reduction_bounds(root == 0 && form.a < 0 ? negative(form) : form, root);
}

Reduction reduce(const Form& form) {
  const Integer root = floor_root(order_of(form));
  if (root == 0 && form.a < 0) {
    const Reduction positive = reduce(negative(form));
    return {negative(positive.form), positive.matrix};
  }
  Reduction result{form, {}};
  result.matrix.q = normalize(result.form, root);
  while (!meets_reduction_bounds(result.form, root)) {
    result.matrix = result.matrix * neighbour_matrix(step_right(result.form, root));
  }
  return result;
}

}  // namespace qrefine::reference
