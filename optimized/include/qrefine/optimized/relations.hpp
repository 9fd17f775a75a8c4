#pragma once

// Power products of non-zero numbers, decided exactly and without factoring. Every function throws
// "zero" for a number that is 0. A unit is a unit of the field's maximal order: ±1 in Q.

#include <vector>

#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {

using Rational = mpq_class;

struct PowerProduct {
  bool unit;
  bool one;

  bool operator==(const PowerProduct& other) const = default;
};

/// Decides ∏ elements[i]^exponents[i]. The elements may lie anywhere in the order's field.
/// Throws "syntax" if the lists differ in length.
PowerProduct power_product(const Order& order, const std::vector<Element>& elements,
                           const std::vector<Integer>& exponents, const Options& options = {});
PowerProduct power_product(const std::vector<Rational>& numbers,
                           const std::vector<Integer>& exponents, const Options& options = {});

/// Two lattices of exponent vectors, as rows in Hermite form: the first non-zero entry of a row is
/// positive, lies right of that of the row before, and has only entries in [0, itself) above it.
struct Relations {
  std::vector<std::vector<Integer>> unit_relations;  ///< The product is a unit.
  std::vector<std::vector<Integer>> relations;       ///< The product is 1.

  bool operator==(const Relations& other) const = default;
};

/// Throws "limit" past the limits of docs/relations.md.
Relations relations(const Order& order, const std::vector<Element>& elements,
                    const Options& options = {});
Relations relations(const std::vector<Rational>& numbers, const Options& options = {});

}  // namespace qrefine::optimized
