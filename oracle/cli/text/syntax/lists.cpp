#include "text/syntax/lists.hpp"

#include <algorithm>
#include <string>

#include "protocol/limits.hpp"
#include "text/syntax/literals.hpp"
#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {
namespace {

/// The partner of an opening bracket, and 0 for any other character.
char closer_of(char letter) {
  return letter == '('   ? ')'
         : letter == '[' ? ']'
         : letter == '<' ? '>'
         : letter == '{' ? '}'
                         : '\0';
}

bool is_closer(char letter) {
  return letter == ')' || letter == ']' || letter == '>' || letter == '}';
}

void add_cell(std::vector<std::string_view>& cells, std::string_view cell) {
  if (cell.empty()) {
    throw Misread(cell, "a number is missing here");
  }
  if (cells.size() == limits::inputs) {
    throw Misread(cell, "limit", "a list has more than 10^7 entries");
  }
  cells.push_back(cell);
}

std::vector<std::string_view> split_at_blanks(std::string_view text) {
  std::vector<std::string_view> cells;
  for (std::string_view rest = text; !rest.empty();) {
    const auto length = std::find_if(rest.begin(), rest.end(), is_blank) - rest.begin();
    const std::string_view cell = unquote(rest.substr(0, length));
    if (!is_literal(cell)) {
      return {text};
    }
    add_cell(cells, cell);
    rest = trim(rest.substr(length));
  }
  return cells;
}

std::vector<std::string_view> split_cells(std::string_view text) {
  std::vector<std::string_view> cells;
  char separator = 0;
  std::size_t start = 0;
  bool in_quotes = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"') {
      in_quotes = !in_quotes;
    } else if (closer_of(letter) != 0) {
      i += group_length(text.substr(i)) - 1;
    } else if ((letter == ',' || letter == ';') && !in_quotes) {
      if (separator != 0 && separator != letter) {
        throw Misread(text.substr(i),
                      "commas and semicolons are mixed; decimal commas cannot be read, nor can a "
                      "matrix, whose basis is unknown: give an ideal by generators, as <2, 1 + i>");
      }
      separator = letter;
      add_cell(cells, unquote(text.substr(start, i - start)));
      start = i + 1;
    }
  }
  if (separator == 0) {
    return split_at_blanks(trim(text));
  }
  add_cell(cells, unquote(text.substr(start)));
  return cells;
}

}  // namespace

void require_paired_brackets(std::string_view text) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (closer_of(text[i]) != 0) {
      if (open.size() == limits::nesting) {
        throw Misread(text.substr(i), "limit", "brackets are nested more than 200 deep");
      }
      open.push_back(i);
    } else if (is_closer(text[i])) {
      if (open.empty() || closer_of(text[open.back()]) != text[i]) {
        throw Misread(text.substr(i), cite(text.substr(i, 1)) + " closes no open bracket");
      }
      open.pop_back();
    }
  }
  if (!open.empty()) {
    throw Misread(text.substr(open.back()), "this bracket is never closed");
  }
}

std::size_t group_length(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    depth += closer_of(text[i]) != 0 ? 1 : 0;
    if (is_closer(text[i]) && --depth == 0) {
      return i + 1;
    }
  }
  throw Misread(text, "this bracket is never closed");
}

std::string_view unquote(std::string_view text) {
  text = trim(text);
  if (text.size() > 1 && (text[0] == '"' || text[0] == '\'') &&
      text.find(text[0], 1) == text.size() - 1) {
    return trim(text.substr(1, text.size() - 2));
  }
  return text;
}

void require_plain_sign(std::string_view cell) {
  if (cell.size() > 2 && cell.front() == '(' && cell.back() == ')' &&
      std::all_of(cell.begin() + 1, cell.end() - 1, is_digit)) {
    throw Misread(cell, "a spreadsheet writes a negative number as " + cite(cell) +
                            "; write it without brackets");
  }
}

CellList::CellList(std::string_view whole) : text(unquote(whole)) {
  std::string_view group = text;
  group.remove_suffix(group.ends_with("]~") ? 1 : 0);  // A column vector of PARI/GP.
  std::string_view head = take_name(group);
  if (head == "fractional" || head == "principal") {
    head = take_name(group);
  }
  group = trim(group);
  const bool is_list_name = head.empty() || head == "qfb" || head == "binaryqf" || head == "ideal";
  if (is_list_name && !group.empty() && closer_of(group[0]) != 0 &&
      group_length(group) == group.size()) {
    name = head;
    bracket = group[0];
    group = trim(group.substr(1, group.size() - 2));
    if (!head.empty() && group.starts_with('[') && group_length(group) == group.size()) {
      group = group.substr(1, group.size() - 2);
    }
    cells = split_cells(group);
  } else {
    cells = split_cells(text);
  }
}

std::optional<std::string_view> CellList::thousands_separator() const {
  for (std::size_t i = 1; i < cells.size(); ++i) {
    const std::string_view left = cells[i - 1];
    std::string_view right = cells[i];
    const char* gap = left.data() + left.size();
    const auto digits = std::find_if_not(left.rbegin(), left.rend(), is_digit) - left.rbegin();
    if (gap + 1 == right.data() && (*gap == ',' || *gap == ' ') && digits >= 1 && digits <= 3 &&
        take_digits(right).size() == 3) {
      return std::string_view(gap, 1);
    }
  }
  return std::nullopt;
}

void CellList::require_no_thousands() const {
  if (const auto separator = thousands_separator()) {
    throw Misread(*separator, cite(text) +
                                  " may hold a thousands separator; write one number without it, "
                                  "or a list with a comma and a space");
  }
}

}  // namespace qrefine::oracle
