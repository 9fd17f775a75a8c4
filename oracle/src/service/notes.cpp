#include "service/notes.hpp"

#include <algorithm>
#include <cctype>

#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

bool has_same_letters(std::string_view one, std::string_view other) {
  const auto lower = [](unsigned char letter) { return std::tolower(letter); };
  return std::ranges::equal(one, other, {}, lower, lower);
}

/// Whether some innermost list of elements holds as many bare integers as one element does.
bool looks_like_element(const Json& value, unsigned depth, std::size_t length) {
  bool found = value.is_array() && depth == 1 && value.size() == length &&
               std::ranges::none_of(value.items(), &Json::is_array);
  if (value.is_array() && depth > 1) {
    value.for_each_item(
        [&](const Json& item) { found = found || looks_like_element(item, depth - 1, length); });
  }
  return found;
}

}  // namespace

Json::Array notes_on(const Json& request, const Operation& operation) {
  const std::vector<const Operation*> shapes = operations_named(operation.name);
  Json::Array notes;
  const auto note = [&](const std::string& key, const std::string& remark) {
    notes.push_back(Json::string(excerpt(Json::string(key)) + remark));
  };
  const Json* polynomial = operation.takes(type::polynomial) ? request.find("polynomial") : nullptr;
  for (const auto& [key, value] : request.members()) {
    std::string_view meant;
    for (const Operation* shape : shapes) {
      for (const Slot& slot : shape->request) {
        meant = has_same_letters(key, slot.name) && meant != key ? slot.name : meant;
      }
    }
    const auto slot = std::ranges::find(operation.request, key, &Slot::name);
    if (!meant.empty() && meant != key) {
      note(key, " is ignored; the field is spelt \"" + std::string(meant) + '"');
    } else if (polynomial != nullptr && polynomial->is_array() && slot != operation.request.end() &&
               (slot->type.holds(type::coordinates) || slot->type.holds(type::order)) &&
               looks_like_element(value, slot->type.holds(type::order) ? 1 : slot->type.depth,
                                  polynomial->size())) {
      note(key, " has a list that was read as " + std::to_string(polynomial->size()) +
                    " integers; one element needs its own brackets");
    }
  }
  return notes;
}

}  // namespace qrefine::oracle
