#pragma once

// Matrices as a person types and reads them.

#include <string>
#include <string_view>

#include "operations/linear/matrices.hpp"

namespace qrefine::oracle {

/// Reads `[1, 2; 3, 4]`, `[[1, 2], [3, 4]]`, or a row a line. Entries are parted by commas, or in
/// a row without commas by spaces. Throws Error with the row and the cause.
MatrixRows parse_matrix(std::string_view text);

/// A row a line, indented, with the columns aligned.
std::string print_matrix(const MatrixRows& rows);

}  // namespace qrefine::oracle
