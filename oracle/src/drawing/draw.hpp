#pragma once

// Random orders and ideals, made on the reference's arithmetic without factoring anything.

#include "drawing/discriminants.hpp"
#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// An order that has an over-order of index `conductor`.
reference::Order draw_order(Source& source, unsigned bits, const Integer& conductor = 1);

/// A number within 2 of 2^31, 2^32, 2^63 or 2^64, or somewhat further away.
Integer draw_word_boundary(Source& source);

/// All primitive ideals (1, a, b), for a small a.
std::vector<reference::Ideal> primitive_ideals(const reference::Order& order, unsigned a);

/// A proper ideal with a ≤ 40, invertible or not.
reference::Ideal draw_small_ideal(Source& source, const reference::Order& order);

/// A proper principal ideal with a generator of about `bits` bits.
reference::Ideal draw_principal_ideal(Source& source, const reference::Order& order, unsigned bits);

/// The ideal (n).
reference::Ideal integer_ideal(const reference::Order& order, const Integer& n);

// For the next two, the order must have an over-order of index f > 1.

/// f times that over-order: an ideal that is not invertible.
reference::Ideal conductor_ideal(const reference::Order& order, const Integer& f);

/// An invertible primitive ideal over the primes of f. Its sum with (f) is not invertible.
reference::Ideal draw_hidden_ideal(Source& source, const reference::Order& order, const Integer& f);

}  // namespace qrefine::oracle
