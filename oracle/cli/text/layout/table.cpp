#include "text/layout/table.hpp"

#include <algorithm>
#include <utility>

#include "text/layout/title.hpp"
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
    std::vector<std::string_view> names = split_row(line, separator);
    while (!names.empty() && names.back().empty()) {
      names.pop_back();
    }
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

std::vector<std::string_view> Table::cells(std::string_view row) const {
  if (std::count(row.begin(), row.end(), '"') % 2 != 0) {
    throw Misread(row.substr(row.rfind('"')),
                  "this quote is not closed; a cell cannot hold a line break or a #");
  }
  std::vector<std::string_view> found = split_row(row, separator_);
  while (found.size() > columns_.size() && found.back().empty()) {
    found.pop_back();
  }
  if (found.size() != columns_.size()) {
    throw Misread(trim(row), "the header has " + std::to_string(columns_.size()) +
                                 " columns, but this row has " + std::to_string(found.size()));
  }
  return found;
}

std::optional<std::string_view> Table::cell(const std::vector<std::string_view>& row,
                                            char name) const {
  const std::size_t column = columns_.find(name);
  return column < row.size() ? std::optional(row[column]) : std::nullopt;
}

Triple Table::ideal(Calculator& calculator, const std::vector<std::string_view>& row) const {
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

}  // namespace qrefine::oracle
