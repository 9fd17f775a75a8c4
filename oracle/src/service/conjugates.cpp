#include "service/conjugates.hpp"

#include <algorithm>
#include <string>

namespace qrefine::oracle {
namespace {

bool is_flat_triple(const Json& value) {
  return value.is_array() && value.items().size() == 3 &&
         std::ranges::all_of(value.items(),
                             [](const Json& item) { return item.is_string() || item.is_number(); });
}

bool is_negative(const Json& number) { return number.text().starts_with('-'); }

/// On the text, since a response's number may be none.
void negate_text(Json& number) {
  const std::string& text = number.text();
  number = Json::string(is_negative(number) ? text.substr(1) : "-" + text);
}

void conjugate_triples(Json& value) {
  if (is_flat_triple(value)) {
    negate_text(value.items()[2]);
  } else if (value.is_array()) {
    std::ranges::for_each(value.items(), conjugate_triples);
  }
}

Json with_conjugate_ideals(Json message) {
  for (const char* key : {"ideal", "ideals", "base", "primes"}) {
    if (Json* value = message.find(key)) {
      conjugate_triples(*value);
    }
  }
  return message;
}

/// [c, b, a] is equivalent to [a, −b, c], and stays reduced if the form is indefinite.
Json with_conjugate_form(Json response) {
  if (Json* form = response.find("form"); form != nullptr && is_flat_triple(*form)) {
    Json::Array& items = form->items();
    if (is_negative(items[0]) == is_negative(items[2])) {
      negate_text(items[1]);
    } else {
      std::swap(items[0], items[2]);
    }
  }
  return response;
}

}  // namespace

std::optional<std::pair<Json, Json>> conjugate_reading(const Json& request, const Json& response) {
  if (request.find("polynomial") != nullptr || request.find("integers") != nullptr) {
    return std::nullopt;
  }
  if (Json other = with_conjugate_form(with_conjugate_ideals(response)); other != response) {
    return std::pair(request, std::move(other));
  }
  if (Json other = with_conjugate_ideals(request); other != request) {
    return std::pair(std::move(other), response);
  }
  return std::nullopt;
}

}  // namespace qrefine::oracle
