#include "text/syntax/numbers.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "operations/quadratic/relations/number_list.hpp"
#include "text/syntax/lists.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

using RadicalKind = RadicalExpression::Kind;

RadicalExpression rational_radical(const mpq_class& value) {
  return {RadicalKind::rational, value, {}};
}

RadicalExpression radical_power(RadicalExpression base, const mpq_class& exponent) {
  RadicalExpression power{RadicalKind::power, exponent, {}};
  power.operands.push_back(std::move(base));
  return power;
}

RadicalExpression radical_of(const Surd& value) {
  RadicalExpression rational = rational_radical(mpq_class(value.x) / value.z);
  if (value.is_rational()) {
    return rational;
  }
  const RadicalExpression root = radical_power(rational_radical(value.radicand), mpq_class(1, 2));
  return {RadicalKind::sum,
          0,
          {rational,
           {RadicalKind::product, 0, {rational_radical(mpq_class(value.y) / value.z), root}}}};
}

/// The result of `work`, or nothing if it fails for want of a larger field that may be built.
template <typename Work>
auto within_degree_two(const Calculator& calculator, const Work& work)
    -> std::optional<decltype(work())> {
  try {
    return calculator.field ? std::nullopt : std::optional(work());
  } catch (const Error& error) {
    if (calculator.discriminant || !is_one_of(error.code(), "unsupported not_in_order")) {
      throw;
    }
    return std::nullopt;
  }
}

}  // namespace

/// e^angle, or e^(i·angle), where that is a root of unity.
RadicalExpression TypedNumbers::turn(const Expression& angle, bool times_i) {
  const bool is_greek = angle.holds([](const Expression& part) {
    return part.kind == Expression::Kind::name && part.text[0] == glyph::pi;
  });
  PolynomialRing ring{{is_greek ? std::string(1, glyph::pi) : "pi", "i"}};
  const Terms terms = calculator_.polynomial(angle, ring);
  const auto found = terms.find({1, times_i ? 0U : 1U});
  if (terms.size() != 1 || found == terms.end()) {
    throw Misread(angle.text, "unsupported",
                  std::string("expected a rational multiple of ") + (times_i ? "pi" : "pi*i"));
  }
  return radical_power(rational_radical(-1), found->second);
}

RadicalExpression TypedNumbers::radical(const Expression& tree) {
  using Kind = Expression::Kind;
  const auto unity = [&](const mpq_class& order) {
    if (order < 1 || order.get_den() != 1) {
      throw Misread(tree.text, "the order of a root of unity is a positive integer");
    }
    return radical_power(rational_radical(-1), 2 / order);
  };
  RadicalExpression result{tree.kind == Kind::sum ? RadicalKind::sum : RadicalKind::product, 0, {}};
  switch (tree.kind) {
    case Kind::negative:
      result.operands.push_back(rational_radical(-1));
      [[fallthrough]];
    case Kind::sum:
    case Kind::product:
      for (const Expression& part : tree.parts) {
        result.operands.push_back(radical(part));
      }
      return result;
    case Kind::inverse:
      return radical_power(radical(tree.parts[0]), -1);
    case Kind::power: {
      if (tree.parts[0].kind == Kind::name && tree.parts[0].text == "e" &&
          calculator_.is_free("e")) {
        return turn(tree.parts[1], false);
      }
      result = radical_power(radical(tree.parts[0]), calculator_.rational(tree.parts[1]));
      const Expression& base = tree.parts[0];
      if (base.kind == Kind::negative && base.parts[0].value > 1 && result.value.get_den() > 1 &&
          result.value.get_den() % 2 == 1) {
        calculator_.note(
            "a fractional power of a negative number is the principal value, which is not real; "
            "cbrt gives the real cube root");
      }
      return result;
    }
    case Kind::name:
      if (const auto found = calculator_.names.find(tree.text);
          found != calculator_.names.end() && !found->second.value) {
        return calculator_.through_definition(
            tree.text, [&](const Expression& meaning) { return radical(meaning); });
      }
      if (root_of_unity_named(tree.text) > 0 && calculator_.is_free(tree.text)) {
        return unity(root_of_unity_named(tree.text));
      }
      break;
    case Kind::call:
      if (is_real_root(tree)) {
        result = radical_power(radical(tree.parts[0]), 1 / mpq_class(tree.parts[1].value));
        result.kind = RadicalKind::real_root;
        return result;
      }
      if (tree.text == "exp") {
        return turn(tree.parts[0], false);
      }
      if (is_one_of(tree.text, "cos sin")) {
        // cos t = (z + 1/z)/2 for z = e^(it), and sin t = cos(t − π/2).
        RadicalExpression z = turn(tree.parts[0], true);
        z.value -= mpq_class(tree.text == "sin" ? 1 : 0) / 2;
        return {
            RadicalKind::product,
            0,
            {rational_radical(mpq_class(1, 2)), {RadicalKind::sum, 0, {z, radical_power(z, -1)}}}};
      }
      if (!is_one_of(tree.text, "mod quadgen")) {
        return unity(calculator_.rational(tree.parts[0]));
      }
      break;
    default:
      break;
  }
  return radical_of(calculator_.value(tree));
}

TypedNumbers::Number TypedNumbers::beyond_quadratic(const Expression& tree) {
  return calculator_.field ? Number(calculator_.polynomial(tree, *calculator_.field))
                           : Number(radical(tree));
}

void TypedNumbers::add(std::string_view where, Number number, Integer exponent) {
  const auto* surd = std::get_if<Surd>(&number);
  const auto* terms = std::get_if<Terms>(&number);
  if ((surd != nullptr && surd->is_zero()) || (terms != nullptr && terms->empty())) {
    throw Misread(where, "zero", is_product_ ? "a factor is zero" : "the element is zero");
  }
  if (surd != nullptr && calculator_.discriminant && !is_product_) {
    Coordinates over = located(
        where, [&] { return calculator_.arithmetic.over(*surd, calculator_.discriminant); });
    const Integer radicand = over.y == 0 ? 0 : *calculator_.discriminant;
    number = Surd{std::move(over.x), std::move(over.y), std::move(over.z), radicand};
  }
  numbers_.push_back(std::move(number));
  exponents_.push_back(std::move(exponent));
}

bool TypedNumbers::add_number(std::string_view text) {
  const Expression tree = calculator_.parse(text);
  std::optional<Surd> value =
      within_degree_two(calculator_, [&] { return calculator_.value(tree); });
  const bool is_integer = value && value->is_integer();
  add(text, value ? Number(std::move(*value)) : beyond_quadratic(tree), 1);
  return is_integer;
}

void TypedNumbers::add_factors(const Expression& tree, const Integer& exponent) {
  using Kind = Expression::Kind;
  located(tree.text, [&] {
    calculator_.arithmetic.require_short(exponent);
    calculator_.arithmetic.charge(bit_length(exponent));
  });
  const bool is_power =
      tree.kind == Kind::power &&
      (tree.parts[0].kind != Kind::name || tree.parts[0].text != "e" || calculator_.field);
  const mpq_class power = is_power ? calculator_.rational(tree.parts[1]) : 0;
  if (is_power && power.get_den() == 1) {
    add_factors(tree.parts[0], exponent * power.get_num());
  } else if (is_power && !calculator_.field) {
    RadicalExpression root = radical(tree);
    root.value = mpq_class(1, power.get_den());
    add(tree.text, std::move(root), exponent * power.get_num());
  } else if (tree.kind == Kind::product || tree.kind == Kind::inverse ||
             tree.kind == Kind::negative) {
    if (tree.kind == Kind::negative) {
      add(tree.text, Surd{-1}, exponent);
    }
    for (const Expression& part : tree.parts) {
      add_factors(part, tree.kind == Kind::inverse ? Integer(-exponent) : exponent);
    }
  } else {
    add(tree.text, beyond_quadratic(tree), exponent);
  }
}

void TypedNumbers::add_product(std::string_view text, int sign) {
  is_product_ = true;
  CellList(text).require_no_thousands();
  const Expression tree = calculator_.parse(text);
  if (auto product = within_degree_two(calculator_, [&] { return calculator_.product(tree); })) {
    for (auto& [base, exponent] : *product) {
      add(text, std::move(base), sign * exponent);
    }
  } else {
    add_factors(tree, sign);
  }
}

std::optional<Json> TypedNumbers::quadratic_fields() {
  SurdProduct product;
  for (std::size_t i = 0; i < numbers_.size(); ++i) {
    if (!std::holds_alternative<Surd>(numbers_[i])) {
      return std::nullopt;
    }
    product.push_back({std::get<Surd>(numbers_[i]), exponents_[i]});
  }
  Arithmetic& arithmetic = calculator_.arithmetic;
  const auto place = [&] {
    Integer radicand = 0;
    for (std::size_t i = 0; !calculator_.discriminant && i < product.size(); ++i) {
      arithmetic.infer_radicand(radicand, product[i].base);
    }
    const auto discriminant =
        calculator_.discriminant ? calculator_.discriminant : discriminant_for(radicand);
    std::vector<Coordinates> elements;
    std::vector<Integer> exponents;
    for (const auto& [base, exponent] : product) {
      elements.push_back(arithmetic.over(base, discriminant));
      exponents.push_back(exponent);
    }
    exponents_ = std::move(exponents);
    return number_list_request(discriminant, elements);
  };
  if (is_product_) {
    try {
      return place();
    } catch (const Error&) {
      arithmetic.merge_radicals(product);
    }
  }
  return within_degree_two(calculator_, place);
}

Json TypedNumbers::fields() && {
  std::optional<Json> request = calculator_.field ? std::nullopt : quadratic_fields();
  if (calculator_.field) {
    Json::Array elements;
    for (const Number& number : numbers_) {
      const auto* surd = std::get_if<Surd>(&number);
      if (surd != nullptr ? !surd->is_rational() : !std::holds_alternative<Terms>(number)) {
        throw Error("unsupported",
                    "a root cannot stand beside a polynomial; write it in the field's variable");
      }
      elements.push_back(to_json(calculator_.field->written(
          surd != nullptr ? constant_term(mpq_class(surd->x, surd->z)) : std::get<Terms>(number))));
    }
    request = order_request(calculator_).set("elements", Json::array(std::move(elements)));
  } else if (!request) {
    std::vector<RadicalExpression> radicals;
    for (Number& number : numbers_) {
      const auto* surd = std::get_if<Surd>(&number);
      radicals.push_back(surd != nullptr ? radical_of(*surd)
                                         : std::get<RadicalExpression>(std::move(number)));
    }
    const RadicalField field = radical_field(radicals);
    const auto is_zero = [](const std::vector<Integer>& element) {
      return std::all_of(element.begin(), element.end() - 1,
                         [](const Integer& part) { return part == 0; });
    };
    if (const auto zero = std::find_if(field.elements.begin(), field.elements.end(), is_zero);
        zero != field.elements.end()) {
      throw Error("zero",
                  is_product_
                      ? "a factor is zero"
                      : "number " + std::to_string(zero - field.elements.begin() + 1) + " is zero");
    }
    request = Json::object(
        {{"polynomial", to_json(field.polynomial)}, {"elements", to_json(field.elements)}});
  }
  if (is_product_) {
    request->set("exponents", to_json(exponents_));
  }
  return std::move(*request);
}

}  // namespace qrefine::oracle
