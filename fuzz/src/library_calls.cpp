#include "library_calls.hpp"

#include <type_traits>

#include "operations/fields/ideals/field_values.hpp"
#include "operations/quadratic/forms/form_values.hpp"
#include "protocol/engines.hpp"
#include "qrefine/optimized/number.hpp"
#include "qrefine/reference/number.hpp"
#include "service/answer.hpp"

namespace qrefine::fuzz {
namespace {

using oracle::Json;

template <typename Form>
Json results_for_form(const Form& form) {
  Json::Array results = {Json::boolean(is_reduced(form)), oracle::to_json(to_ideal(form))};
  if (discriminant(form) < 100'000) {
    for (const Form& member : cycle(form)) {
      results.push_back(oracle::form_json(member));
    }
  }
  return Json::array(std::move(results));
}

/// Folds the elements into one number, by way of every operator.
template <typename Number>
Json results_for_numbers(const oracle::Field& request) {
  using Field = std::remove_cvref_t<decltype(std::declval<Number>().field())>;
  const Field field(read_polynomial(request["polynomial"]));
  Number value = generator(field);
  for (const auto& [numerator, denominator] : read_elements(request["elements"], field.degree())) {
    const Number next(field, {numerator, denominator});
    value = (1 - value) * next + 2 / next - value / 3;
  }
  return Json::array(
      {to_json(oracle::PlainElement{value.element().coefficients, value.element().denominator}),
       Json::string(norm(value).get_str()), Json::string(trace(power(value, 2)).get_str())});
}

template <typename Order, typename Form, typename Number>
Json results_with(const Json& request) {
  try {
    const oracle::Field fields = oracle::Field::request(request);
    if (fields.has("form")) {
      const auto [a, b, c] = read_coefficients(fields["form"]);
      return results_for_form(Form{a, b, c});
    }
    if (fields.has("ideal")) {
      const Order order(fields["D"].integer());
      return oracle::to_json(to_engine(order, read_triple(fields["ideal"])));
    }
    if (fields.has("polynomial") && fields.has("elements")) {
      return results_for_numbers<Number>(fields);
    }
    return {};
  } catch (...) {
    return Json::string(oracle::current_error().code());
  }
}

}  // namespace

Json library_results(const Json& request, oracle::Engine engine) {
  return engine == oracle::Engine::reference
             ? results_with<reference::Order, reference::Form, reference::fields::Number>(request)
             : results_with<optimized::Order, optimized::Form, optimized::fields::Number>(request);
}

}  // namespace qrefine::fuzz
