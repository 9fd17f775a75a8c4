#include "quadratic/ideals/colon.hpp"

#include <cassert>
#include <vector>

namespace qrefine::reference {
namespace {

/// The vectors whose dot product with all of a full module is an integer: the span of the rows
/// of the inverse of its basis matrix.
Module dual_lattice(const Module& module) {
  const Integer& n = module.denominator();
  const Integer& p = module.columns().at(0).x;
  const auto& [q, r] = module.columns().at(1);
  return {module.radicand(), {{n * r, -n * q}, {0, n * p}}, p * r};
}

}  // namespace

Module colon(const Module& module, const Module& divisor) {
  assert(divisor.rank() > 0 && (module.is_full() || !divisor.is_full()));
  // The x are those that lie in module/μ for each μ of a basis of the divisor.
  const Element one(module.radicand(), 1, 0);
  const std::vector<Element> basis = divisor.basis();
  Module first = product(one / basis.at(0), module);
  if (!divisor.is_full()) {
    return first;
  }
  // Duality turns an intersection into a sum.
  return dual_lattice(sum(dual_lattice(first), dual_lattice(product(one / basis[1], module))));
}

}  // namespace qrefine::reference
