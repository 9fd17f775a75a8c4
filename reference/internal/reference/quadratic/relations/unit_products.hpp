#pragma once

// Which unit a power product is, once it is known to be one. The elements are not 0, and all are
// written over one radicand. The precision is doubled until the intervals leave one answer.

#include <vector>

#include "qrefine/reference/element.hpp"
#include "reference/linear/matrix.hpp"

namespace qrefine::reference {

/// Whether the unit ∏ elements[i]^exponents[i] is a root of unity.
bool is_root_of_unity(const std::vector<Element>& elements, const Vector& exponents);

/// The k in [0, 12) for which a root of unity ∏ elements[i]^exponents[i] is exp(2πik/12).
Integer twelfths_of_a_turn(const std::vector<Element>& elements, const Vector& exponents);

/// Integers proportional to log|u|, for the units u whose exponents are the columns.
Vector proportional_logarithms(const std::vector<Element>& elements, const Matrix& units);

}  // namespace qrefine::reference
