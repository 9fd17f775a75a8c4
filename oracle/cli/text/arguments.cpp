#include "text/arguments.hpp"

#include <algorithm>
#include <utility>

#include "text/encoding.hpp"
#include "text/syntax/notation.hpp"

namespace qrefine::oracle {
namespace {

template <typename Read>
auto read_argument(std::string_view text, const std::optional<Integer>& discriminant,
                   const Read& read) {
  std::string line(text);
  make_utf8(line);
  line = respell(line);
  std::replace(line.begin(), line.end(), '\n', ' ');
  Calculator calculator;
  calculator.discriminant = discriminant;
  calculator.arithmetic.allow_for(line.size());
  try {
    require_paired_brackets(line);
    return read(calculator, trim(line));
  } catch (const Misread& error) {
    throw Error(error.code(), "column " + std::to_string(error.column(line)) + ": " + error.what());
  }
}

TypedProduct read_typed_product(Calculator& calculator, std::string_view text) {
  CellList(text).require_no_thousands();
  SurdProduct product = calculator.product(text);
  return located(text, [&] {
    Arithmetic& arithmetic = calculator.arithmetic;
    Integer radicand = 0;
    const auto infer = [&] {
      radicand = calculator.discriminant.value_or(0);
      for (const SurdPower& factor : product) {
        arithmetic.infer_radicand(radicand, factor.base);
      }
    };
    try {
      infer();
    } catch (const Error&) {
      arithmetic.merge_radicals(product);
      infer();
    }
    TypedProduct result{calculator.discriminant, {}, {}};
    if (!result.discriminant) {
      result.discriminant = discriminant_for(radicand);
    }
    for (auto& [base, exponent] : product) {
      if (base.is_zero()) {
        throw Error("zero", "a factor is zero");
      }
      result.elements.push_back(arithmetic.over(std::move(base), result.discriminant));
      result.exponents.push_back(std::move(exponent));
    }
    return result;
  });
}

}  // namespace

Integer parse_integer(std::string_view text) { return read_argument(text, {}, read_lone_integer); }

Integer parse_discriminant(std::string_view text) {
  take(text, "=");  // Of -D=-4, a short flag hands over all that follows its letter.
  return read_argument(text, {}, read_typed_discriminant);
}

Coordinates parse_element(std::string_view text, const Integer& discriminant) {
  return read_argument(text, discriminant, [](Calculator& calculator, std::string_view line) {
    return located(line, [&] {
      return calculator.arithmetic.over(calculator.value(line), calculator.discriminant);
    });
  });
}

Triple parse_ideal(std::string_view text, const Integer& discriminant, Engine engine) {
  return read_argument(text, discriminant, [&](Calculator& calculator, std::string_view line) {
    calculator.engine = engine;
    const CellList list(line);
    if (list.is_bare()) {
      list.require_no_thousands();
    }
    return read_typed_ideal(calculator, list);
  });
}

std::array<Integer, 3> parse_form(std::string_view text) {
  return read_argument(text, {}, [](Calculator& calculator, std::string_view line) {
    return read_typed_form(calculator, CellList(line));
  });
}

TypedProduct parse_power_product(std::string_view text,
                                 const std::optional<Integer>& discriminant) {
  return read_argument(text, discriminant, read_typed_product);
}

}  // namespace qrefine::oracle
