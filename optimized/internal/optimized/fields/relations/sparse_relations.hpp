#pragma once

#include <vector>

#include "optimized/quadratic/relations/sparse_relations.hpp"
#include "qrefine/optimized/fields.hpp"

namespace qrefine::optimized::fields {

SparseRelations sparse_relations(RowKind kind, const Field& field,
                                 const std::vector<Element>& elements, const Options& options);

}  // namespace qrefine::optimized::fields
