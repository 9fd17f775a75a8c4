#pragma once

// What the checker knows about N(x) = n without the optimized engine. Both throw "limit" where the
// reference's searches end. `judge` factors n and D.

#include <cstddef>

#include "judging/primes.hpp"
#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// The number of orbits of solutions in the order.
std::size_t count_orbits(const reference::Order& order, const Integer& n, PrimeJudge& judge);

/// Whether there is a solution in the field.
bool is_field_norm(const reference::Order& order, const Integer& n, PrimeJudge& judge);

}  // namespace qrefine::oracle
