#pragma once

// Plain product and remainder trees on GMP. They belong to neither engine.

#include <span>
#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

Integer tree_product(std::span<const Integer> numbers);

/// n % m, which has the sign of n, for each of the positive moduli m. The time is near-linear in
/// the length of n and of the moduli together.
std::vector<Integer> tree_remainders(const Integer& n, std::span<const Integer> moduli);

}  // namespace qrefine::oracle
