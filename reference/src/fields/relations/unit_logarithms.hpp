#pragma once

// Which power products of some numbers are 1, among those known to be units. None is expanded.
//
// All rests on a gap. If an algebraic integer u has at every place a logarithm of absolute value
// below log 2, then every |σ(u) − 1| is below 1. So the norm of u − 1 is 0, and u = 1.

#include <optional>
#include <vector>

#include "fields/relations/embeddings.hpp"

namespace qrefine::reference::any_degree {

/// Whether ∏ elements[i]^exponents[i], which must be a unit, is 1.
bool is_one(Embeddings& places, const std::vector<Element>& elements, const Vector& exponents);

/// Each column of `units` holds the exponents of a unit. The result's columns span the combinations
/// that give 1. There is none if LLL on this many bits of the logarithms does not find them.
std::optional<Matrix> proved_relations(Embeddings& places, const std::vector<Element>& elements,
                                       const Matrix& units, long precision);

/// True only if all real vectors within these intervals are linearly independent.
bool are_proved_independent(std::vector<std::vector<Interval>> rows, long precision);

}  // namespace qrefine::reference::any_degree
