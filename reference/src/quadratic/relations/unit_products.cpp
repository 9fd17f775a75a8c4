#include "reference/quadratic/relations/unit_products.hpp"

#include <algorithm>

#include "integers/interval.hpp"

namespace qrefine::reference {
namespace {

constexpr long kFirstPrecision = 32;

/// A real unit other than ±1 has |log| ≥ log((1 + √5)/2), which is above this.
Rational regulator_bound() { return fraction(12, 25); }

/// log|α| in a real field. If x and y√Δ would cancel, |α| = |N(α)| / |σ(α)|.
Interval log_of_size(const Element& element, long precision) {
  const Rational x = abs(element.x());
  const Rational y = abs(element.y());
  const Interval sum = Interval{x, x} + y * square_root(element.radicand(), precision);
  if (element.x() * element.y() >= 0) {
    return logarithm(sum, precision);
  }
  const Rational size = abs(norm(element));
  return logarithm(Interval{size, size} / sum, precision);
}

/// An argument of α, in twelfths of a turn.
Interval angle_in_twelfths(const Element& element, long precision) {
  if (element.radicand() > 0 || element.y() == 0) {
    // x + y√Δ has the sign of its larger term.
    const int angle = (norm(element) > 0 ? element.x() : element.y()) > 0 ? 0 : 6;
    return {angle, angle};
  }
  // arg = ±π/2 − arctan(x / (y√|Δ|)), and a twelfth of a turn is 2/3·arctan 1.
  const Interval imaginary = element.y() * square_root(-element.radicand(), precision);
  const Interval tilt = arc_tangent(Interval{element.x(), element.x()} / imaginary, precision);
  const int axis = 3 * sgn(element.y());
  return Interval{axis, axis} + fraction(-3, 2) * (tilt / arc_tangent({1, 1}, precision));
}

/// Σ exponents[i]·function(elements[i]), in an interval narrower than `width`.
Interval weighted_sum(Interval (*function)(const Element&, long),
                      const std::vector<Element>& elements, const Vector& exponents,
                      const Rational& width) {
  Interval sum;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    for (long precision = kFirstPrecision; exponents[i] != 0; precision *= 2) {
      const Interval term = exponents[i] * function(elements[i], precision);
      if (term.width() * elements.size() < width) {
        sum = sum + term;
        break;
      }
    }
  }
  return sum;
}

/// log|u| / log|pivot| for real units, of which the pivot is not ±1.
///
/// They are ±ε^m and ±ε^n, so the ratio m/n has a denominator of at most
/// B = |log|pivot|| / log ε. Two such fractions differ by at least 1/B².
Rational logarithm_ratio(const std::vector<Element>& elements, const Vector& unit,
                         const Vector& pivot) {
  for (Rational width = regulator_bound();; width *= width) {
    const Interval divisor = weighted_sum(log_of_size, elements, pivot, width);
    const Interval ratio = weighted_sum(log_of_size, elements, unit, width) / divisor;
    const Rational bound = std::max<Rational>(-divisor.low, divisor.high) / regulator_bound();
    if (ratio.width() * bound * bound < 1) {
      return simplest_fraction(ratio);
    }
  }
}

}  // namespace

bool is_root_of_unity(const std::vector<Element>& elements, const Vector& exponents) {
  // An imaginary field has no other units.
  return elements.empty() || elements.front().radicand() < 0 ||
         weighted_sum(log_of_size, elements, exponents, regulator_bound()).holds_zero();
}

Integer twelfths_of_a_turn(const std::vector<Element>& elements, const Vector& exponents) {
  // The roots of unity of a quadratic field have order 1, 2, 3, 4 or 6, so the sum is an integer.
  const Rational high = weighted_sum(angle_in_twelfths, elements, exponents, 1).high;
  return mod(div(high.get_num(), high.get_den()), 12);
}

Vector proportional_logarithms(const std::vector<Element>& elements, const Matrix& units) {
  std::size_t pivot = 0;
  while (pivot < units.columns() && is_root_of_unity(elements, units.column(pivot))) {
    ++pivot;
  }
  std::vector<Rational> ratios(units.columns());
  Integer denominator = 1;
  for (std::size_t j = pivot; j < units.columns(); ++j) {
    ratios[j] = logarithm_ratio(elements, units.column(j), units.column(pivot));
    denominator = lcm(denominator, ratios[j].get_den());
  }
  Vector integers;
  for (const Rational& ratio : ratios) {
    integers.emplace_back(ratio * denominator);
  }
  return integers;
}

}  // namespace qrefine::reference
