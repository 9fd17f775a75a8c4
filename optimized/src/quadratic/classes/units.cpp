// The element x·a + y·(b + √D)/2 of the ideal (1, a, b) has the norm a·f(x, y), for f = [a, b, c].
// So the first column of a matrix that takes f to [±1, ∗, ∗] gives a generator.

#include "qrefine/optimized/units.hpp"

#include <cassert>
#include <cmath>
#include <string>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "optimized/quadratic/classes/decisions.hpp"
#include "quadratic/forms/cycle_walk.hpp"
#include "quadratic/forms/giant_steps.hpp"
#include "quadratic/forms/reducer.hpp"
#include "quadratic/forms/walker.hpp"
#include "quadratic/ideals/lowest_terms.hpp"
#include "quadratic/ideals/unchecked.hpp"
#include "runtime/own_settings.hpp"

namespace qrefine::optimized {
namespace {

/// The one reduced form with a = 1.
Form reduced_principal_form(const Order& order, Reducer& reducer) {
  Form form = to_form(order, unit_ideal(order));
  reducer.reduce(form);
  return form;
}

/// The period from [1, b, c] to [±1, b, ±c] is a palindrome. This is its middle: the form f at
/// `position`, whose c is −a if the period is odd, and divides b if it is even.
struct PeriodMiddle {
  long position;
  bool is_odd;
  Integer c;
};

PeriodMiddle find_middle(const Form& principal, const Integer& root, const Reach& reach) {
  return with_walker(principal, root, [&](auto walker) -> PeriodMiddle {
    for (long position = 0;; ++position) {
      reach.require(2 * position + 1);
      if (walker.c == -walker.a) {
        return {position, true, walker.c};
      }
      reach.require(2 * position + 2);
      const auto b = walker.b;
      walker.step();
      if (walker.b == b) {
        return {position, false, walker.a};
      }
    }
  });
}

// The columns of the matrix to the middle give elements μ and ν of the norms a and c. In an even
// period (ν) is its own conjugate, and in an odd one it is that of (μ). So the unit is ν/σ(ν) or
// ν/σ(μ), which up to sign is ν²/c or μν/c.
Element written_unit(const Order& order, const Reach& reach, const Options& options) {
  Reducer reducer(order);
  const Form principal = reduced_principal_form(order, reducer);
  const PeriodMiddle middle = find_middle(principal, reducer.root(), reach);
  const auto [p, q, r, s] = walk_matrix(principal, middle.position, reducer.root(), options);
  const Integer x2 = 2 * q + s * principal.b;
  const Integer x1 = middle.is_odd ? Integer(2 * p + r * principal.b) : x2;
  const Integer& y1 = middle.is_odd ? r : s;
  Integer x = abs(x1 * x2 + y1 * s * order.discriminant());
  Integer y = abs(x1 * s + y1 * x2);
  const Integer divisor = 2 * abs(middle.c);
  divide_exactly(x, divisor);
  divide_exactly(y, divisor);
  return lowest_terms({std::move(x), std::move(y), 2});
}

}  // namespace

unsigned torsion(const Order& order) {
  if (order.discriminant() < -4 || order.discriminant() > 0) {
    return 2;
  }
  return is_odd(order.discriminant()) ? 6 : 4;
}

UnitDescription describe_unit(const Order& order, const Options& options) {
  assert(order.discriminant() > 0);
  if (!fits_word_forms(order.discriminant())) {
    return {written_unit(order, Reach(order), options)};
  }
  const OwnSettings settings;
  const Classes classes(order.discriminant(), false);
  if (classes.period() > longest_written_distance) {
    return {std::nullopt, classes.unit_norm(), std::lround(classes.period())};
  }
  Element unit = written_unit(order, Reach(), options);
  assert(std::abs(static_cast<double>(bit_count(unit.x)) - classes.period() / std::log(2)) < 3);
  return {std::move(unit)};
}

std::optional<Element> fundamental_unit(const Order& order) {
  if (order.discriminant() < 0) {
    return std::nullopt;
  }
  UnitDescription found = describe_unit(order);
  if (!found.unit) {
    throw Error("limit", "the fundamental unit has more than 2^24 bits: its logarithm is about " +
                             found.regulator.get_str());
  }
  return std::move(found.unit);
}

Decision<Element> decide_principal(const Order& order, const Ideal& ideal, const Options& options) {
  Reducer reducer(order);
  Form form = to_form(order, ideal);
  Substitution matrix;
  reducer.reduce(form, &matrix);
  if (abs(form.a) != 1) {
    if (order.discriminant() < 0 || !is_invertible(order, ideal)) {
      return {};
    }
    const Decision<Substitution> path =
        path_in_cycle(form, reduced_principal_form(order, reducer), true, options);
    if (!path.witness) {
      return {path.holds};
    }
    matrix = matrix * *path.witness;
  }
  const Integer x = 2 * ideal.a() * matrix.p + ideal.b() * matrix.r;
  const Integer factor = sgn(x != 0 ? x : matrix.r) * ideal.m();
  return {true, lowest_terms({factor * x, factor * matrix.r, 2})};
}

std::optional<Element> principal_generator(const Order& order, const Ideal& ideal) {
  return decide_principal(order, ideal).written();
}

}  // namespace qrefine::optimized
