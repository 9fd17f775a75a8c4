#pragma once

// Prime ideals of maximal orders, and the ideals of a given relative norm.

#include <cstddef>
#include <vector>

#include "fields/norms/budget.hpp"
#include "reference/fields/norms/norm_equation.hpp"

namespace qrefine::reference::any_degree::norms {

/// The prime ideals that contain the prime p.
std::vector<Module> primes_over(const Order& integers, const Integer& p);

/// The exponent of the prime in a member of the order that is not 0.
std::size_t valuation(const Order& integers, const Module& prime, const Element& member);

/// A prime of K with the primes of L above it.
struct Splitting {
  Module below;
  std::vector<Module> above;
  /// Their residue degrees over it. The norm of above[i] is below^degrees[i].
  std::vector<std::size_t> degrees;
  /// A power of `below` that some ideal is to have as its norm.
  std::size_t exponent = 0;
};

/// For each prime of K over p.
std::vector<Splitting> splittings(const Extension& extension, const Order& integers,
                                  const Integer& p);

/// For each prime of K that divides the integer n ≠ 0, with its exponent in n.
std::vector<Splitting> splittings_of(const Extension& extension, const Order& integers,
                                     const Element& n, const Factorizer& factorize);

/// The number of integral ideals whose norm is the product of the below^exponent.
Integer count_ideals(const std::vector<Splitting>& norm);

/// Those ideals, each times `factor`.
std::vector<Module> list_ideals(const std::vector<Splitting>& norm, const Module& factor,
                                Budget& budget);

}  // namespace qrefine::reference::any_degree::norms
