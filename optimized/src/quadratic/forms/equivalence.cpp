// A definite class has one reduced form, and those of an indefinite class make up one cycle.

#include "quadratic/forms/cycle_walk.hpp"
#include "quadratic/forms/reducer.hpp"
#include "quadratic/forms/walker.hpp"

namespace qrefine::optimized {
namespace {

Integer coefficient_gcd(const Form& form) { return gcd(gcd(form.a, form.b), form.c); }

}  // namespace

std::vector<Form> cycle(const Form& form) {
  const Order order = order_of(form);
  Reducer reducer(order);
  Form start = form;
  reducer.reduce(start);
  if (order.discriminant() < 0) {
    return {start};
  }
  const Reach reach(order);
  return with_walker(start, reducer.root(), [&](const auto& first) {
    std::vector<Form> forms;
    auto walker = first;
    do {
      forms.push_back({walker.a, walker.b, walker.c});
      reach.require(std::ssize(forms));
      walker.step();
    } while (!walker.is_at(first));
    return forms;
  });
}

Decision<Substitution> decide_equivalence(const Form& from, const Form& to,
                                          const Options& options) {
  const Order order = order_of(from);
  if (order_of(to) != order) {
    return {};
  }
  Reducer reducer(order);
  Reduction start{from, {}};
  Reduction goal{to, {}};
  reducer.reduce(start.form, &start.matrix);
  reducer.reduce(goal.form, &goal.matrix);
  if (start.form != goal.form) {
    if (order.discriminant() < 0 || coefficient_gcd(start.form) != coefficient_gcd(goal.form)) {
      return {};
    }
    Decision<Substitution> path = path_in_cycle(start.form, goal.form, false, options);
    if (!path.witness) {
      return path;
    }
    start.matrix = start.matrix * *path.witness;
  }
  const auto& [p, q, r, s] = goal.matrix;
  return {true, start.matrix * Substitution{s, -q, -r, p}};
}

std::optional<Substitution> equivalence(const Form& from, const Form& to) {
  return decide_equivalence(from, to).written();
}

}  // namespace qrefine::optimized
