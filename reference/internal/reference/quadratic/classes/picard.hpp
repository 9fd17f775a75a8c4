#pragma once

#include <vector>

#include "qrefine/reference/form.hpp"
#include "reference/linear/effective_group.hpp"

namespace qrefine::reference {

/// The primes up to the bound.
std::vector<long> sieve_primes(long bound);

/// Primitive forms of the order's discriminant, for |Δ| ≤ 10¹², whose ideals generate the Picard
/// group. They have a > 0.
std::vector<Form> generating_forms(const Order& order);

/// The class of compose(left, right), for primitive forms of one discriminant, by Dirichlet's
/// formula. It spares the product of modules, which would dominate the time to list a group.
Form dirichlet_product(const Form& left, const Form& right);

/// Proper classes of primitive forms, without the negative definite ones: the narrow class group.
/// Throws `limit` if |Δ| > 10¹².
EffectiveGroup<Form> form_class_group(const Order& order);

/// Its elements are invertible ideals of the order. Throws `limit` if |Δ| > 10¹².
EffectiveGroup<Ideal> picard_group(const Order& order);

}  // namespace qrefine::reference
