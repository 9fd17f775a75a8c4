#pragma once

#include <optional>
#include <string_view>

namespace qrefine::oracle {

/// A line of prose above the data.
struct Title {
  std::size_t words = 0;
  std::size_t cells = 0;          ///< Between commas, semicolons or tabs; 0 if it names m, a, b.
  std::string_view discriminant;  ///< The number after a "D =" in it, if any.
};

/// None if the respelt line might be data, however badly typed. Throws Misread if it names columns
/// in another order than m, a, b.
std::optional<Title> read_title(std::string_view line);

/// Whether a spreadsheet or a program prints this for a value that it does not have.
bool is_missing_value(std::string_view text);

/// Whether the word is one of the names for D.
bool names_discriminant(std::string_view word);

}  // namespace qrefine::oracle
