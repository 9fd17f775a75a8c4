#include <set>

#include "qrefine/reference/error.hpp"
#include "qrefine/reference/norms.hpp"
#include "qrefine/reference/units.hpp"
#include "reference/quadratic/norms/prime_ideals.hpp"

namespace qrefine::reference {
namespace {

/// Every orbit has an α = (x + y√Δ)/2 with |y| up to this bound.
///
/// If Δ < 0, then |Δ|y² ≤ 4n. Otherwise let ε > 1 have norm 1. Multiplying by ε scales |α/σα| by
/// ε², so it can be brought between 1/ε and ε. Then Δy² = (α − σα)² ≤ |n|(ε + 1/ε) − 2n.
Integer bound_on_y(const Order& order, const Integer& n) {
  const std::optional<Element> unit = fundamental_unit(order);
  if (!unit) {
    return sqrt(4 * n / abs(order.discriminant()));
  }
  const Integer sum(trace(norm(*unit) == 1 ? *unit : *unit * *unit));
  return sqrt((abs(n) * sum - 2 * n) / order.discriminant());
}

/// Each step takes a square root of a number as long as Δ or n.
void require_short_numbers(const Order& order, const Integer& n) {
  if (abs(order.discriminant()) + abs(n) >= Integer(1) << 4096) {
    throw Error("limit", "the reference engine solves norm equations of up to 4096 bits");
  }
}

}  // namespace

std::vector<Element> solve_norm_equation(const Order& order, const Integer& n) {
  const Integer& discriminant = order.discriminant();
  if (n == 0) {
    return {Element(discriminant, 0, 0)};
  }
  if (n < 0 && discriminant < 0) {
    return {};
  }
  require_short_numbers(order, n);
  const Integer bound = bound_on_y(order, n);
  require_short_search(bound);

  // Elements of one norm differ by a unit of norm 1 exactly when they generate one ideal.
  std::vector<Element> solutions;
  std::set<Ideal> seen;
  for (Integer y = 0; y <= bound; ++y) {
    const Integer square = 4 * n + discriminant * y * y;
    if (is_square(square)) {
      const Element element(discriminant, fraction(sqrt(square), 2), fraction(y, 2));
      for (const Element& solution : {element, conjugate(element)}) {
        if (seen.insert(generated_ideal(order, {solution})).second) {
          solutions.push_back(solution);
        }
      }
    }
  }
  return solutions;
}

// Holzer's theorem: if x² − dy² = kz² has a solution other than 0, for squarefree d and k, then it
// has one with y² ≤ |k| and z² ≤ |d|.
std::optional<Element> solve_norm_equation_in_field(const Order& order, const Integer& n) {
  if (is_square(n)) {
    return Element(order.discriminant(), sqrt(n), 0);
  }
  if (n < 0 && order.discriminant() < 0) {
    return std::nullopt;
  }
  require_short_numbers(order, n);
  const Integer d = squarefree_part(order.discriminant());
  const Integer k = squarefree_part(n);
  require_short_search(sqrt(abs(d * k)));
  for (Integer z = 1; z * z <= abs(d); ++z) {
    for (Integer y = 0; y * y <= abs(k); ++y) {
      if (const Integer square = k * z * z + d * y * y; is_square(square)) {
        return (fraction(sqrt(n / k), z) * Element(d, sqrt(square), y)).over(order.discriminant());
      }
    }
  }
  return std::nullopt;
}

}  // namespace qrefine::reference
