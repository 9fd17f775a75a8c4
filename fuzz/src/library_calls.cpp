#include "library_calls.hpp"

#include "operations/quadratic/forms/form_values.hpp"
#include "protocol/engines.hpp"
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

template <typename Order, typename Form>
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
    return {};
  } catch (...) {
    return Json::string(oracle::current_error().code());
  }
}

}  // namespace

Json library_results(const Json& request, oracle::Engine engine) {
  return engine == oracle::Engine::reference
             ? results_with<reference::Order, reference::Form>(request)
             : results_with<optimized::Order, optimized::Form>(request);
}

}  // namespace qrefine::fuzz
