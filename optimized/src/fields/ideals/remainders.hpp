#pragma once

// Euclid's algorithm on polynomials over Z, without fractions. A polynomial is a row, constant
// first. A divisor or a result ends with a coefficient other than 0, or is empty.

#include "fields/ideals/hermite.hpp"

namespace qrefine::optimized::fields {

void drop_leading_zeros(Row& polynomial);

/// The remainder of the dividend times cᵏ, for the divisor's leading coefficient c and the k terms
/// of the quotient. A modulus other than 0 keeps the coefficients short.
Row pseudo_remainder(Row dividend, const Row& divisor, const Integer& modulus);

struct Subresultants {
  Integer resultant;
  /// The two polynomials, and then members of their ideal in Z[x] by descending degree.
  Rows polynomials;
};

/// f is irreducible, and g is not 0 and has a lower degree.
Subresultants subresultants(const Row& f, Row g);

}  // namespace qrefine::optimized::fields
