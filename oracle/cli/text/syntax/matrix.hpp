#pragma once

#include <string_view>
#include <vector>

#include "text/syntax/calculator.hpp"

namespace qrefine::oracle {

/// The rows of a matrix in any of the notations of docs/text-formats.md. The text is respelt, has
/// paired brackets, and may have several lines. Throws Misread, which names the row and the entry.
std::vector<std::vector<Integer>> read_typed_matrix(Calculator& calculator, std::string_view text);

}  // namespace qrefine::oracle
