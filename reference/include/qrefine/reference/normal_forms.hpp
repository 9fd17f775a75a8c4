#pragma once

// The Hermite and Smith forms of an integer matrix, in the conventions of Bley's notes.
//
// Both functions throw `syntax` if the rows differ in length. For dimensions n ≤ N, they throw
// `limit` if N > 200, or if N·n·max(n, 32) times the bit length of an entry is above 2²⁷.

#include <vector>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

/// A matrix as the list of its rows.
using IntegerRows = std::vector<std::vector<Integer>>;

/// B = MU with U unimodular. The zero columns of B come first. The lowest non-zero entry of any
/// other column is positive, lies lower than that of the column before, and is larger than the
/// entries to its right, none of which is negative.
struct Hnf {
  IntegerRows matrix;
  IntegerRows u;  ///< The one for which U stacked on B is in Hermite form too.
};

/// S = UAV with U and V unimodular. S is zero outside the diagonal that ends in its lower right
/// corner. No entry of that diagonal is negative, and each divides the one before it.
struct Snf {
  IntegerRows matrix;
  IntegerRows u;
  IntegerRows v;
};

Hnf hnf(const IntegerRows& matrix);
Snf snf(const IntegerRows& matrix);

}  // namespace qrefine::reference
