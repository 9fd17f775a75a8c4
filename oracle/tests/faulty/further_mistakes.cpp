// Mistakes in the operations on elements, forms and groups.

#include <algorithm>

#include "faulty/mistake.hpp"

namespace qrefine::oracle::test {
namespace {

Json take_any_unit_for_one(const Json& request) {
  const Json response = right_answer(request);
  return Json(response).set("one", *response.find("unit"));
}

Json forget_roots_of_unity(const Json& request) {
  const Json response = right_answer(request);
  const bool has_only_torsion = request.find("D") == nullptr || integer_at(request, "D") < 0;
  return has_only_torsion ? Json(response).set("relations", *response.find("unit_relations"))
                          : response;
}

/// Stops at |b| ≤ a ≤ c, and leaves the sign of b on the boundary.
Json reduce_without_boundary(const Json& request) {
  const std::vector<Integer> f = Field::request(request)["form"].integers();
  return abs(f[1]) <= f[0] && f[0] <= f[2]
             ? parse_json(R"({"matrix":[[1,0],[0,1]]})").set("form", to_json(f))
             : right_answer(request);
}

/// Right for definite forms, which have one reduced form in a class.
Json equivalent_by_reduction(const Json& request) {
  const auto reduced = [](const Json& form) {
    return *right_answer(parse_json(R"({"op":"reduce"})").set("form", form)).find("form");
  };
  const Json::Array& forms = request.find("forms")->items();
  return reduced(forms[0]) == reduced(forms[1]) ? right_answer(request)
                                                : parse_json(R"({"equivalent":false})");
}

Json units_of_maximal_order(const Json& request) {
  const reference::Order order(integer_at(request, "D"));
  const Integer fundamental = overorder(order, smooth_conductor(order)).discriminant();
  return fundamental < 0 ? right_answer(Json(request).set("D", to_json(fundamental)))
                         : right_answer(request);
}

Json invariants_ascending(const Json& request) {
  Json response = right_answer(request);
  std::ranges::reverse(response.find("invariants")->items());
  std::ranges::reverse(response.find("generators")->items());
  return response;
}

Json first_solution_only(const Json& request) {
  Json response = right_answer(request);
  Json::Array& solutions = response.find("solutions")->items();
  solutions.resize(std::min<std::size_t>(solutions.size(), 1));
  return response;
}

/// Trusts a matrix of one row to need no column operations.
Json hnf_skips_single_rows(const Json& request) {
  Json response = right_answer(request);
  const Json& matrix = *request.find("matrix");
  return matrix.items().size() == 1 ? response.set("matrix", matrix) : response;
}

/// The request with the first two entries of its list alone.
Json first_two_only(const Json& whole) {
  Json request = whole;
  Json::Array& list = request.find(whole.find("forms") != nullptr ? "forms" : "ideals")->items();
  list.resize(std::min<std::size_t>(list.size(), 2));
  return right_answer(request);
}

Json one_form_unreduced(const Json& request) {
  const Json::Array& forms = request.find("forms")->items();
  return forms.size() == 1 ? Json::object({{"form", forms[0]}}) : right_answer(request);
}

/// Gives the first form where the product of the first two a passes 2^20.
Json compose_overflows(const Json& whole) {
  Json request = whole;
  const auto forms = Field::request(request)["forms"].each(read_triple);
  if (forms.size() > 1 && bit_length(forms[0].m * forms[1].m) > 20) {
    request.find("forms")->items().resize(1);
  }
  return right_answer(request);
}

}  // namespace

std::vector<Mistake> further_mistakes() {
  return {
      {"take_any_unit_for_one", "power_product", take_any_unit_for_one, "wrong_answer", 5, 4},
      {"forget_roots_of_unity", "relations", forget_roots_of_unity, "not_a_relation", 4, 4},
      {"reduce_without_boundary", "reduce", reduce_without_boundary, "not_reduced", 3, 3},
      {"equivalent_by_reduction", "equivalent", equivalent_by_reduction, "wrong_answer", 6, 4},
      {"units_of_maximal_order", "units", units_of_maximal_order, "wrong_answer", 1, 5},
      {"invariants_ascending", "class_group", invariants_ascending, "wrong_answer", 1, 10},
      {"first_solution_only", "norm_equation", first_solution_only, "incomplete", 2, 4},
      {"hnf_skips_single_rows", "hnf", hnf_skips_single_rows, "wrong_answer", 2, 2},
      {"compose_two_only", "compose", first_two_only, "wrong_answer", 9, 3},
      {"product_two_only", "product", first_two_only, "wrong_answer", 10, 3},
      {"sum_two_only", "sum", first_two_only, "wrong_answer", 10, 4},
      {"one_form_unreduced", "compose", one_form_unreduced, "not_reduced", 3, 2},
      {"compose_overflows", "compose", compose_overflows, "wrong_answer", 6, 22},
  };
}

}  // namespace qrefine::oracle::test
