#include "operations/fields/norms/relative_values.hpp"

#include <string>
#include <utility>

namespace qrefine::oracle {

PlainElements RelativeNotation::read(const Field& element) const {
  if (has_base && element.json().is_array()) {
    return read_elements(
        element.sized(degree, "a list of " + std::to_string(degree) + " elements of the base"),
        base_degree);
  }
  const PlainElement plain = read_element(element, degree);
  PlainElements parts;
  for (const Integer& coefficient : plain.numerator) {
    parts.push_back({{coefficient}, plain.denominator});
    parts.back().numerator.resize(base_degree);
  }
  return parts;
}

Json RelativeNotation::write(const PlainElements& element) const {
  if (has_base) {
    Json::Array parts;
    for (const PlainElement& part : element) {
      parts.push_back(to_json(part));
    }
    return Json::array(std::move(parts));
  }
  PlainElement plain{{}, 1};
  for (const PlainElement& part : element) {
    plain.denominator = lcm(plain.denominator, part.denominator);
  }
  for (const PlainElement& part : element) {
    plain.numerator.emplace_back(part.numerator[0] * plain.denominator / part.denominator);
  }
  return to_json(plain);
}

Json RelativeNotation::write(const reference::any_degree::RelativeElement& element) const {
  PlainElements parts;
  for (const reference::any_degree::Element& part : element) {
    parts.push_back({part.numerator(), part.denominator()});
  }
  return write(parts);
}

}  // namespace qrefine::oracle
