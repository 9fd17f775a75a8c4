#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "text/syntax/calculator.hpp"

namespace qrefine::oracle {

/// The columns that a header names: m, a and b for ideals, or a, b and c for forms, in any order.
/// A column D holds the discriminant. Beside m, a and b, other columns are ignored.
class Table {
 public:
  /// None unless the respelt line has the columns a and b.
  static std::optional<Table> from_header(std::string_view line);

  /// Throws Misread unless the row has a cell for each column.
  std::vector<std::string_view> cells(std::string_view row) const;

  /// The cell of that column, if there is such a column.
  std::optional<std::string_view> cell(const std::vector<std::string_view>& row, char name) const;

  /// Needs the calculator's discriminant.
  Triple ideal(Calculator& calculator, const std::vector<std::string_view>& row) const;

 private:
  char separator_ = ' ';
  std::string columns_;  ///< One letter for each; '?' for those to ignore.
};

}  // namespace qrefine::oracle
