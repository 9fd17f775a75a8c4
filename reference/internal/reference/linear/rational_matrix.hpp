#pragma once

#include <optional>
#include <vector>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

using RationalVector = std::vector<Rational>;

/// A list of rows.
using RationalMatrix = std::vector<RationalVector>;

/// The row vector times the matrix, which has a row for each entry and at least one.
RationalVector row_times(const RationalVector& row, const RationalMatrix& matrix);

/// Of a square matrix. Nothing if it is singular.
std::optional<RationalMatrix> rational_inverse(RationalMatrix matrix);

/// The greatest integer that is not above the value.
Integer floor_of(const Rational& value);

}  // namespace qrefine::reference
