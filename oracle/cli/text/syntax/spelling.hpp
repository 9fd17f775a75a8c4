#pragma once

// A line is respelt with one byte for each character, and then read through views of that copy.
// So the start of a view is a column.

#include <string>
#include <string_view>
#include <vector>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

/// What stands for the characters that ASCII lacks.
namespace glyph {
inline constexpr char radical = '\x01';
inline constexpr char foreign_letter = '\x02';
inline constexpr char omega = '\x03';
inline constexpr char zeta = '\x04';
inline constexpr char pi = '\x05';
inline constexpr char alpha = '\x06';
inline constexpr char beta = '\x07';
inline constexpr char theta = '\x08';
inline constexpr char cube_root = '\x0e';
inline constexpr char raised_zero = '\x10';  ///< The superscripts 1 to 9 follow it.
inline constexpr char raised_minus = '\x1a';
inline constexpr char other = '\x7f';
}  // namespace glyph

/// Valid UTF-8 in lower case, with one spelling for spaces, dashes, quotes and operators, `d` for
/// Δ and '\n' for Unicode's line separators. Invisible characters and terminal colours are dropped.
/// `offsets` receives the place in `line` of each byte of the result.
std::string respell(std::string_view line, std::vector<std::size_t>* offsets = nullptr);

/// Replaces the commands of LaTeX in a respelt line by as many bytes of plain notation.
/// `in_matrix` carries from line to line whether a matrix environment is open.
void respell_latex(std::string& line, bool& in_matrix);

/// Respelt text as UTF-8 again, as far as that can be done.
std::string spelled_out(std::string_view text);

/// A fault at a place in a respelt line.
class Misread : public Error {
 public:
  Misread(std::string_view where, const char* code, const std::string& cause)
      : Error(code, cause), where_(where) {}
  Misread(std::string_view where, const std::string& cause) : Misread(where, "syntax", cause) {}

  /// From 0, in the text that `where` was a view of.
  std::size_t offset(std::string_view text) const { return where_.data() - text.data(); }

  /// The same fault with more words around its cause.
  Misread between(const std::string& before, const std::string& after) const {
    return {where_, code(), before + what() + after};
  }

 private:
  std::string_view where_;
};

inline bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
inline bool is_blank(char letter) { return letter == ' ' || letter == '\t' || letter == '\n'; }
inline bool is_hex_digit(char letter) {
  return is_digit(letter) || (letter >= 'a' && letter <= 'f');
}
inline bool is_foreign(char letter) {
  return letter >= glyph::foreign_letter && letter <= glyph::theta;
}
inline bool is_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || is_foreign(letter);
}

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) < text.size();
}
inline bool has_any(std::string_view text, std::string_view letters) {
  return text.find_first_of(letters) < text.size();
}
inline bool has_only(std::string_view text, std::string_view letters) {
  return text.find_first_not_of(letters) >= text.size();
}

/// Whether the word is one of `words`, which have a space between them.
bool is_one_of(std::string_view word, std::string_view words);

std::string_view trim(std::string_view text);

// Each of these looks at the start of `text`, after blanks, and removes what it finds.
bool take(std::string_view& text, std::string_view expected);
std::string_view take_digits(std::string_view& text);
std::string_view take_name(std::string_view& text);  ///< A letter, then letters, digits and _.

/// In quotes, and cut short, for a message.
std::string cite(std::string_view text);

/// The result of `work`. An Error that has no place yet gets `where`.
template <typename Work>
auto located(std::string_view where, const Work& work) {
  try {
    return work();
  } catch (const Misread&) {
    throw;
  } catch (const Error& error) {
    throw Misread(where, error.code(), error.what());
  }
}

}  // namespace qrefine::oracle
