#include "text/syntax/notation.hpp"

#include <algorithm>
#include <utility>

#include "service/generators.hpp"
#include "text/syntax/literals.hpp"

namespace qrefine::oracle {
namespace {

Triple ideal_of_generators(Calculator& calculator, const CellList& list, std::vector<Surd> values) {
  const Integer& discriminant = *calculator.discriminant;
  std::vector<Coordinates> generators;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Coordinates element = located(list.cells[i], [&] {
      Coordinates over = calculator.arithmetic.over(std::move(values[i]), calculator.discriminant);
      if (values.size() > 1 || over.y != 0) {
        calculator.arithmetic.charge_gcd(2 * (bit_length(over.x) + bit_length(over.y)) +
                                         bit_length(discriminant));
      }
      return over;
    });
    // The order consists of the (u + v√D)/2 with u ≡ vD mod 2.
    if (element.z > 2 || (element.z == 2 && (element.x - element.y * discriminant) % 2 != 0)) {
      throw Misread(
          list.cells[i], "not_in_order",
          cite(list.cells[i]) + " does not lie in the order of discriminant " + show(discriminant));
    }
    if (element.x != 0 || element.y != 0) {
      generators.push_back(element);
    }
  }
  if (generators.empty()) {
    throw Misread(list.text, "zero", cite(list.text) + " is the zero ideal");
  }
  Triple ideal = ideal_generated_by(discriminant, generators, calculator.engine);
  located(list.text, [&] {
    calculator.arithmetic.require_short(ideal.m);
    calculator.arithmetic.require_short(ideal.a);
    calculator.arithmetic.require_short(ideal.b);
  });
  return ideal;
}

[[noreturn]] void refuse_cell_count(const CellList& list) {
  list.require_no_thousands();
  throw Misread(list.text, "found " + std::to_string(list.cells.size()) +
                               " entries; an ideal is three integers m, a, b, or generators "
                               "between < and >");
}

}  // namespace

Integer read_lone_integer(Calculator& calculator, std::string_view text) {
  const CellList list(text);
  list.require_no_thousands();
  return calculator.integer(list.text);
}

Integer read_typed_discriminant(Calculator& calculator, std::string_view text) {
  Integer discriminant = read_lone_integer(calculator, text);
  if (auto fault = discriminant_fault(discriminant)) {
    if (!discriminant_fault(4 * discriminant)) {
      fault->cause += "; Z[sqrt(" + show(discriminant) + ")] has D = " + show(4 * discriminant);
    }
    throw Misread(trim(text), fault->code, fault->cause);
  }
  return discriminant;
}

bool is_named_form(const Calculator& calculator, const CellList& list) {
  if (list.name == "qfb" || list.name == "binaryqf") {
    return true;
  }
  const auto has = [&](std::string_view part) { return list.text.find(part) < list.text.size(); };
  return list.cells.size() == 1 && has("y") && has("x") && !has("(") &&
         !calculator.names.contains("x") && !calculator.names.contains("y");
}

FormCoefficients read_typed_form(Calculator& calculator, const CellList& list) {
  if (list.cells.size() == 1 && list.name.empty() && is_named_form(calculator, list)) {
    std::map<std::string, Integer> terms = read_polynomial(list.text);
    FormCoefficients form{terms["x x "], terms["x y "], terms["y y "]};
    if (terms.size() == 3) {
      return form;
    }
  }
  if (list.cells.size() != 3 || list.name == "ideal" || list.bracket == '<') {
    throw Misread(list.text, "expected a form such as Qfb(4, 6, 3) or 4*x^2 + 6*x*y + 3*y^2");
  }
  return {calculator.integer(list.cells[0]), calculator.integer(list.cells[1]),
          calculator.integer(list.cells[2])};
}

Triple checked_ideal(const Calculator& calculator, std::string_view where, Triple ideal) {
  if (const auto fault = ideal_fault(*calculator.discriminant, ideal)) {
    throw Misread(where, fault->code, fault->cause);
  }
  return ideal;
}

Triple ideal_of_form(const Calculator& calculator, std::string_view where,
                     const FormCoefficients& form) {
  const auto& [a, b, c] = form;
  if (const Integer own = b * b - 4 * a * c; own != *calculator.discriminant) {
    throw Misread(
        where, "bad_ideal",
        "the form has discriminant " + show(own) + ", but D is " + show(*calculator.discriminant));
  }
  if (a < 0) {
    throw Misread(
        where, "bad_ideal",
        "a form with a < 0 stands for no ideal here; did you mean " + show(Triple{1, -a, b}) + "?");
  }
  return {1, a, b};
}

Triple read_typed_ideal(Calculator& calculator, const CellList& list) {
  if (is_named_form(calculator, list)) {
    return ideal_of_form(calculator, list.text, read_typed_form(calculator, list));
  }
  const bool names_generators = list.bracket == '<' || list.name == "ideal";
  if (names_generators) {
    list.require_no_thousands();
  }
  std::vector<Surd> values;
  values.reserve(list.cells.size());
  for (const std::string_view cell : list.cells) {
    if (cell.starts_with('[')) {
      throw Misread(cell, "the basis of these coordinates is unknown; write the element out");
    }
    values.push_back(calculator.value(cell));
  }
  if (names_generators || values.size() == 1) {
    return ideal_of_generators(calculator, list, std::move(values));
  }
  // A radical shows that (2, 1 + √−5) lists generators. [2, 1 + √−5] may be a basis, or two inputs.
  const auto is_rational = [](const Surd& value) { return value.is_rational(); };
  if (list.bracket == '(' && !std::all_of(values.begin(), values.end(), is_rational)) {
    list.require_no_thousands();
    return ideal_of_generators(calculator, list, std::move(values));
  }
  if (values.size() != 3) {
    refuse_cell_count(list);
  }
  for (std::size_t i = 0; i < 3; ++i) {
    require_plain_sign(list.cells[i]);
    if (!values[i].is_integer()) {
      throw Misread(list.cells[i], cite(list.cells[i]) + " is not an integer, as m, a and b are; " +
                                       "generators stand between < and >");
    }
  }
  return checked_ideal(calculator, list.text,
                       {std::move(values[0].x), std::move(values[1].x), std::move(values[2].x)});
}

}  // namespace qrefine::oracle
