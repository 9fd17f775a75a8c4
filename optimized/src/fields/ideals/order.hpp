#pragma once

// Members of an order as rows of coordinates on its Hermite basis ω₀ = 1, ω₁, ….

#include <optional>
#include <vector>

#include "fields/ideals/hermite.hpp"
#include "qrefine/optimized/fields.hpp"

namespace qrefine::optimized::fields {

/// Z[x], for the root of the monic model.
Order equation_order(const Field& field);

/// Nothing if the element, which has n coefficients, lies outside the order.
std::optional<Row> coordinates(const Order& order, Element element);

/// The member in powers of x, times the denominator of the order.
Row numerator_of(const Order& order, const Row& member);

Element element_of(const Order& order, const Row& member);

/// The coordinates in `to`, which must contain it, of a member of `from`.
Row moved_member(const Order& from, const Row& member, const Order& to);

Row multiply(const Order& order, const Row& left, const Row& right);

/// The rows ωᵢ·member.
Rows multiplication_rows(const Order& order, const Row& member);

/// The Hermite basis, in powers of the user's root, of a lattice with a triangular basis in
/// coordinates.
std::vector<Element> written_basis(const Order& order, const Rows& triangular);

/// The ring that has the basis triangular/denominator in coordinates.
Order over_order(const Order& order, const Rows& triangular, const Integer& denominator);

bool contains(const Order& outer, const Order& inner);

/// `outer` must contain `inner`.
Integer index(const Order& outer, const Order& inner);

/// The sum with the lattice triangular/denominator, in powers of x. At each prime, that must lie in
/// the order or be a ring that contains it.
Order joined(const Order& order, Rows triangular, const Integer& denominator);

/// The least order that contains both. Their indices over their intersection must be coprime.
Order coprime_join(const Order& left, const Order& right);

}  // namespace qrefine::optimized::fields
