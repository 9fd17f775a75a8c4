#include "json/json.hpp"

namespace qrefine::oracle {

Json::Json() = default;
Json::Json(const Json&) = default;
Json::Json(Json&&) noexcept = default;
Json& Json::operator=(const Json&) = default;
Json& Json::operator=(Json&&) noexcept = default;
Json::~Json() = default;

Json Json::boolean(bool value) {
  Json result;
  result.value_.emplace<bool>(value);
  return result;
}

Json Json::count(std::uint64_t value) { return number(std::to_string(value)); }

Json Json::number(std::string token) {
  Json result;
  result.value_.emplace<Number>(Number{std::move(token)});
  return result;
}

Json Json::string(std::string text) {
  Json result;
  result.value_.emplace<std::string>(std::move(text));
  return result;
}

Json Json::array(Array items) {
  Json result;
  result.value_.emplace<Array>(std::move(items));
  return result;
}

Json Json::object(Object members) {
  Json result;
  result.value_.emplace<Object>(std::move(members));
  return result;
}

bool Json::is_null() const { return std::holds_alternative<std::monostate>(value_); }
bool Json::is_boolean() const { return std::holds_alternative<bool>(value_); }
bool Json::is_number() const { return std::holds_alternative<Number>(value_); }
bool Json::is_string() const { return std::holds_alternative<std::string>(value_); }
bool Json::is_array() const { return std::holds_alternative<Array>(value_); }
bool Json::is_object() const { return std::holds_alternative<Object>(value_); }

bool Json::truth() const { return std::get<bool>(value_); }

const std::string& Json::text() const {
  return is_number() ? std::get<Number>(value_).token : std::get<std::string>(value_);
}

const Json::Array& Json::items() const { return std::get<Array>(value_); }
Json::Array& Json::items() { return std::get<Array>(value_); }
const Json::Object& Json::members() const { return std::get<Object>(value_); }
Json::Object& Json::members() { return std::get<Object>(value_); }

const Json* Json::find(std::string_view key) const {
  if (is_object()) {
    for (const auto& [name, value] : members()) {
      if (name == key) {
        return value.is_null() && key != "id" ? nullptr : &value;
      }
    }
  }
  return nullptr;
}

Json* Json::find(std::string_view key) { return const_cast<Json*>(std::as_const(*this).find(key)); }

Json& Json::set(std::string_view key, Json value) {
  for (auto& [name, member] : members()) {
    if (name == key) {
      member = std::move(value);
      return *this;
    }
  }
  members().emplace_back(key, std::move(value));
  return *this;
}

bool Json::operator==(const Json& other) const { return value_ == other.value_; }

}  // namespace qrefine::oracle
