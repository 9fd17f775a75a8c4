#include "text/syntax/spelling.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "text/encoding.hpp"

namespace qrefine::oracle {
namespace {

constexpr std::array<std::pair<std::u32string_view, char>, 14> look_alikes{{
    {U"\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000", ' '},
    {U"\u0085\u2028\u2029\v\f", '\n'},
    {U"\u2212\u2010\u2011\u2012\u2013", '-'},
    {U"\u00d7\u00b7\u22c5\u2217\u2219", '*'},
    {U"\u00f7\u2215\u2044", '/'},
    {U"\u0394\u03b4\u2206", 'd'},
    {U"\u2148", 'i'},
    {U"\u27e8\u2329\u3008", '<'},
    {U"\u27e9\u232a\u3009", '>'},
    {U"\u201c\u201d\u201e", '"'},
    {U"\u2018\u2019", '\''},
    {U"\u221a", glyph::radical},
    {U"\u207b", glyph::raised_minus},
    {U"\t", '\t'},
}};

/// The blocks of alphabets and ideographs, which a title may use.
bool is_foreign_letter(char32_t code) {
  return (code >= 0xc0 && code < 0x660) || (code >= 0x904 && code < 0x940) ||
         (code >= 0x1e00 && code < 0x2000) || (code >= 0x3040 && code < 0xd7b0);
}

char respell_character(char32_t code) {
  if (code > 0xff00 && code < 0xff5f) {
    code -= 0xfee0;  // Full-width ASCII.
  }
  if (code >= ' ' && code < 0x7f) {
    return static_cast<char>(code >= 'A' && code <= 'Z' ? code + ('a' - 'A') : code);
  }
  for (const auto& [characters, spelling] : look_alikes) {
    if (characters.find(code) != std::u32string_view::npos) {
      return spelling;
    }
  }
  if (const std::size_t digit = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹").find(code); digit < 10) {
    return static_cast<char>(glyph::raised_zero + digit);
  }
  return is_foreign_letter(code) ? glyph::foreign_letter : glyph::other;
}

void skip_blanks(std::string_view& text) {
  while (!text.empty() && is_blank(text.front())) {
    text.remove_prefix(1);
  }
}

std::string_view take_while(std::string_view& text, bool (*belongs)(char)) {
  const auto length = std::find_if_not(text.begin(), text.end(), belongs) - text.begin();
  return std::exchange(text, text.substr(length)).substr(0, length);
}

}  // namespace

std::string respell(std::string_view line) {
  constexpr std::u32string_view invisible = U"\u00ad\u200b\u200e\u200f\u2060\ufeff";
  if (line == "\x1a") {
    return {};  // The end-of-file mark of DOS.
  }
  std::string plain;
  plain.reserve(line.size());
  while (!line.empty()) {
    if (is_digit(line.front())) {
      plain += take_while(line, is_digit);
      continue;
    }
    if (line.starts_with("\x1b[")) {
      const std::size_t end = line.find_first_not_of("0123456789;", 2);
      if (end < line.size() && line[end] == 'm') {
        line.remove_prefix(end + 1);
        continue;
      }
    }
    if (const char32_t code = take_character(line); invisible.find(code) >= invisible.size()) {
      plain += respell_character(code);
    }
  }
  return plain;
}

std::string_view trim(std::string_view text) {
  skip_blanks(text);
  while (!text.empty() && is_blank(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

bool take(std::string_view& text, std::string_view expected) {
  skip_blanks(text);
  const bool found = text.starts_with(expected);
  text.remove_prefix(found ? expected.size() : 0);
  return found;
}

std::string_view take_digits(std::string_view& text) {
  skip_blanks(text);
  return take_while(text, is_digit);
}

std::string_view take_name(std::string_view& text) {
  skip_blanks(text);
  if (text.empty() || !is_letter(text.front())) {
    return text.substr(0, 0);
  }
  return take_while(text,
                    [](char next) { return is_letter(next) || is_digit(next) || next == '_'; });
}

std::string cite(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string cited = "'";
  for (const char letter : text.substr(0, longest)) {
    if (letter == glyph::radical) {
      cited += "√";
    } else {
      cited += is_blank(letter) ? ' ' : letter < ' ' || letter == glyph::other ? '?' : letter;
    }
  }
  return cited + (text.size() > longest ? "...'" : "'");
}

}  // namespace qrefine::oracle
