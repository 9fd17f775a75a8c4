// Proper equivalence. A definite class has one reduced form, and by a theorem of Mertens the
// reduced forms of an indefinite class make up one cycle.

#include "reference/quadratic/forms/neighbours.hpp"
#include "reference/quadratic/forms/walk.hpp"

namespace qrefine::reference {

std::vector<Form> cycle(const Form& form) {
  const Order order = order_of(form);
  Form current = reduce(form).form;
  if (order.discriminant() < 0) {
    return {current};
  }
  const Integer root = floor_root(order);
  std::vector<Form> forms;
  do {
    forms.push_back(current);
    require_within_reach(std::ssize(forms), walk_reach(order));
    step_right(current, root);
  } while (current != forms.front());
  return forms;
}

std::optional<long> position_in_class(const Form& start, const Form& goal, long reach) {
  if (start == goal) {
    return 0;
  }
  if (discriminant(start) != discriminant(goal) || discriminant(start) < 0 ||
      content(start) != content(goal)) {
    return std::nullopt;
  }
  return find_in_cycle(
      start, [&](const Form& form) { return form == goal; }, reach);
}

std::optional<Substitution> equivalence(const Form& from, const Form& to) {
  const Reduction start = reduce(from);
  const Reduction goal = reduce(to);
  const auto position = position_in_class(start.form, goal.form, walk_reach(order_of(from)));
  if (!position) {
    return std::nullopt;
  }
  return start.matrix * walk_matrix(start.form, *position) * inverse(goal.matrix);
}

}  // namespace qrefine::reference
