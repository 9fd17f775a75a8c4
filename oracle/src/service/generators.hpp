#pragma once

// Between ideals and their generators, for what a person types and reads.

#include <optional>
#include <utility>
#include <vector>

#include "protocol/values.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle {

/// The ideal of these elements of the order, of which one at least is not zero.
Triple ideal_generated_by(const Integer& discriminant, const std::vector<Coordinates>& generators,
                          Engine engine);

/// A generator of the ideal, unless it has none that is short and within the engine's reach. Of its
/// multiples by roots of unity, it is the one nearest to the positive real axis.
std::optional<Coordinates> short_generator(const Integer& discriminant, const Triple& ideal,
                                           Engine engine);

using GeneratorPowers = std::vector<std::pair<Coordinates, Integer>>;

/// The number divided by the product of the powers, whose exponents are positive.
Coordinates cofactor(const Integer& discriminant, const Coordinates& number,
                     const GeneratorPowers& powers);

}  // namespace qrefine::oracle
