#pragma once

#include <string>
#include <vector>

#include "json/json.hpp"

namespace qrefine::oracle {

/// The integers of a request, wherever they stand, except in its "id".
std::vector<Json*> integer_leaves(Json& request);

/// The field of that name, such as "ideal", and the entries of the list named by its plural.
std::vector<Json*> operands_named(Json& request, const std::string& name);

/// Variations of a readable request, of any operation, that may be simpler and may be invalid.
std::vector<Json> general_moves(const Json& request);

}  // namespace qrefine::oracle
