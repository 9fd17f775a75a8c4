#pragma once

#include <string_view>
#include <vector>

#include "operations/operation.hpp"

namespace qrefine::oracle {

/// Those of the first release in their order, then the others by the names of their files.
const std::vector<Operation>& operations();

/// Whether an adapter that was written for the first release knows this description.
bool is_of_first_release(const Operation& operation);

/// The description without a key. Throws the Error `unknown_op` if there is none of that name.
const Operation& operation_named(std::string_view name);

/// The description that answers this request. Throws Error if its "op" is missing or unknown.
const Operation& operation_of(const Json& request);

}  // namespace qrefine::oracle
