#include "qrefine/optimized/units.hpp"

#include <algorithm>
#include <array>

#include "drawing/draw.hpp"
#include "operations/quadratic/forms/form_families.hpp"
#include "operations/quadratic/forms/form_values.hpp"
#include "qrefine/reference/units.hpp"

namespace qrefine::oracle {
namespace {

template <typename Order>
Json units_response(const Order& order) {
  Json response = Json::object({{"torsion", Json::count(torsion(order))}});
  if (const auto unit = fundamental_unit(order)) {
    response.set("fundamental", to_json(to_coordinates(*unit)));
  }
  return response;
}

struct UnitsRequest {
  explicit UnitsRequest(const Field& request) : discriminant(read_discriminant(request["D"])) {}

  Json by_reference() const { return units_response(reference::Order(discriminant)); }
  Json by_optimized() const { return units_response(optimized::Order(discriminant)); }

  void check(const Field& response) const {
    const reference::Order order(discriminant);
    const std::optional<reference::Element> unit = fundamental_unit(order);
    expect_integer(response, "torsion", torsion(order));
    if (!unit) {
      if (response.has("fundamental")) {
        throw Rejection("wrong_answer", "an imaginary order has no fundamental unit");
      }
      return;
    }
    const auto [x, y, z] = read_element(response["fundamental"]);
    const Integer twice_x(2 * unit->x());
    const Integer twice_y(2 * unit->y());
    if (2 * x != twice_x * z || 2 * y != twice_y * z) {
      throw Rejection("wrong_answer", "the least unit above 1 is (" + show(twice_x) + " + " +
                                          show(twice_y) + "*sqrt(D))/2");
    }
  }

  Integer discriminant;
};

Integer draw_imaginary_units(Source& source, unsigned bits) {
  return source.one_in(2) ? source.pick(std::array{-3, -4})
                          : draw_signed_discriminant(source, bits, -1);
}

Integer draw_cyclotomic_suborder_units(Source& source, unsigned bits) {
  const Integer f = source.one_in(2) ? Integer(2) : draw_conductor(source, bits);
  return source.pick(std::array{-3, -4}) * f * f;
}

Integer draw_real_units(Source& source, unsigned bits) {
  return draw_signed_discriminant(source, std::min(bits, walked_case_bits), 1);
}

Integer draw_suborder_units(Source& source, unsigned bits) {
  const unsigned half = std::min(bits, walked_case_bits) / 2;
  const Integer f = draw_conductor(source, half);
  return draw_signed_discriminant(source, half, 1) * f * f;
}

/// A sum of two coprime squares, as the discriminant must be if a unit has the norm −1.
Integer draw_two_squares_units(Source& source, unsigned bits) {
  for (;;) {
    const Integer a = source.positive(std::min(bits, walked_case_bits) / 2 - 1);
    const Integer b = source.positive(std::min(bits, walked_case_bits) / 2);
    Integer discriminant = 4 * a * a + b * b;
    if (gcd(a, b) == 1 && !discriminant_fault(discriminant)) {
      return discriminant;
    }
  }
}

Family units_family(std::string_view tag, std::string_view mistake,
                    Integer (*draw)(Source&, unsigned)) {
  return {tag, mistake, [draw](Source& source, unsigned bits) {
            return Json::object({{"D", to_json(draw(source, bits))}});
          }};
}

}  // namespace

Operation units_operation() {
  return describe<UnitsRequest>(
      "units", "forms",
      {units_family("imaginary", "Misses the roots of unity of D = -3 and D = -4.",
                    draw_imaginary_units),
       units_family("imaginary-suborder", "Gives a suborder the roots of unity of its field.",
                    draw_cyclotomic_suborder_units),
       units_family("real", "Returns the unit's inverse or negative, or overflows.",
                    draw_real_units),
       units_family("suborder", "Returns the unit of the maximal order.", draw_suborder_units),
       units_family("two-squares", "Returns the square of a unit of norm -1.",
                    draw_two_squares_units),
       units_family("near-square", "Takes a rounded square root of the discriminant.",
                    draw_short_period_discriminant)});
}

}  // namespace qrefine::oracle
