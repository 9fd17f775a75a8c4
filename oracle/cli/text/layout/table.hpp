#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/syntax/calculator.hpp"

namespace qrefine::oracle {

inline constexpr const char* state_discriminant =
    "state D above it, as in D = -12, or with the flag -D";

/// The columns that a header names: m, a and b for ideals, or a, b and c for forms, in any order.
/// A column D holds the discriminant. Beside m, a and b, other columns are ignored.
class Table {
 public:
  using Row = std::vector<std::string_view>;

  /// None unless the respelt line has the columns a and b.
  static std::optional<Table> from_header(std::string_view line);

  /// Throws Misread unless the row has a cell for each column.
  Row cells(std::string_view row) const;

  /// The cell of that column, if there is such a column.
  std::optional<std::string_view> cell(const Row& row, char name) const;

  /// Throws Misread if the calculator has no discriminant.
  Triple ideal(Calculator& calculator, std::string_view line, const Row& row) const;

  /// The row as a respelt form, or as a multiple of the ideal of one.
  std::string expression(Calculator& calculator, std::string_view line, const Row& row) const;

 private:
  char separator_ = ' ';
  std::string columns_;  ///< One letter for each; '?' for those to ignore.
};

/// The one column of any table that the flag --column chooses, by its name or its number from 1.
class Column {
 public:
  struct Entry {
    std::string_view cell;
    std::string_view label;  ///< From the column that names the rows; empty if there is none.
  };

  /// Throws Error for the number 0.
  explicit Column(std::string_view choice);

  /// Whether the header or the first row has been seen.
  bool has_begun() const { return width_ > 0; }

  /// Nothing for a line above the rows. Throws Misread for a row of another width, or an empty
  /// cell.
  std::optional<Entry> read(std::string_view line, bool hex);

 private:
  bool begin(std::string_view line, bool hex);

  std::string name_;
  std::size_t position_ = 0;
  std::optional<std::size_t> label_position_;
  std::size_t width_ = 0;
  char separator_ = ' ';
};

}  // namespace qrefine::oracle
