#pragma once

#include <vector>

#include "protocol/engines.hpp"
#include "reference/linear/matrix.hpp"

namespace qrefine::oracle {

/// Rejects unless "unit_relations" and "relations" are bases of the two lattices of the elements,
/// which are written over one radicand. The kernel of `valuations` is the first lattice.
void expect_relations(const Field& response, const reference::Matrix& valuations,
                      const std::vector<reference::Element>& elements);

}  // namespace qrefine::oracle
