#pragma once

#include <vector>

#include "json/json.hpp"

namespace qrefine::oracle {

/// The integers of a request, wherever they stand, except in its "id".
std::vector<Json*> integer_leaves(Json& request);

/// Variations of a valid request, of any operation, that may be simpler and may be invalid.
std::vector<Json> general_moves(const Json& request);

}  // namespace qrefine::oracle
