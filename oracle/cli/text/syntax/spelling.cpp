#include "text/syntax/spelling.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "text/encoding.hpp"

namespace qrefine::oracle {
namespace {

constexpr std::array<std::pair<std::u32string_view, char>, 16> look_alikes{{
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
    {U"⎡⎢⎣⎛⎜⎝", '['},
    {U"⎤⎥⎦⎞⎟⎠", ']'},
    {U"│", '|'},
    {U"\u207b", glyph::raised_minus},
    {U"\t", '\t'},
}};

struct Symbol {
  char spelling;
  char32_t code;
  std::string_view text;
};

constexpr std::array<Symbol, 8> symbols{{{glyph::radical, U'√', "√"},
                                         {glyph::cube_root, U'∛', "∛"},
                                         {glyph::omega, U'ω', "ω"},
                                         {glyph::zeta, U'ζ', "ζ"},
                                         {glyph::pi, U'π', "π"},
                                         {glyph::alpha, U'α', "α"},
                                         {glyph::beta, U'β', "β"},
                                         {glyph::theta, U'θ', "θ"}}};

/// What a command of LaTeX becomes. No replacement is longer than its command.
constexpr auto latex_commands =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"left", ""},
                                                                  {"right", ""},
                                                                  {"displaystyle", ""},
                                                                  {"quad", ""},
                                                                  {",", ""},
                                                                  {";", ""},
                                                                  {"!", ""},
                                                                  {"(", ""},
                                                                  {")", ""},
                                                                  {"[", ""},
                                                                  {"]", ""},
                                                                  {"{", "{"},
                                                                  {"}", "}"},
                                                                  {"cdot", "*"},
                                                                  {"times", "*"},
                                                                  {"langle", "<"},
                                                                  {"rangle", ">"},
                                                                  {"delta", "d"},
                                                                  {"frac", "frac"},
                                                                  {"dfrac", "frac"},
                                                                  {"tfrac", "frac"},
                                                                  {"exp", "exp"},
                                                                  {"cos", "cos"},
                                                                  {"sin", "sin"},
                                                                  {"sqrt", {&glyph::radical, 1}},
                                                                  {"omega", {&glyph::omega, 1}},
                                                                  {"zeta", {&glyph::zeta, 1}},
                                                                  {"pi", {&glyph::pi, 1}},
                                                                  {"alpha", {&glyph::alpha, 1}},
                                                                  {"beta", {&glyph::beta, 1}},
                                                                  {"theta", {&glyph::theta, 1}}});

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
  for (const Symbol& symbol : symbols) {
    if (symbol.code == code) {
      return symbol.spelling;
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

std::string respell(std::string_view line, std::vector<std::size_t>* offsets) {
  constexpr std::u32string_view invisible = U"\u00ad\u200b\u200e\u200f\u2060\ufeff";
  if (line == "\x1a") {
    return {};  // The end-of-file mark of DOS.
  }
  std::string plain;
  plain.reserve(line.size());
  const std::size_t length = line.size();
  bool takes_subscript = false;
  while (!line.empty()) {
    const std::size_t offset = length - line.size();
    if (is_digit(line.front()) && offsets == nullptr) {
      takes_subscript = false;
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
      const bool is_subscript = takes_subscript && code >= U'₀' && code <= U'₉';
      plain += is_subscript ? static_cast<char>(code - U'₀' + '0') : respell_character(code);
      takes_subscript = is_subscript || is_letter(plain.back());
      if (offsets != nullptr) {
        offsets->push_back(offset);
      }
    }
  }
  return plain;
}

void respell_latex(std::string& line, bool& in_matrix) {
  if (const std::string_view whole = trim(line); whole.starts_with('$') && whole.ends_with('$')) {
    std::replace(line.begin(), line.end(), '$', ' ');
  }
  if (!in_matrix && !has(line, "\\")) {
    return;
  }
  for (std::size_t i = 0; i < line.size() && line[i] != '#'; ++i) {
    if (line[i] == '&' && in_matrix) {
      line[i] = ',';
    }
    if (line[i] != '\\' || i + 1 == line.size()) {
      continue;
    }
    std::string_view rest = std::string_view(line).substr(i + 1);
    std::string_view name = take_while(rest, is_letter);
    if (name.empty()) {
      name = std::exchange(rest, rest.substr(1)).substr(0, 1);
    }
    const auto replace = [&](std::string_view plain) {
      const std::size_t length = line.size() - rest.size() - i;
      line.replace(i, length, std::string(length - plain.size(), ' ').append(plain));
    };
    const bool parts_digits =
        name.size() == 1 && i > 0 && is_digit(line[i - 1]) && !rest.empty() && is_digit(rest[0]);
    if (name == "\\") {
      if (!in_matrix) {
        return;  // A comment of PARI/GP.
      }
      replace(";");
    } else if ((name == "begin" || name == "end") && take(rest, "{")) {
      const std::string_view kind = take_name(rest);
      if ((kind == "array" || kind.ends_with("matrix")) && take(rest, "}")) {
        in_matrix = name == "begin";
        if (in_matrix && kind == "array" && take(rest, "{")) {
          take_name(rest);
          take(rest, "}");
        }
        replace(in_matrix ? "[" : "]");
      }
    } else if (!parts_digits) {
      const auto* found = std::find_if(latex_commands.begin(), latex_commands.end(),
                                       [&](const auto& command) { return command.first == name; });
      if (found != latex_commands.end()) {
        replace(found->second);
      }
    }
  }
}

std::string spelled_out(std::string_view text) {
  std::string spelled;
  for (const char letter : text) {
    const auto* found = std::find_if(symbols.begin(), symbols.end(), [&](const Symbol& symbol) {
      return symbol.spelling == letter;
    });
    if (found != symbols.end()) {
      spelled += found->text;
    } else {
      spelled += is_blank(letter) ? ' ' : letter < ' ' || letter == glyph::other ? '?' : letter;
    }
  }
  return spelled;
}

bool is_one_of(std::string_view word, std::string_view words) {
  while (!words.empty()) {
    const std::size_t length = std::min(words.find(' '), words.size());
    if (words.substr(0, length) == word) {
      return true;
    }
    words.remove_prefix(std::min(length + 1, words.size()));
  }
  return false;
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
  return "'" + spelled_out(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

}  // namespace qrefine::oracle
