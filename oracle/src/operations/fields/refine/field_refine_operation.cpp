#include <algorithm>
#include <cstdint>
#include <string>

#include "operations/fields/ideals/field_operation.hpp"
#include "operations/fields/ideals/field_samples.hpp"
#include "operations/fields/refine/field_checker.hpp"
#include "operations/quadratic/refine/refined.hpp"
#include "protocol/decimal.hpp"
#include "protocol/pieces.hpp"

namespace qrefine::oracle {
namespace {

void add_signed_exponents(Json& response,
                          const std::vector<optimized::fields::SignedExponents>& exponents,
                          const std::vector<std::int64_t>& totals) {
  const auto number = [](std::int64_t value) { return Json::number(std::to_string(value)); };
  Json::Array rows;
  for (const auto& row : exponents) {
    Json& terms = rows.emplace_back(Json::array());
    for (const auto& [position, exponent] : row) {
      terms.items().push_back(Json::array({Json::count(position), number(exponent)}));
    }
  }
  Json::Array sums(totals.size());
  std::ranges::transform(totals, sums.begin(), number);
  response.set("exponents", Json::array(std::move(rows)))
      .set("totals", Json::array(std::move(sums)));
}

/// The text of basis_json. In a high degree nearly all entries are 0, and a Json for each is slow.
template <typename Element>
void append_basis(std::string& out, const std::vector<Element>& basis) {
  out += '[';
  for (const Element& element : basis) {
    out += "[\"";
    for (const Integer& coefficient : element.coefficients) {
      if (sgn(coefficient) == 0) {
        out += '0';
      } else {
        append_decimal(out, coefficient);
      }
      out += "\",\"";
    }
    append_decimal(out, element.denominator);
    out += "\"],";
  }
  out.back() = ']';
}

struct FieldRefinement {
  template <typename Engine>
  static Json answer(const Field& request, const auto&... options) {
    const auto order = Engine::order(request);
    const auto result = refine(order, Engine::ideals(request["ideals"], order), options...);
    const auto write_basis = [&](std::size_t i, std::string& out) {
      append_basis(out, result.base[i].basis());
    };
    Json response =
        Json::object({{"order", basis_json(result.order)}, {"lift", to_json(result.lift)}});
    response.set("base", packed_list(result.base.size(), 1, write_basis));
    if constexpr (Engine::is_fractional) {
      add_signed_exponents(response, result.exponents, result.totals);
    } else {
      add_exponents(response, result.exponents, result.totals);
    }
    return response;
  }

  static void check(const Field& request, const Field& response) {
    const reference::any_degree::Order order = read_reference_order(request);
    if (is_fractional(request)) {
      check_field_refinement(order, read_fractionals(request, order), response);
    } else {
      check_field_refinement(order, read_ideals(request["ideals"], order), response);
    }
  }
};

}  // namespace

Operation field_refine_operation() {
  return describe_on_ideals<FieldRefinement>(
      {.name = "refine",
       .release = Release::second,
       .request = {slot::polynomial, slot::order, slot::field_ideals},
       .response = {{"order", type::basis},
                    Slot{"lift", type::integer}.optional(),
                    {"base", type::basis.list()},
                    Slot{"exponents", type::pair.list().list()}.optional(),
                    Slot{"totals", type::integer.list()}.optional()},
       .families = field_families(draw_field_ideals)});
}

}  // namespace qrefine::oracle
