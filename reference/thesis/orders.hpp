#pragma once

#include <vector>

#include "qrefine/reference/order.hpp"

namespace qrefine::reference::thesis {

// §1.7 and §1.8: the orders of one field. All but least_common_order factor the discriminant by
// trial division, and throw `limit` as that does.

/// (Δ + √Δ)/2.
Element standard_generator(const Order& order);

/// Satz 1.60: every order that contains this one, by ascending index.
std::vector<Order> overorders(const Order& order);

/// Korollar 1.61.
bool is_maximal_order(const Order& order);

/// Satz 1.52, as in its proof: integral numbers are adjoined while there are any.
Order maximal_order(const Order& order);

/// Korollar 1.63: the least order that contains the orders of discriminants Δ/dᵢ².
Order least_common_order(const Order& order, const std::vector<Integer>& indices);

}  // namespace qrefine::reference::thesis
