#pragma once

#include <vector>

#include "quadratic/relations/sparse_vectors.hpp"

namespace qrefine::optimized {

/// Non-zero numbers of one field.
struct Numbers {
  /// Both throw "zero" for a number that is 0 or has the denominator 0.
  Numbers(const Order& order, std::vector<Element> list);
  explicit Numbers(const std::vector<Rational>& list);

  bool is_real_quadratic() const { return discriminant > 1; }

  Integer discriminant;           ///< 1 for Q, where every y is 0.
  std::vector<Element> elements;  ///< With gcd(x, y, z) = 1.
};

/// For each member of a coprime base, its exponent in each number. A power product is a unit
/// exactly when its exponents are orthogonal to all of these: the members stay proper and
/// pairwise coprime in the maximal order.
std::vector<SparseVector> valuations(const Numbers& numbers, const Options& options);

}  // namespace qrefine::optimized
