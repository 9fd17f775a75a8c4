#pragma once

// A line is respelt with one byte for each character, and then read through views of that copy.
// So the start of a view is a column.

#include <string>
#include <string_view>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

/// What stands for the characters that ASCII lacks.
namespace glyph {
inline constexpr char radical = '\x01';
inline constexpr char foreign_letter = '\x02';
inline constexpr char raised_zero = '\x10';  ///< The superscripts 1 to 9 follow it.
inline constexpr char raised_minus = '\x1a';
inline constexpr char other = '\x7f';
}  // namespace glyph

/// Valid UTF-8 in lower case, with one spelling for spaces, dashes, quotes and operators, `d` for
/// Δ and '\n' for Unicode's line separators. Invisible characters and terminal colours are dropped.
std::string respell(std::string_view line);

/// A fault at a place in a respelt line.
class Misread : public Error {
 public:
  Misread(std::string_view where, const char* code, const std::string& cause)
      : Error(code, cause), where_(where.data()) {}
  Misread(std::string_view where, const std::string& cause) : Misread(where, "syntax", cause) {}

  /// From 1. `line` is the respelt line.
  std::size_t column(std::string_view line) const { return where_ - line.data() + 1; }

 private:
  const char* where_;
};

inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
inline bool is_blank(char letter) { return letter == ' ' || letter == '\t'; }
inline bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || letter == glyph::foreign_letter;
}

std::string_view trim(std::string_view text);

// Each of these looks at the start of `text`, after blanks, and removes what it finds.
bool take(std::string_view& text, std::string_view expected);
std::string_view take_digits(std::string_view& text);
std::string_view take_name(std::string_view& text);  ///< A letter, then letters, digits and _.

/// In quotes, and cut short, for a message.
std::string cite(std::string_view text);

}  // namespace qrefine::oracle
