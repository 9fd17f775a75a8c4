#include "thesis/ideals.hpp"

#include <algorithm>

#include "quadratic/ideals/colon.hpp"
#include "reference/integers/trial_division.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {

bool is_ideal(const Module& module, const Order& order) {
  return contains(order.module(), module) && contains(module, product(order.module(), module));
}

std::vector<Ideal> ideals_of_index(const Order& order, const Integer& n) {
  std::vector<Ideal> result;
  for (Integer m = 1; m * m <= n; ++m) {
    const Integer a = n / (m * m);
    for (Integer b = 0; m * m * a == n && b < 2 * a; ++b) {
      if (divides(4 * a, b * b - order.discriminant())) {
        result.emplace_back(order, m, a, b);
      }
    }
  }
  return result;
}

std::vector<Ideal> ideals_containing(const Ideal& ideal) {
  std::vector<Ideal> result;
  for (const Integer& n : divisors(index(ideal))) {
    for (const Ideal& candidate : ideals_of_index(ideal.order(), n)) {
      if (contains(candidate, ideal)) {
        result.push_back(candidate);
      }
    }
  }
  return result;
}

std::vector<Element> residues(const Ideal& ideal) {
  const Element omega = standard_generator(ideal.order());
  std::vector<Element> result;
  for (Integer y = 0; y < ideal.m(); ++y) {
    for (Integer x = 0; x < ideal.m() * ideal.a(); ++x) {
      result.push_back(Element(omega.radicand(), x, 0) + y * omega);
    }
  }
  return result;
}

bool is_maximal_ideal(const Ideal& ideal) { return ideals_containing(ideal).size() == 2; }

bool is_prime_ideal(const Ideal& ideal) {
  const Module module = ideal.module();
  const std::vector<Element> classes = residues(ideal);
  for (std::size_t i = 1; i < classes.size(); ++i) {
    for (std::size_t j = 1; j <= i; ++j) {
      if (contains(module, classes[i] * classes[j])) {
        return false;
      }
    }
  }
  return is_proper(ideal);
}

std::optional<Ideal> maximal_ideal_above(const Ideal& ideal) {
  if (!is_proper(ideal)) {
    return std::nullopt;
  }
  const std::vector<Ideal> above = ideals_containing(ideal);
  return above.size() == 2 ? ideal : maximal_ideal_above(above[above.size() - 2]);
}

bool is_divisor(const Ideal& divisor, const Ideal& ideal) {
  // A product lies in each of its factors.
  const std::vector<Ideal> cofactors = ideals_containing(ideal);
  return std::any_of(cofactors.begin(), cofactors.end(),
                     [&](const Ideal& cofactor) { return product(divisor, cofactor) == ideal; });
}

std::optional<Module> inverse_module(const Ideal& ideal) {
  // If any module will do, so will the largest M with ideal·M ⊆ O_Δ.
  const Module order = ideal.order().module();
  const Module largest = colon(order, ideal.module());
  return product(ideal.module(), largest) == order ? std::optional(largest) : std::nullopt;
}

}  // namespace qrefine::reference::thesis
