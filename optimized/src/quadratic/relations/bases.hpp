#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "quadratic/relations/lattice.hpp"

namespace qrefine::optimized {

/// The unit relations are the solutions of `valuations`. `keep_ones` cuts that lattice, if it is
/// not 0, down to the relations. It may be called again with another basis.
SparseRelations find_bases(const Equations& valuations, RowKind kind, const Options& options,
                           const std::function<void(RelationLattice&)>& keep_ones);

Relations dense_relations(const SparseRelations& lattices, std::size_t dimension);

}  // namespace qrefine::optimized
