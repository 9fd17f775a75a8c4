#include "text/layout/table.hpp"

#include <algorithm>
#include <utility>

#include "text/layout/title.hpp"
#include "text/syntax/literals.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

constexpr std::size_t most_columns = 1 << 14;

/// As CSV does it: a cell may be empty, and only quotes protect a separator.
std::vector<std::string_view> split_row(std::string_view row, char separator) {
  if (const std::string_view whole = trim(row);
      (whole.starts_with('(') && whole.ends_with(')') && whole.find(')') + 1 == whole.size()) ||
      (whole.starts_with('[') && whole.ends_with(']'))) {
    row = whole.substr(1, whole.size() - 2);
  }
  std::vector<std::string_view> cells;
  bool in_quotes = false;
  std::size_t start = 0;
  for (std::size_t i = 0; i <= row.size() && cells.size() <= most_columns; ++i) {
    if (i == row.size() ||
        (!in_quotes && (separator == ' ' ? is_blank(row[i]) : row[i] == separator))) {
      if (i > start || separator != ' ') {
        cells.push_back(unquote(row.substr(start, i - start)));
      }
      start = i + 1;
    } else if (row[i] == '"') {
      in_quotes = !in_quotes;
    }
  }
  return cells;
}

std::vector<std::string_view> row_cells(std::string_view row, char separator, std::size_t width) {
  if (std::count(row.begin(), row.end(), '"') % 2 != 0) {
    throw Misread(row.substr(row.rfind('"')),
                  "this quote is not closed; a cell cannot hold a line break or a #");
  }
  std::vector<std::string_view> found = split_row(row, separator);
  while (found.size() > width && found.back().empty()) {
    found.pop_back();
  }
  if (found.size() != width) {
    throw Misread(trim(row), "the table has " + std::to_string(width) +
                                 " columns, but this row has " + std::to_string(found.size()));
  }
  return found;
}

std::vector<std::string_view> header_cells(std::string_view line, char separator) {
  std::vector<std::string_view> names = split_row(line, separator);
  while (!names.empty() && names.back().empty()) {
    names.pop_back();
  }
  return names;
}

char column_letter(std::string_view name) {
  if (names_discriminant(name)) {
    return 'd';
  }
  return name == "m" || name == "a" || name == "b" || name == "c" ? name[0] : '?';
}

}  // namespace

std::optional<Table> Table::from_header(std::string_view line) {
  if (line.find('b') >= line.size()) {
    return std::nullopt;
  }
  for (const char separator : {';', ',', '|', '\t', ' '}) {
    const std::vector<std::string_view> names = header_cells(line, separator);
    Table table;
    table.separator_ = separator;
    std::size_t unknown = 0;
    std::string_view repeated;
    for (const std::string_view name : names) {
      const char letter = column_letter(name);
      if (letter != '?' && table.columns_.find(letter) < table.columns_.size()) {
        repeated = name;
      }
      table.columns_ += letter;
      unknown += letter == '?' && !name.empty() ? 1 : 0;
    }
    const auto has = [&](char letter) { return table.columns_.find(letter) < names.size(); };
    if (!has('a') || !has('b') || (separator == ' ' && unknown > 0)) {
      continue;
    }
    if (!repeated.empty()) {
      throw Misread(repeated, "the header names the column " + cite(repeated) + " twice");
    }
    // An unknown column beside a, b and c may be a mistyped m.
    if (!has('m') && (!has('c') || unknown > 0)) {
      throw Misread(trim(line), "a header names the columns m, a, b, or else just a, b, c");
    }
    return table;
  }
  return std::nullopt;
}

Table::Row Table::cells(std::string_view row) const {
  return row_cells(row, separator_, columns_.size());
}

std::optional<std::string_view> Table::cell(const Row& row, char name) const {
  const std::size_t column = columns_.find(name);
  return column < row.size() ? std::optional(row[column]) : std::nullopt;
}

Triple Table::ideal(Calculator& calculator, std::string_view line, const Row& row) const {
  if (!calculator.discriminant) {
    throw Misread(line, std::string("this row is an ideal; ") + state_discriminant);
  }
  const auto read = [&](char name) {
    const std::optional<std::string_view> text = cell(row, name);
    return text ? read_lone_integer(calculator, *text) : Integer(1);
  };
  Triple ideal{read('m'), read('a'), read('b')};
  if (cell(row, 'c')) {
    ideal_of_form(calculator, row.front(), {ideal.a, ideal.b, read('c')});
  }
  return checked_ideal(calculator, row.front(), std::move(ideal));
}

std::string Table::expression(Calculator& calculator, std::string_view line, const Row& row) const {
  const auto digits = [](const Integer& value) { return value.get_str(); };
  if (!cell(row, 'm')) {
    const auto read = [&](char name) {
      return digits(read_lone_integer(calculator, *cell(row, name)));
    };
    return "qfb(" + read('a') + ", " + read('b') + ", " + read('c') + ")";
  }
  const auto [m, a, b] = ideal(calculator, line, row);
  return (m == 1 ? "" : digits(m) + "*") + "qfb(" + digits(a) + ", " + digits(b) + ", " +
         digits((b * b - *calculator.discriminant) / (4 * a)) + ")";
}

Column::Column(std::string_view choice) : name_(trim(respell(choice))) {
  if (name_.size() < 6 && has_only(name_, "0123456789")) {
    if (has_only(name_, "0")) {
      throw Error("syntax", "--column takes a name, or a number from 1");
    }
    position_ = std::stoul(std::exchange(name_, {})) - 1;
  }
}

/// Looks for the header, or without a name for the first row. True for a row.
bool Column::begin(std::string_view line, bool hex) {
  const auto is_word = [&](std::string_view cell) {
    return cell.empty() ||
           (is_letter(cell[0]) && !(hex && is_hex_literal(cell)) && !is_missing_value(cell) &&
            !has_any(cell, "+*^") && !cell.starts_with("sqrt(") && !cell.starts_with("qfb("));
  };
  for (const char separator : {'\t', ';', '|', ',', ' '}) {
    const std::vector<std::string_view> cells = header_cells(line, separator);
    const std::size_t margin = separator == '|' && !cells.empty() && cells[0].empty() ? 1 : 0;
    const std::size_t position = name_.empty()
                                     ? position_ + margin
                                     : std::find(cells.begin(), cells.end(), name_) - cells.begin();
    if (name_.empty() ? cells.size() < 2 && separator != ' ' : position == cells.size()) {
      continue;
    }
    if (name_.empty() && (position < cells.size() ? std::all_of(cells.begin(), cells.end(), is_word)
                                                  : is_word(cells.empty() ? "" : cells[0]))) {
      return false;
    }
    if (position >= cells.size()) {
      throw Misread(trim(line), "this row has no column " + std::to_string(position_ + 1));
    }
    if (!name_.empty() && std::count(cells.begin(), cells.end(), name_) > 1) {
      throw Misread(cells[position], "the header names the column " + cite(name_) + " twice");
    }
    for (std::size_t i = cells.size(); i-- > margin;) {
      if (i != position &&
          (!label_position_ || !is_one_of(cells[*label_position_], "id name label"))) {
        label_position_ = i;
      }
    }
    position_ = position;
    width_ = cells.size();
    separator_ = separator;
    return name_.empty();
  }
  return false;
}

std::optional<Column::Entry> Column::read(std::string_view line, bool hex) {
  if (!has_begun() && !begin(line, hex)) {
    return std::nullopt;
  }
  const std::vector<std::string_view> cells = row_cells(line, separator_, width_);
  if (cells[position_].empty()) {
    throw Misread(cells[position_], "this cell is empty");
  }
  if (cells[position_] == name_) {
    return std::nullopt;  // Tables that were joined repeat their header.
  }
  return Entry{cells[position_], label_position_ ? cells[*label_position_] : line.substr(0, 0)};
}

}  // namespace qrefine::oracle
