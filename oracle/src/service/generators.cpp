#include "service/generators.hpp"

#include <functional>
#include <string_view>
#include <tuple>

#include "operations/quadratic/forms/form_values.hpp"
#include "protocol/engines.hpp"
#include "qrefine/oracle/error.hpp"
#include "qrefine/reference/units.hpp"
#include "reference/linear/effective_group.hpp"
#include "service/answer.hpp"

namespace qrefine::oracle {
namespace {

reference::Element nearest_associate(const reference::Element& element) {
  const Integer& discriminant = element.radicand();
  if (torsion(reference::Order(discriminant)) == 2) {
    return element;
  }
  const reference::Element root(discriminant, reference::fraction(discriminant + 4, 2),
                                reference::fraction(1, 2));
  reference::Element best = element;
  for (auto next = element * root; next != element; next = next * root) {
    best = std::tie(next.x(), next.y()) > std::tie(best.x(), best.y()) ? next : best;
  }
  return best;
}

}  // namespace

Triple ideal_generated_by(const Integer& discriminant, const std::vector<Coordinates>& generators,
                          Engine engine) {
  const auto in = [&](const auto& order) {
    return to_triple(generated_ideal(order, to_engine(order, generators)));
  };
  return engine == Engine::reference ? in(reference::Order(discriminant))
                                     : in(optimized::Order(discriminant));
}

std::optional<Coordinates> short_generator(const Integer& discriminant, const Triple& ideal,
                                           Engine engine) {
  Json response;
  try {
    response = evaluate(Json::object({{"op", Json::string("principal")},
                                      {"D", to_json(discriminant)},
                                      {"ideal", to_json(ideal)}}),
                        engine);
  } catch (const Error& error) {
    if (std::string_view(error.code()) != "limit") {
      throw;
    }
  }
  if (response.find("generator") == nullptr) {
    return std::nullopt;
  }
  const Coordinates found = read_element(Field::response(response)["generator"]);
  if (bit_length(found.x) > bit_length(ideal.m * ideal.a) + 64) {
    return std::nullopt;
  }
  return to_coordinates(nearest_associate(to_engine(reference::Order(discriminant), found)));
}

Coordinates cofactor(const Integer& discriminant, const Coordinates& number,
                     const GeneratorPowers& powers) {
  const reference::Order order(discriminant);
  const reference::Element one(discriminant, 1, 0);
  const reference::GroupLaw<reference::Element> law{one, std::multiplies()};
  reference::Element whole = one;
  for (const auto& [generator, exponent] : powers) {
    whole = whole * law.power(to_engine(order, generator), exponent);
  }
  return to_coordinates(to_engine(order, number) / whole);
}

}  // namespace qrefine::oracle
