#include "text/syntax/literals.hpp"

#include <algorithm>

#include "protocol/limits.hpp"
#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {
namespace {

std::size_t span_of(std::string_view text, std::size_t start, std::string_view letters) {
  return std::min(text.find_first_not_of(letters, start), text.size()) - start;
}

constexpr std::string_view decimal_digits = "0123456789";

Integer convert_digits(std::string_view where, const std::string& digits, int base) {
  // A decimal digit is worth more than 3.3 bits, so most long numbers are refused unconverted.
  const bool is_short = digits.size() - span_of(digits, 0, "0") <= limits::number_bits * 10 / 33;
  Integer value = is_short ? Integer(digits, base) : Integer(0);
  if (!is_short || bit_length(value) > limits::number_bits) {
    throw Misread(where, "limit", "the number has more than 2^24 bits");
  }
  return value;
}

/// Removes the `.0` or `.00` with which a table prints a float that is still exact.
void take_fraction(std::string_view start, std::string_view& text, std::size_t digits) {
  const std::size_t length = text.starts_with('.') ? 1 + span_of(text, 1, decimal_digits) : 0;
  const std::string_view rest = text.substr(length);
  const std::string cited = cite(start.substr(0, span_of(start, 0, "0123456789.e+-")));
  if (rest.size() > 1 && rest[0] == 'e' && span_of(rest, 1, "0123456789+-") > 0) {
    throw Misread(start, cited + " is in floating-point notation and may have lost digits; " +
                             "write all of them, or use ^ for an exact power");
  }
  const std::string_view fraction = text.substr(0, length);
  if (length > 0 && ((fraction != ".0" && fraction != ".00") || digits > 15)) {
    throw Misread(start, cited + " has a decimal point or a thousands separator; " +
                             "write an exact integer or fraction");
  }
  text = rest;
}

}  // namespace

Integer take_literal(std::string_view& text) {
  const std::string_view start = text;
  if (text.starts_with("0x")) {
    if (const std::size_t length = span_of(text, 2, "0123456789abcdef"); length > 0) {
      text.remove_prefix(2 + length);
      return convert_digits(start, std::string(start.substr(2, length)), 16);
    }
  }
  std::string digits(take_digits(text));
  while ((text.starts_with('_') || text.starts_with('\'')) &&
         span_of(text, 1, decimal_digits) == 3) {
    text.remove_prefix(1);
    digits += take_digits(text);
  }
  if (text.starts_with('.') || text.starts_with('e')) {
    take_fraction(start, text, digits.size());
  }
  return convert_digits(start, digits, 10);
}

bool is_literal(std::string_view text) {
  text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
  if (text.starts_with("0x")) {
    return span_of(text, 2, "0123456789abcdef") + 2 == text.size();
  }
  if (text.empty() || !is_digit(text.front())) {
    return false;
  }
  take_digits(text);
  text.remove_prefix(span_of(text, 0, "0123456789._'"));
  return text.empty() || (text[0] == 'e' && span_of(text, 1, "0123456789+-") + 1 == text.size());
}

std::map<std::string, Integer> read_polynomial(std::string_view text) {
  std::map<std::string, Integer> terms;
  do {
    const bool is_negative = take(text, "-");
    const bool has_sign = is_negative || take(text, "+");
    text = trim(text);
    const std::string_view start = text;
    const bool has_coefficient = !text.empty() && is_digit(text.front());
    const Integer coefficient = has_coefficient ? take_literal(text) : Integer(1);
    std::string monomial;
    for (int degree = 0; degree < 2; ++degree) {
      std::string_view rest = text;
      take(rest, "*");
      const std::string name(take_name(rest));
      if (name.empty()) {
        break;
      }
      const char raised_two = glyph::raised_zero + 2;
      if (take(rest, "^2") || take(rest, "**2") || take(rest, {&raised_two, 1})) {
        monomial += name + " ";
      }
      monomial += name + " ";
      text = rest;
    }
    if ((!has_sign && !terms.empty()) || (!has_coefficient && monomial.empty()) ||
        terms.size() == 3 ||
        !terms.emplace(monomial, is_negative ? Integer(-coefficient) : coefficient).second) {
      throw Misread(start, "expected an expanded quadratic polynomial with integer coefficients");
    }
  } while (!trim(text).empty());
  return terms;
}

}  // namespace qrefine::oracle
