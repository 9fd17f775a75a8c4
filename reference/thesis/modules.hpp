#pragma once

#include <optional>

#include "qrefine/reference/module.hpp"
#include "qrefine/reference/order.hpp"
#include "thesis/numbers.hpp"

namespace qrefine::reference::thesis {

// §1.6 to §1.8: modules.

/// Definition 1.34.
bool is_multiplier(const Element& element, const Module& module);

/// Definition 1.38: whether the module is full and a ring.
bool is_order(const Module& module);

/// Lemma 1.40. There is none if 0 is the module's only rational number.
std::optional<Rational> least_positive_rational(const Module& module);

/// Definition 1.50. Throws `zero` unless the module is full.
Rational module_discriminant(const Module& module);

/// Lemma 1.56: the multiplier ring Z + aμZ of αZ + βZ, where μ = β/α has the polynomial
/// aX² + bX + c.
Module multiplier_ring_by_polynomial(const FieldBasis& basis);

/// Definition 1.64.
bool belongs_to(const Module& module, const Order& order);

/// Korollar 1.69: σ(M)/N(M), for a full module.
Module group_inverse(const Module& module);

}  // namespace qrefine::reference::thesis
