#pragma once

#include <functional>
#include <string_view>

#include "json/json.hpp"

namespace qrefine::oracle {

using TextWriter = std::function<void(std::string_view)>;

/// Passes on the text of dump(value), without ever holding more than one piece of a packed list.
void dump_in_parts(const Json& value, const TextWriter& write);

}  // namespace qrefine::oracle
