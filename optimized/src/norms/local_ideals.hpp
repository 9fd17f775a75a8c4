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

/// The invertible ideals of index p^e. If there are more than `most`, only `most` + 1 of them.
std::vector<Ideal> invertible_ideals(const Order& order, const PrimePower& index, std::size_t most);

}  // namespace qrefine::optimized
