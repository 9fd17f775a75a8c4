#pragma once

// The questions of the thesis's introduction, answered by Algorithm 2.6. Every function throws
// `zero` for a number that is 0. A unit is a unit of the field's maximal order: ±1 in Q.

#include <vector>

#include "qrefine/reference/element.hpp"
#include "qrefine/reference/integer.hpp"
#include "qrefine/reference/order.hpp"

namespace qrefine::reference {

struct PowerProduct {
  bool unit;
  bool one;

  bool operator==(const PowerProduct& other) const = default;
};

/// Decides ∏ elements[i]^exponents[i]. The elements may lie anywhere in the order's field.
/// Throws `syntax` if the lists differ in length.
PowerProduct power_product(const Order& order, const std::vector<Element>& elements,
                           const std::vector<Integer>& exponents);
PowerProduct power_product(const std::vector<Rational>& numbers,
                           const std::vector<Integer>& exponents);

/// Two lattices of exponent vectors, as rows in Hermite form: the first non-zero entry of a row is
/// positive, lies right of that of the row before, and has only entries in [0, itself) above it.
struct Relations {
  std::vector<std::vector<Integer>> unit_relations;  ///< The product is a unit.
  std::vector<std::vector<Integer>> relations;       ///< The product is 1.

  bool operator==(const Relations& other) const = default;
};

/// Throws `limit` for more than 500 numbers.
Relations relations(const Order& order, const std::vector<Element>& elements);
Relations relations(const std::vector<Rational>& numbers);

}  // namespace qrefine::reference
