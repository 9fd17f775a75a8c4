#include "text/matrix_text.hpp"

#include <algorithm>

#include "protocol/limits.hpp"
#include "text/arguments.hpp"
#include "text/syntax/lists.hpp"

namespace qrefine::oracle {
namespace {

/// Removes the text up to the first of the marks, and that mark. Returns it without the padding.
std::string_view take_matrix_piece(std::string_view& text, std::string_view marks,
                                   std::string_view padding) {
  std::string_view piece = text.substr(0, text.find_first_of(marks));
  text.remove_prefix(std::min(text.size(), piece.size() + 1));
  piece.remove_prefix(std::min(piece.size(), piece.find_first_not_of(padding)));
  return piece.substr(0, piece.find_last_not_of(padding) + 1);
}

}  // namespace

MatrixRows parse_matrix(std::string_view text) {
  require_paired_brackets(text);
  MatrixRows rows;
  std::size_t bits = 0;
  while (!text.empty()) {
    std::string_view line = take_matrix_piece(text, ";]\n", " \t\r[,");
    const bool has_commas = line.find(',') != std::string_view::npos;
    std::vector<Integer> row;
    try {
      while (!line.empty()) {
        const std::string_view entry = take_matrix_piece(line, has_commas ? "," : " \t", " \t\"");
        if (has_commas || !entry.empty()) {
          row.push_back(parse_integer(entry));
          bits += 64 + bit_length(row.back());
        }
        if (bits > limits::number_bits) {
          throw Error("limit", "the matrix is too large");
        }
      }
    } catch (const Error& error) {
      throw Error(error.code(), "row " + std::to_string(rows.size() + 1) + ", entry " +
                                    std::to_string(row.size() + 1) + ", " + error.what());
    }
    if (row.empty()) {
      continue;
    }
    if (!rows.empty() && row.size() != rows.front().size()) {
      throw Error("syntax", "row " + std::to_string(rows.size() + 1) + " is not as long as row 1");
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

std::string print_matrix(const MatrixRows& rows) {
  std::vector<std::string> lines(rows.size());
  for (std::size_t j = 0; !rows.empty() && j < rows.front().size(); ++j) {
    std::vector<std::string> column;
    std::size_t width = 0;
    for (const auto& row : rows) {
      width = std::max(width, column.emplace_back(row[j].get_str()).size());
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
      lines[i].append(2 + width - column[i].size(), ' ').append(column[i]);
    }
  }
  std::string text;
  for (const std::string& line : lines) {
    text.append(line).append("\n");
  }
  return text;
}

}  // namespace qrefine::oracle
