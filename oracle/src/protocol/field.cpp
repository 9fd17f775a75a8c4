#include "protocol/field.hpp"

#include <algorithm>
#include <exception>
#include <optional>

#include "protocol/decimal.hpp"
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
  return value_->size();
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

void Field::for_each(const std::function<void(const Field&)>& visit) const {
  if (size() == 0) {
    return;
  }
  std::size_t position = 0;
  value_->for_each_item([&](const Json& item) {
    try {
      visit({item, item, in_response_});
    } catch (const std::exception&) {
      visit(at(position));
      throw;
    }
    ++position;
  });
}

Integer Field::integer() const {
  if (!value_->is_number() && !value_->is_string()) {
    fail("syntax", "expected an integer, found " + excerpt(*value_));
  }
  const std::string& text = value_->text();
  const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  const std::string_view digits = std::string_view(text).substr(start);
  if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; })) {
    fail("syntax", "expected an integer with all its decimal digits, found " + excerpt(*value_));
  }

  // A digit is worth more than 3.3219 bits, so most long numbers are refused unconverted.
  const std::size_t limit = in_response_ ? limits::response_number_bits : limits::number_bits;
  const std::size_t zeros = std::min(digits.find_first_not_of('0'), digits.size());
  const bool is_short = digits.size() - zeros <= limit * 10000 / 33219 + 1;
  Integer value = is_short ? from_decimal(digits) : Integer();
  if (!is_short || mpz_sizeinbase(value.get_mpz_t(), 2) > limit) {
    fail("limit", "the number has more than " + std::to_string(limit) + " bits");
  }
  if (text.starts_with('-')) {
    value = -value;
  }
  return value;
}

std::vector<Integer> Field::integers() const {
  std::vector<Integer> values;
  values.reserve(size());
  for_each([&](const Field& entry) { values.push_back(entry.integer()); });
  return values;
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
