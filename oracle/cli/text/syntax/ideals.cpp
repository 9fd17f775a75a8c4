#include "text/syntax/ideals.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <utility>

#include "service/generators.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

Triple ideal_of_generators(Calculator& calculator, std::string_view where,
                           const std::vector<std::string_view>& cells, std::vector<Surd> values) {
  const Integer& discriminant = *calculator.discriminant;
  std::vector<Coordinates> generators;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Coordinates element = located(cells[i], [&] {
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
          cells[i], "not_in_order",
          cite(cells[i]) + " does not lie in the order of discriminant " + show(discriminant));
    }
    if (element.x != 0 || element.y != 0) {
      generators.push_back(element);
    }
  }
  if (generators.empty()) {
    throw Misread(where, "zero", cite(where) + " is the zero ideal");
  }
  Triple ideal = ideal_generated_by(discriminant, generators, calculator.engine);
  located(where, [&] {
    calculator.arithmetic.require_short(ideal.m);
    calculator.arithmetic.require_short(ideal.a);
    calculator.arithmetic.require_short(ideal.b);
  });
  return ideal;
}

/// The protocol's ideal for a sum, product, quotient or power of ideals and elements.
Json combined_ideal(Calculator& calculator, const Expression& tree) {
  using Kind = Expression::Kind;
  const bool holds_list = calculator.holds_list(tree);
  if (tree.kind == Kind::name && holds_list) {
    return calculator.through_definition(
        tree.text, [&](const Expression& meaning) { return combined_ideal(calculator, meaning); });
  }
  if (calculator.field && (tree.kind == Kind::list || !holds_list)) {
    return holds_list ? read_field_ideal(calculator, CellList(tree.text, calculator.hex))
                      : Json::array({read_field_element(calculator, tree)});
  }
  if (tree.kind == Kind::list) {
    return to_json(read_lone_ideal(calculator, CellList(tree.text, calculator.hex)));
  }
  if (!holds_list) {
    if (!calculator.discriminant) {
      throw Misread(tree.text, "-D is needed, unless the ideal is written as Qfb(a, b, c)");
    }
    const std::string_view where = tree.text.substr(0, tree.text.find_first_of("*/<"));
    return to_json(ideal_of_generators(calculator, where, {where}, {calculator.value(tree)}));
  }
  const auto ask = [&](const char* op, const char* key, Json operand, const Integer& exponent = 1) {
    const Integer bits = 4 * abs(exponent) * dump(operand).size();
    Json request =
        order_request(calculator).set(key, std::move(operand)).set("exponent", to_json(exponent));
    return *ask_engine(calculator, tree.text, op, std::move(request), bits).find("ideal");
  };
  if (tree.kind == Kind::sum || tree.kind == Kind::product) {
    std::array<Json::Array, 2> sides;
    for (const Expression& part : tree.parts) {
      const bool divides = tree.kind == Kind::product && part.kind == Kind::inverse;
      sides[divides ? 1 : 0].push_back(combined_ideal(calculator, divides ? part.parts[0] : part));
    }
    Json ideal = ask(tree.kind == Kind::sum ? "sum" : "product", "ideals", Json::array(sides[0]));
    return sides[1].empty()
               ? ideal
               : ask("quotient", "ideals",
                     Json::array({ideal, ask("product", "ideals", Json::array(sides[1]))}));
  }
  const mpq_class exponent = tree.kind == Kind::power ? calculator.rational(tree.parts[1]) : -1;
  if (exponent < 0 || exponent.get_den() != 1) {
    throw Misread(
        tree.text,
        "ideals can be added, multiplied, divided exactly, and raised to whole powers from 0 on");
  }
  return ask("power", "ideal", combined_ideal(calculator, tree.parts[0]), exponent.get_num());
}

/// The tree of a cell that is made of ideals, and not just of numbers.
std::optional<Expression> tree_of_ideals(const Calculator& calculator, std::string_view cell) {
  if (!has_any(cell, ",<[") && !has(cell, "ideal") && calculator.names.empty()) {
    return std::nullopt;
  }
  Expression tree = calculator.parse(cell);
  return calculator.holds_list(tree) ? std::optional(std::move(tree)) : std::nullopt;
}

bool names_generators(const CellList& list) { return list.bracket == '<' || list.name == "ideal"; }

/// As LMFDB lists it: the norm, the least positive integer, and a second generator.
std::optional<Triple> ideal_of_lmfdb(Calculator& calculator, const CellList& list,
                                     const std::vector<Surd>& values) {
  const Integer& norm = values[0].x;
  const Integer& least = values[1].x;
  if (list.bracket != '[' || least <= 0 || !values[0].is_integer() || !values[1].is_integer()) {
    return std::nullopt;
  }
  if (values[2].is_rational()) {
    const bool fits = values[2].is_integer() && norm == least * least && values[2].x % least == 0;
    return fits ? std::optional(Triple{least, 1, abs(*calculator.discriminant % 2)}) : std::nullopt;
  }
  const Triple ideal = ideal_of_generators(calculator, list.text, {list.cells[1], list.cells[2]},
                                           {values[1], values[2]});
  return ideal.m * ideal.a == least && ideal.m * least == norm ? std::optional(ideal)
                                                               : std::nullopt;
}

bool is_same_ideal(const Triple& left, const Triple& right) {
  return left.m == right.m && left.a == right.a && (left.b - right.b) % (2 * left.a) == 0;
}

}  // namespace

bool lists_ideals(const Calculator& calculator, const CellList& list) {
  const auto is_ideal = [&](std::string_view cell) {
    if (!has_any(cell, "([<{") && calculator.names.empty()) {
      return false;
    }
    const CellList inner(cell);
    return inner.is_bare() ||
                   (inner.cells.size() == 1 && inner.name.empty() && inner.bracket != '<')
               ? tree_of_ideals(calculator, cell).has_value()
               : !cell.ends_with('~');
  };
  const auto is_input = [&](std::string_view cell) {
    return is_ideal(cell) || is_named_form(calculator, CellList(cell));
  };
  return list.name.empty() && list.bracket != '<' && (list.cells.size() > 1 || !list.is_bare()) &&
         std::any_of(list.cells.begin(), list.cells.end(), is_input);
}

void IdealReader::add_triple(const CellList& list, std::array<std::optional<Triple>, 3> readings,
                             const Triple& plain) {
  const std::array<bool, 3> before = is_viable_;
  for (std::size_t i = 0; i < 3; ++i) {
    is_viable_[i] = is_viable_[i] && readings[i].has_value();
  }
  const std::size_t chosen =
      std::find(is_viable_.begin(), is_viable_.end(), true) - is_viable_.begin();
  if (chosen == 3) {
    if (before[0] && plain.m != 0) {
      checked_ideal(calculator_, list.text, plain);
    }
    throw Misread(list.text, "bad_ideal",
                  "the triples above are " +
                      std::string(before[0]   ? "m, a, b"
                                  : before[1] ? "forms"
                                              : "as LMFDB writes ideals") +
                      ", and this one is not");
  }
  ideals.push_back(*readings[chosen]);
  if (std::count(is_viable_.begin(), is_viable_.end(), true) > 1) {
    doubtful_.push_back({ideals.size() - 1, cite(list.text), std::move(readings)});
  }
}

void IdealReader::add(const CellList& list, bool is_lone) {
  const std::vector<std::string_view>& cells = list.cells;
  const bool is_form = is_named_form(calculator_, list) ||
                       (list.bracket == '<' && cells.size() == 3 && !calculator_.discriminant);
  if (is_form) {
    const FormCoefficients form = read_typed_form(calculator_, list);
    if (!calculator_.discriminant) {
      const Integer own = form[1] * form[1] - 4 * form[0] * form[2];
      if (const auto fault = discriminant_fault(own)) {
        throw Misread(list.text, fault->code, "b^2 - 4ac = " + fault->cause);
      }
      calculator_.discriminant = own;
    }
    ideals.push_back(ideal_of_form(calculator_, list.text, form));
    return;
  }
  if (const auto tree = cells.size() == 1 && !names_generators(list)
                            ? tree_of_ideals(calculator_, cells[0])
                            : std::nullopt) {
    const Json ideal = combined_ideal(calculator_, *tree);
    ideals.push_back(read_triple(Field::response(ideal)));
    return;
  }
  if (!calculator_.discriminant) {
    throw Misread(list.text, "-D is needed, unless the ideal is written as Qfb(a, b, c)");
  }
  const Integer& discriminant = *calculator_.discriminant;
  std::vector<Surd> values;
  values.reserve(cells.size());
  for (const std::string_view cell : cells) {
    values.push_back(
        calculator_.value(cell.substr(0, cell.size() - (cell.ends_with('~') ? 1 : 0))));
  }
  const auto all = [&](bool (Surd::*test)() const) {
    return std::all_of(values.begin(), values.end(), std::mem_fn(test));
  };
  const bool is_triple = values.size() == 3 && all(&Surd::is_integer);
  const bool fits_form =
      is_triple && values[1].x * values[1].x - 4 * values[0].x * values[2].x == discriminant;
  if (list.bracket == '<' && fits_form) {
    ideals.push_back(
        ideal_of_form(calculator_, list.text, {values[0].x, values[1].x, values[2].x}));
    return;
  }
  std::array<std::optional<Triple>, 3> readings;
  if (values.size() == 3 && !names_generators(list)) {
    readings[2] = ideal_of_lmfdb(calculator_, list, values);
  }
  // A radical shows that (2, 1 + √−5) lists generators.
  const bool is_pair = list.bracket == '[' && (values.size() == 2 || is_lone);
  if (names_generators(list) || values.size() == 1 ||
      (!all(&Surd::is_rational) && !readings[2] && (list.bracket == '(' || is_pair))) {
    list.require_no_thousands();
    if (is_pair && !is_lone && !names_generators(list)) {
      calculator_.note(
          "two elements between [ and ] were read as one ideal; write two inputs on two lines");
    }
    ideals.push_back(ideal_of_generators(calculator_, list.text, cells, std::move(values)));
    return;
  }
  if (values.size() != 3) {
    list.require_no_thousands();
    throw Misread(
        list.text,
        "found " + std::to_string(cells.size()) +
            " entries; an ideal is three integers m, a, b, or generators between < and >");
  }
  for (std::size_t i = 0; i < 3 && !readings[2]; ++i) {
    require_plain_sign(cells[i]);
    if (!values[i].is_integer()) {
      throw Misread(cells[i],
                    cite(cells[i]) +
                        " is not an integer, as m, a and b are; generators stand between < and >");
    }
  }
  const Triple plain = is_triple ? Triple{values[0].x, values[1].x, values[2].x} : Triple{};
  if (is_triple && !ideal_fault(discriminant, plain)) {
    readings[0] = plain;
  }
  if (fits_form && plain.m > 0) {
    readings[1] = Triple{1, plain.m, plain.a};
  }
  if (!readings[0] && !readings[1] && !readings[2]) {
    checked_ideal(calculator_, list.text, plain);
  }
  add_triple(list, std::move(readings), plain);
}

void IdealReader::settle() {
  const std::size_t chosen =
      std::find(is_viable_.begin(), is_viable_.end(), true) - is_viable_.begin();
  bool is_noted = false;
  for (const auto& [position, cited, readings] : doubtful_) {
    ideals[position] = *readings[chosen];
    for (std::size_t other = chosen + 1; other < 3 && !is_noted; ++other) {
      if (is_viable_[other] && !is_same_ideal(*readings[other], *readings[chosen])) {
        const auto& [m, a, b] = *readings[other];
        const Integer c = (b * b - *calculator_.discriminant) / (4 * a);
        calculator_.note(cited + " was read as " + (chosen == 0 ? "the ideal m, a, b" : "a form") +
                         (other == 1 ? "; for the form, write Qfb" + show(Triple{a, b, c})
                                     : "; for LMFDB's norm, least integer and generator, write <" +
                                           show(m) + ">"));
        is_noted = true;
      }
    }
  }
}

Triple read_lone_ideal(Calculator& calculator, const CellList& list) {
  if (list.is_bare()) {
    list.require_no_thousands();
  }
  IdealReader reader(calculator);
  reader.add(list, true);
  reader.settle();
  return std::move(reader.ideals[0]);
}

Json read_field_ideal(Calculator& calculator, const CellList& list) {
  if (list.name == "qfb" || list.cells.empty() || (list.is_bare() && list.cells.size() > 1)) {
    throw Misread(list.text,
                  "with a polynomial, an ideal is one element, or generators between < and >");
  }
  if (const auto tree = list.cells.size() == 1 && !names_generators(list)
                            ? tree_of_ideals(calculator, list.cells[0])
                            : std::nullopt) {
    return combined_ideal(calculator, *tree);
  }
  list.require_no_thousands();
  Json::Array generators;
  for (const std::string_view cell : list.cells) {
    generators.push_back(read_field_element(calculator, calculator.parse(cell)));
  }
  return Json::array(std::move(generators));
}

}  // namespace qrefine::oracle
