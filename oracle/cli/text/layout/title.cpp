#include "text/layout/title.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {
namespace {

bool is_notation(std::string_view word) {
  return is_one_of(word, "qfb binaryqf sqrt mod quadgen nan inf");
}

/// Whether an input may follow a label. A date does not count.
bool starts_with_value(std::string_view text) {
  if (const std::size_t digits = take_digits(text).size(); digits > 0) {
    return digits != 4 || !text.starts_with('-');
  }
  return (!text.empty() && (text[0] == glyph::radical || text.find_first_of("([<-") == 0)) ||
         text == "i" || is_notation(take_name(text));
}

/// Goes through a line piece by piece.
class TitleScanner {
 public:
  explicit TitleScanner(std::string_view line) : line_(line), rest_(line) {}

  std::optional<Title> scan() {
    while (!rest_.empty()) {
      const char next = rest_.front();
      if (!(is_letter(next) ? word() : is_digit(next) ? number() : symbol())) {
        return std::nullopt;
      }
    }
    if (!has_prose_) {
      return std::nullopt;
    }
    if (letters_.find('b') < letters_.size() && letters_.size() > 1 && !letters_.ends_with("mab")) {
      throw Misread(line_,
                    "this title names columns other than m, a, b; write a header of its "
                    "own, such as a,b,c for forms");
    }
    title_.cells = letters_.ends_with("mab") ? 0 : title_.cells;
    return title_;
  }

 private:
  bool word() {
    const std::string_view name = take_name(rest_);
    const auto letters = std::find_if_not(name.begin(), name.end(), is_letter) - name.begin();
    const bool is_first = title_.words++ == 0;
    if (title_.words == 2 && *std::prev(name.data()) == '.' && rest_.starts_with("([")) {
      return false;  // The start of np.array([...]).
    }
    if (is_first && (is_notation(name) || rest_.starts_with('(') ||
                     std::any_of(name.begin(), name.end(), is_digit))) {
      return false;
    }
    has_prose_ = has_prose_ || letters >= 3 || (letters == 2 && is_foreign(name[0]));
    if (name == "m" || name == "a" || name == "b" || name == "c") {
      letters_ += name;
    }
    numbers_in_a_row_ = 0;
    std::string_view after = rest_;
    if (names_discriminant(name) && take(after, "=")) {
      const std::string_view start = trim(after);
      take(after, "-");
      if (take_digits(after).empty() || !title_.discriminant.empty()) {
        return false;
      }
      title_.discriminant = start.substr(0, after.data() - start.data());
      rest_ = after;
    }
    return true;
  }

  /// Takes in a date, a time or a section number whole.
  bool number() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of("0123456789.:/-"), rest_.size()));
    return has_prose_ && ++numbers_in_a_row_ < 3;
  }

  bool symbol() {
    const char next = rest_.front();
    const bool after_blank =
        rest_.size() < line_.size() && is_blank(line_[line_.size() - rest_.size() - 1]);
    rest_.remove_prefix(1);
    title_.cells += next == ',' || next == ';' || next == '\t' ? 1 : 0;
    if (next == '(' || next == '[') {
      // A year in brackets is prose, but an argument or a list of numbers is not.
      std::string_view inside = rest_;
      const bool is_signed = take(inside, "-");
      const std::size_t digits = take_digits(inside).size();
      const bool is_year = !is_signed && digits == 4 && inside.starts_with(')');
      return has_prose_ && (digits == 0 || is_year || (title_.words > 1 && !take(inside, ",")));
    }
    if ((next == ':' || next == '=') && starts_with_value(rest_)) {
      return false;
    }
    if (next == '-' && after_blank && !rest_.empty() && is_digit(rest_.front())) {
      return title_.words > 1;
    }
    // Operators show an expression, unless a few words came first.
    return title_.words > 1 ? has_prose_ || is_blank(next)
                            : next != glyph::radical && std::string_view("=+*^<>").find(next) > 5;
  }

  std::string_view line_;
  std::string_view rest_;
  Title title_{0, 1, {}};
  std::string letters_;
  std::size_t numbers_in_a_row_ = 0;
  bool has_prose_ = false;
};

}  // namespace

bool is_missing_value(std::string_view text) {
  return is_one_of(text, "null none true false infinity error nan inf na n/a");
}

bool names_discriminant(std::string_view word) {
  return is_one_of(word, "d delta disc discriminant");
}

std::optional<Title> read_title(std::string_view line) {
  if (line == "n") {
    return Title{1, 1, {}};
  }
  // Sage's "Fractional ideal (2)" begins with words too.
  std::string_view rest = line;
  std::string_view word = take_name(rest);
  if (word.empty() || is_missing_value(line)) {
    return std::nullopt;
  }
  word = word == "ideal" ? word : take_name(rest);
  if (word == "ideal" && (take(rest, "(") || take(rest, "class ("))) {
    return std::nullopt;
  }
  return TitleScanner(line).scan();
}

}  // namespace qrefine::oracle
