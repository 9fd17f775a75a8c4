#pragma once

// Ideal arithmetic beyond the installed header. Rows are coordinates, as in order.hpp.

#include "fields/ideals/access.hpp"

namespace qrefine::optimized::fields {

/// The least positive integer in the ideal.
inline const Integer& minimum(const Ideal& ideal) { return Access::rows(ideal)[0][0]; }

inline bool is_whole(const Ideal& ideal) { return minimum(ideal) == 1; }

/// The ideal of a positive integer and further members.
Ideal generated(const Order& order, const Integer& integer, const Rows& members = {});

/// The factor must be positive.
Ideal integer_multiple(const Ideal& ideal, const Integer& factor);

/// `power`, without its limit.
Ideal positive_power(const Ideal& ideal, const Integer& exponent);

/// Throws "not_in_order" unless the ideal is of this order.
void require_order(const Ideal& ideal, const Order& order);

/// The multiplication rows of a few members that generate the ideal.
std::vector<Rows> generator_matrices(const Ideal& ideal);

/// The members y of the order with y·divisor ⊆ dividend. That is the quotient if there is one.
Ideal colon(const Ideal& dividend, const Ideal& divisor);

/// By the integers of the Hermite bases, from left to right.
bool is_written_before(const Ideal& left, const Ideal& right);

/// `lift`, where `to` is known to contain the ideal's order.
Ideal extended(const Ideal& ideal, const Order& to);

}  // namespace qrefine::optimized::fields
