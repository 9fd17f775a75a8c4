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

std::vector<std::string_view> split_cells(std::string_view text, char bracket, bool hex) {
  std::vector<std::string_view> pieces = split_at(text, ",;");
  if (pieces.size() == 1) {
    pieces = split_at(text, " \t\n");
    std::erase(pieces, "");
    const auto is_number = [&](std::string_view piece) {
      return is_literal(unquote(piece)) || (hex && is_hex_literal(unquote(piece)));
    };
    if (!std::all_of(pieces.begin(), pieces.end(), is_number)) {
      pieces = split_at(trim(text), bracket == '[' ? "\n" : "");
      std::erase_if(pieces, [](std::string_view piece) { return trim(piece).empty(); });
    }
  } else {
    for (std::size_t i = 2; i < pieces.size(); ++i) {
      if (*(pieces[i].data() - 1) != *(pieces[1].data() - 1)) {
        throw Misread({pieces[i].data() - 1, 1},
                      "commas and semicolons are mixed; decimal commas cannot be read, nor can a "
                      "matrix, whose basis is unknown: give an ideal by generators, as <2, 1 + i>");
      }
    }
    if (bracket == '[' && trim(pieces.back()).empty()) {
      pieces.pop_back();
    }
  }
  for (std::string_view& piece : pieces) {
    piece = unquote(piece);
    if (piece.empty()) {
      throw Misread(piece, "a number is missing here");
    }
  }
  return pieces;
}

}  // namespace

int depth_change(char letter) { return closer_of(letter) != 0 ? 1 : is_closer(letter) ? -1 : 0; }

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

bool is_group(std::string_view text) {
  return !text.empty() && closer_of(text[0]) != 0 && group_length(text) == text.size();
}

std::vector<std::string_view> split_at(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  bool in_quotes = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_digit(text[i])) {
      continue;
    }
    if (text[i] == '"') {
      in_quotes = !in_quotes;
    } else if (closer_of(text[i]) != 0) {
      i += group_length(text.substr(i)) - 1;
    } else if (!in_quotes && has(separators, text.substr(i, 1))) {
      if (i > start || !is_blank(text[i]) || text[i] == '\t') {
        pieces.push_back(text.substr(start, i - start));
      }
      if (pieces.size() == limits::inputs) {
        throw Misread(text.substr(i), "limit", "a list has more than 10^7 entries");
      }
      start = i + 1;
    }
  }
  pieces.push_back(text.substr(start));
  return pieces;
}

std::string_view take_list_name(std::string_view& text) {
  std::string_view rest = text;
  std::string_view name = take_name(rest);
  while (is_one_of(name, "fractional principal") || (!name.empty() && take(rest, "."))) {
    name = take_name(rest);
  }
  if (name == "ideal") {
    take(rest, "class");
  }
  rest = trim(rest);
  if (!is_one_of(name, "qfb binaryqf ideal fractional_ideal array vector") || rest.empty() ||
      closer_of(rest[0]) == 0) {
    return {};
  }
  text = rest;
  return name.ends_with("ideal") ? "ideal" : has(name, "qf") ? "qfb" : "";
}

bool may_group_digits(std::string_view left, std::string_view right) {
  const char* gap = left.data() + left.size();
  const auto digits = std::find_if_not(left.rbegin(), left.rend(), is_digit) - left.rbegin();
  return gap + 1 == right.data() && (*gap == ',' || *gap == ' ') && digits >= 1 && digits <= 3 &&
         take_digits(right).size() == 3;
}

CellList::CellList(std::string_view whole, bool hex) : text(unquote(whole)) {
  std::string_view group = text;
  group.remove_suffix(group.ends_with("]~") ? 1 : 0);  // A column vector of PARI/GP.
  const std::size_t length = group.size();
  const std::string_view head = take_list_name(group);
  const bool has_head = group.size() < length;
  if (head == "ideal" && trim(group.substr(group_length(group))).starts_with("of ")) {
    group = group.substr(0, group_length(group));  // Sage goes on to name the ring.
  }
  if (!is_group(group)) {
    cells = split_cells(text, 0, hex);
    return;
  }
  name = head;
  do {
    bracket = group[0];
    group = trim(group.substr(1, group.size() - 2));
  } while (has_head && bracket == '(' && group.starts_with('[') && is_group(group));
  cells = split_cells(group, bracket, hex);
}

std::optional<std::string_view> CellList::thousands_separator() const {
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (may_group_digits(cells[i - 1], cells[i])) {
      return std::string_view(cells[i].data() - 1, 1);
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
