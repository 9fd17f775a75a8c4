#include "json/json.hpp"

#include <mutex>

namespace qrefine::oracle {

struct Json::Packed {
  std::vector<std::string> pieces;
  std::size_t size = 0;
  std::once_flag is_unpacked;
  Array items;
};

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

Json Json::packed(std::vector<std::string> pieces, std::size_t size) {
  Json result;
  Packed& list = *result.value_.emplace<std::shared_ptr<Packed>>(std::make_shared<Packed>());
  list.pieces = std::move(pieces);
  list.size = size;
  return result;
}

bool Json::is_null() const { return std::holds_alternative<std::monostate>(value_); }
bool Json::is_boolean() const { return std::holds_alternative<bool>(value_); }
bool Json::is_number() const { return std::holds_alternative<Number>(value_); }
bool Json::is_string() const { return std::holds_alternative<std::string>(value_); }
bool Json::is_array() const { return std::holds_alternative<Array>(value_) || pieces() != nullptr; }
bool Json::is_object() const { return std::holds_alternative<Object>(value_); }

bool Json::truth() const { return std::get<bool>(value_); }

const std::string& Json::text() const {
  return is_number() ? std::get<Number>(value_).token : std::get<std::string>(value_);
}

const Json::Array& Json::items() const {
  if (pieces() == nullptr) {
    return std::get<Array>(value_);
  }
  Packed& list = *std::get<std::shared_ptr<Packed>>(value_);
  std::call_once(list.is_unpacked, [&] {
    Array entries;
    entries.reserve(list.size);
    for_each_item([&](const Json& item) { entries.push_back(item); });
    list.items = std::move(entries);
  });
  return list.items;
}

Json::Array& Json::items() {
  if (pieces() != nullptr) {
    // Where no copy shares them, the entries keep their addresses.
    std::as_const(*this).items();
    const std::shared_ptr<Packed> list = std::get<std::shared_ptr<Packed>>(std::move(value_));
    value_ = list.use_count() == 1 ? std::move(list->items) : Array(list->items);
  }
  return std::get<Array>(value_);
}

std::size_t Json::size() const {
  return pieces() != nullptr ? std::get<std::shared_ptr<Packed>>(value_)->size : items().size();
}

void Json::for_each_item(const std::function<void(const Json&)>& visit) const {
  if (pieces() == nullptr) {
    for (const Json& item : items()) {
      visit(item);
    }
    return;
  }
  for (const std::string& piece : *pieces()) {
    parse_json("[" + piece + "]").for_each_item(visit);
  }
}

const std::vector<std::string>* Json::pieces() const {
  const auto* list = std::get_if<std::shared_ptr<Packed>>(&value_);
  return list != nullptr ? &(*list)->pieces : nullptr;
}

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

bool Json::operator==(const Json& other) const {
  return is_array() && other.is_array() ? items() == other.items() : value_ == other.value_;
}

}  // namespace qrefine::oracle
