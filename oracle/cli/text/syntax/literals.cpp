#include "text/syntax/literals.hpp"

#include <algorithm>
#include <string>
#include <utility>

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

/// Removes the `.`, `.0` or `.00` with which a table prints a float that is still exact.
void take_fraction(std::string_view start, std::string_view& text, std::size_t digits) {
  const std::size_t length = text.starts_with('.') ? 1 + span_of(text, 1, decimal_digits) : 0;
  const std::string_view rest = text.substr(length);
  const std::string cited = cite(start.substr(0, span_of(start, 0, "0123456789.e+-")));
  if (rest.size() > 1 && rest[0] == 'e' && span_of(rest, 1, "0123456789+-") > 0) {
    throw Misread(start, cited + " is in floating-point notation and may have lost digits; " +
                             "write all of them, or use ^ for an exact power");
  }
  const std::string_view fraction = text.substr(0, length);
  if (length > 0 && ((fraction != "." && fraction != ".0" && fraction != ".00") || digits > 15)) {
    throw Misread(start, cited + " has a decimal point or a thousands separator; " +
                             "write an exact integer or fraction");
  }
  text = rest;
}

}  // namespace

Integer take_literal(std::string_view& text) {
  const std::string_view start = text;
  if (text.size() > 2 && text.starts_with("0x") && is_hex_digit(text[2])) {
    return take_hex_literal(text);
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

bool is_hex_literal(std::string_view text) {
  text.remove_prefix(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
  for (; text.size() > 3 && text[2] == ':' && is_hex_digit(text[0]) && is_hex_digit(text[1]);) {
    text.remove_prefix(3);
  }
  return !text.empty() && std::all_of(text.begin(), text.end(), is_hex_digit);
}

Integer take_hex_literal(std::string_view& text) {
  const std::string_view start = text;
  if (text.size() > 2 && text.starts_with("0x") && is_hex_digit(text[2])) {
    text.remove_prefix(2);
  }
  std::string digits;
  for (std::size_t run = 0; !text.empty(); text.remove_prefix(1)) {
    if (is_hex_digit(text[0])) {
      digits += text[0];
      ++run;
    } else if (text[0] != ':' || std::exchange(run, 0) != 2 || text.size() < 3 ||
               !is_hex_digit(text[1])) {
      break;
    }
  }
  return convert_digits(start, digits, 16);
}

}  // namespace qrefine::oracle
