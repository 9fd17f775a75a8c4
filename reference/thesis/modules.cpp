#include "thesis/modules.hpp"

#include <algorithm>
#include <vector>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference::thesis {

bool is_multiplier(const Element& element, const Module& module) {
  const std::vector<Element> basis = module.basis();
  return std::all_of(basis.begin(), basis.end(),
                     [&](const Element& mu) { return contains(module, element * mu); });
}

bool is_order(const Module& module) {
  return module.is_full() && contains(module, Element(module.radicand(), 1, 0)) &&
         contains(module, product(module, module));
}

std::optional<Rational> least_positive_rational(const Module& module) {
  if (module.rank() == 0 || module.columns().front().y != 0) {
    return std::nullopt;
  }
  return module.basis().front().x();
}

Rational module_discriminant(const Module& module) {
  if (!module.is_full()) {
    throw Error("zero", "a module that is not full holds no basis of the field");
  }
  const std::vector<Element> basis = module.basis();
  return basis_discriminant({basis[0], basis[1]});
}

Module multiplier_ring_by_polynomial(const FieldBasis& basis) {
  const Element mu = basis[1] / basis[0];
  return {mu.radicand(), {Element(mu.radicand(), 1, 0), primitive_polynomial(mu).a * mu}};
}

bool belongs_to(const Module& module, const Order& order) {
  return multiplier_ring(module) == order.module();
}

Module group_inverse(const Module& module) {
  return product(Element(module.radicand(), 1 / norm(module), 0), conjugate(module));
}

}  // namespace qrefine::reference::thesis
