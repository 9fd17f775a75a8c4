#include "operations/quadratic/relations/number_list.hpp"

#include "protocol/limits.hpp"

namespace qrefine::oracle {

NumberList::NumberList(const Field& request) {
  if (request.has("D")) {
    discriminant = read_discriminant(request["D"]);
  }
  limits::require_inputs(request["elements"].size());
  elements = request["elements"].each([this](const Field& field) {
    Coordinates element = read_element(field);
    if (!discriminant && element.y != 0) {
      field.fail("syntax", R"(without "D" the elements are rational, so y must be 0)");
    }
    if (element.x == 0 && element.y == 0) {
      field.fail("zero", "a power product has no factor 0");
    }
    return element;
  });
}

std::vector<mpq_class> NumberList::rationals() const {
  std::vector<mpq_class> numbers;
  numbers.reserve(elements.size());
  for (const Coordinates& element : elements) {
    numbers.emplace_back(element.x, element.z).canonicalize();
  }
  return numbers;
}

reference::Order NumberList::reference_order() const {
  return reference::Order(discriminant.value_or(-4));
}

Json number_list_request(const std::optional<Integer>& discriminant,
                         const std::vector<Coordinates>& elements) {
  Json request = Json::object();
  if (discriminant) {
    request.set("D", to_json(*discriminant));
  }
  return request.set("elements", to_json(elements));
}

}  // namespace qrefine::oracle
