#include "protocol/field.hpp"

#include <algorithm>
#include <optional>

#include "protocol/limits.hpp"
#include "protocol/rejection.hpp"

namespace qrefine::oracle {
namespace {

/// The way from `whole` down to the very object `part`, such as `.ideals[2][1]`, if there is one.
std::optional<std::string> path_within(const Json& whole, const Json& part) {
  if (&whole == &part) {
    return "";
  }
  if (whole.is_array()) {
    for (std::size_t i = 0; i < whole.items().size(); ++i) {
      if (const auto rest = path_within(whole.items()[i], part)) {
        return "[" + std::to_string(i) + "]" + *rest;
      }
    }
  } else if (whole.is_object()) {
    for (const auto& [key, member] : whole.members()) {
      if (const auto rest = path_within(member, part)) {
        return "." + key + *rest;
      }
    }
  }
  return std::nullopt;
}

}  // namespace

Field Field::operator[](std::string_view key) const {
  if (!value_->is_object()) {
    fail("syntax", "expected a JSON object, found " + excerpt(*value_));
  }
  const Json* member = value_->find(key);
  if (member == nullptr) {
    fail("syntax", "the field \"" + std::string(key) + "\" is missing");
  }
  return {*root_, *member, in_response_};
}

std::size_t Field::size() const {
  if (!value_->is_array()) {
    fail("syntax", "expected a list, found " + excerpt(*value_));
  }
  return value_->items().size();
}

Field Field::at(std::size_t position) const {
  if (position >= size()) {
    fail("syntax", "the list is too short");
  }
  return {*root_, value_->items()[position], in_response_};
}

const Field& Field::sized(std::size_t length, const std::string& shape) const {
  if (!value_->is_array() || size() != length) {
    fail("syntax", "expected " + shape + ", found " + excerpt(*value_));
  }
  return *this;
}

Integer Field::integer() const {
  if (!value_->is_number() && !value_->is_string()) {
    fail("syntax", "expected an integer, found " + excerpt(*value_));
  }
  const std::string& text = value_->text();
  const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  if (text.size() == start || text.find_first_not_of("0123456789", start) < text.size()) {
    fail("syntax", "expected an integer with all its decimal digits, found " + excerpt(*value_));
  }

  // A digit is worth more than 3.3219 bits, so most long numbers are refused unconverted.
  const std::size_t limit = in_response_ ? limits::response_number_bits : limits::number_bits;
  const std::size_t digits = text.size() - std::min(text.find_first_of("123456789"), text.size());
  Integer value;
  const bool is_short = digits <= limit * 10000 / 33219 + 1;
  if (is_short) {
    value.set_str(text.c_str() + (text.starts_with('+') ? 1 : 0), 10);
  }
  if (!is_short || mpz_sizeinbase(value.get_mpz_t(), 2) > limit) {
    fail("limit", "the number has more than " + std::to_string(limit) + " bits");
  }
  return value;
}

std::vector<Integer> Field::integers() const {
  return each([](const Field& entry) { return entry.integer(); });
}

bool Field::boolean() const {
  if (!value_->is_boolean()) {
    fail("syntax", "expected true or false, found " + excerpt(*value_));
  }
  return value_->truth();
}

const std::string& Field::string() const {
  if (!value_->is_string()) {
    fail("syntax", "expected a string, found " + excerpt(*value_));
  }
  return value_->text();
}

void Field::fail(const char* code, const std::string& cause) const {
  const std::string path = path_within(*root_, *value_).value_or("");
  const std::string message =
      path.empty() ? cause : path.substr(path[0] == '.' ? 1 : 0) + ": " + cause;
  if (in_response_) {
    throw Rejection("malformed", message);
  }
  throw Error(code, message);
}

}  // namespace qrefine::oracle
