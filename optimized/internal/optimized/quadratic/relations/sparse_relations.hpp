#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "qrefine/optimized/relations.hpp"

namespace qrefine::optimized {

/// The non-zero entries of an integer vector, by ascending position.
using SparseVector = std::vector<std::pair<std::size_t, Integer>>;

/// How a basis will be written.
enum class RowKind {
  whole,  ///< With its zeros. The rows and the limits are those of `relations`.
  sparse  ///< Without them. Past those limits, the rows need not be in Hermite form.
};

struct SparseRelations {
  std::vector<SparseVector> unit_relations;
  std::vector<SparseVector> relations;
};

SparseRelations sparse_relations(RowKind kind, const Order& order,
                                 const std::vector<Element>& elements, const Options& options);
SparseRelations sparse_relations(RowKind kind, const std::vector<Rational>& numbers,
                                 const Options& options);

}  // namespace qrefine::optimized
