#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "json/json.hpp"

namespace qrefine::oracle {

/// Reads the file, or standard input for "-", and passes `emit` the reply to each line that is not
/// blank. A line that cannot be read gets an error response instead.
void reply_to_lines(const std::string& path, const std::function<Json(std::string_view)>& reply,
                    const std::function<void(const Json&)>& emit);

}  // namespace qrefine::oracle
