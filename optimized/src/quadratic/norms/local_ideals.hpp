#pragma once

// The ideals over one prime number p.

#include <cstddef>
#include <optional>
#include <vector>

#include "integers/factoring.hpp"
#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

/// The smaller of the two square roots of n modulo a prime, if there are any.
std::optional<Integer> square_root_modulo(const Integer& n, const Integer& prime);

/// The largest k for which D/p^(2k) is a discriminant.
std::uint64_t conductor_exponent(const Integer& discriminant, const Integer& prime);

/// The ideals of index p^e, for a p that does not divide the conductor. If there are more than
/// `most`, only some of them, but still more than `most`.
std::vector<Ideal> ideals_of_index(const Order& order, const PrimePower& index, std::size_t most);

}  // namespace qrefine::optimized
