// sum    = term {("+" | "-") term}
// term   = signed {["*" | "/"] signed}
// signed = {"+" | "-"} atom [("^" | "**") signed | superscript]
// atom   = number | name | "(" sum ")" | function "(" ... ")" | "√" {"-"} atom

#include "text/syntax/calculator.hpp"

#include <algorithm>
#include <utility>

#include "protocol/limits.hpp"
#include "text/syntax/lists.hpp"
#include "text/syntax/literals.hpp"

namespace qrefine::oracle {
namespace {

SurdProduct single(Surd value) {
  SurdProduct product;
  product.push_back({std::move(value)});
  return product;
}

class ExpressionParser {
 public:
  ExpressionParser(Calculator& calculator, std::string_view text, std::size_t depth = 0)
      : calculator_(calculator), arithmetic_(calculator.arithmetic), rest_(text), depth_(depth) {}

  SurdProduct whole() {
    SurdProduct product = sum();
    if (peek() != 0) {
      refuse_next("an operator");
    }
    return product;
  }

 private:
  /// The next character after blanks, and 0 at the end.
  char peek() {
    take(rest_, "");
    return rest_.empty() ? '\0' : rest_.front();
  }

  std::string_view here() {
    peek();
    return rest_;
  }

  [[noreturn]] void refuse_next(const std::string& expected) {
    const char next = peek();
    const bool is_odd = next == glyph::other || next == glyph::foreign_letter;
    throw Misread(rest_, "expected " + expected + ", found " +
                             (next == 0 ? "nothing"
                              : is_odd  ? "a character that has no meaning here"
                                        : cite(rest_)));
  }

  Surd expand(std::string_view where, SurdProduct product) {
    return located(where, [&] { return arithmetic_.expand(std::move(product)); });
  }

  SurdProduct sum() {
    std::string_view start = here();
    SurdProduct first = term();
    if (peek() != '+' && peek() != '-') {
      return first;
    }
    Surd total = expand(start, std::move(first));
    while (peek() == '+' || peek() == '-') {
      start = rest_;  // The sign is read as part of the term.
      Surd next = expand(start, term());
      total = located(start, [&] { return arithmetic_.add(std::move(total), std::move(next)); });
    }
    return single(std::move(total));
  }

  SurdProduct term() {
    SurdProduct product = signed_power();
    bool after_quotient = false;
    while (true) {
      const char next = peek();
      const std::string_view start = rest_;
      const bool divides = take(rest_, "/");
      if (!divides && !take(rest_, "*")) {
        if (!is_letter(next) && next != glyph::radical && next != '(') {
          return product;
        }
        if (after_quotient || open_ended_) {
          throw Misread(start, "a product without * is ambiguous here; add * or brackets");
        }
      }
      after_quotient = divides;
      SurdProduct factors = signed_power();
      if (divides) {
        raise(start, factors, -1);
      }
      if (product.size() + factors.size() > limits::inputs) {
        throw Misread(start, "limit", "a product has more than 10^7 factors");
      }
      std::move(factors.begin(), factors.end(), std::back_inserter(product));
    }
  }

  bool take_signs() {
    bool is_negative = false;
    for (; peek() == '+' || peek() == '-'; rest_.remove_prefix(1)) {
      is_negative = is_negative != (rest_.front() == '-');
    }
    return is_negative;
  }

  SurdProduct signed_power() {
    const bool is_negative = take_signs();
    const std::string_view start = here();
    SurdProduct product = atom();
    const bool is_bare_root = open_ended_;
    if (const std::optional<Surd> exponent = take_exponent()) {
      if (is_bare_root) {
        throw Misread(start, "a power after a root sign is ambiguous; add brackets");
      }
      raise_to_fraction(start, product, *exponent);
    }
    if (is_negative && product.size() == 1 && product[0].exponent == 1) {
      product[0].base.x *= -1;
      product[0].base.y *= -1;
    } else if (is_negative) {
      product.insert(product.begin(), {Surd{-1}});
    }
    return product;
  }

  std::optional<Surd> take_exponent() {
    if (take(rest_, "^") || take(rest_, "**")) {
      const std::string_view start = here();
      Surd exponent = expand(start, nested(&ExpressionParser::signed_power));
      open_ended_ = true;
      return exponent;
    }
    const bool is_negative = take(rest_, {&glyph::raised_minus, 1});
    std::string digits;
    for (; !rest_.empty() && rest_[0] >= glyph::raised_zero && rest_[0] < glyph::raised_zero + 10;
         rest_.remove_prefix(1)) {
      digits += static_cast<char>(rest_[0] - glyph::raised_zero + '0');
    }
    if (digits.size() > 1000 || (is_negative && digits.empty())) {
      throw Misread(rest_, "expected 1 to 1000 raised digits");
    }
    if (digits.empty()) {
      return std::nullopt;
    }
    return Surd{Integer((is_negative ? "-" : "") + digits, 10)};
  }

  void raise_to_fraction(std::string_view where, SurdProduct& product, const Surd& exponent) {
    if (!exponent.is_rational() || exponent.z > 2) {
      throw Misread(where, "unsupported", "an exponent must be an integer or half of one");
    }
    // A base such as (1 + √5)/2 is one element.
    const auto is_plain = [](const SurdPower& factor) { return abs(factor.exponent) == 1; };
    if (exponent.z == 2) {
      product = square_root(where, std::move(product));
    } else if (product.size() <= 3 && std::all_of(product.begin(), product.end(), is_plain)) {
      product = single(expand(where, std::move(product)));
    }
    raise(where, product, exponent.x);
  }

  void raise(std::string_view where, SurdProduct& product, const Integer& exponent) {
    std::uint64_t bits = 0;
    for (const SurdPower& factor : product) {
      if (factor.base.is_zero() && exponent <= 0) {
        throw Misread(where, "zero", exponent == 0 ? "0^0 has no value" : "division by zero");
      }
      bits += 64 + bit_length(factor.exponent) + bit_length(exponent);
    }
    located(where, [&] {
      arithmetic_.charge(bits);
      for (SurdPower& factor : product) {
        factor.exponent *= exponent;
        arithmetic_.require_short(factor.exponent);
      }
    });
  }

  SurdProduct square_root(std::string_view where, SurdProduct radicand) {
    const Surd value = expand(where, std::move(radicand));
    return single(located(where, [&] { return arithmetic_.square_root(value); }));
  }

  SurdProduct nested(SurdProduct (ExpressionParser::*rule)()) {
    if (++depth_ > limits::nesting) {
      throw Misread(rest_, "limit", "the expression is nested more than 200 deep");
    }
    SurdProduct product = (this->*rule)();
    --depth_;
    return product;
  }

  SurdProduct bracketed() {
    if (!take(rest_, "(")) {
      refuse_next("a number");
    }
    SurdProduct product = nested(&ExpressionParser::sum);
    if (!take(rest_, ")")) {
      refuse_next("an operator or ')'");
    }
    open_ended_ = false;
    return product;
  }

  SurdProduct atom() {
    const std::string_view start = here();
    open_ended_ = false;
    if (is_digit(peek())) {
      return single({take_literal(rest_)});
    }
    if (take(rest_, {&glyph::radical, 1})) {
      const bool is_bare = peek() != '(';
      const bool is_negative = take_signs();
      SurdProduct radicand = nested(&ExpressionParser::atom);
      radicand.push_back({Surd{is_negative ? -1 : 1}});
      open_ended_ = is_bare;
      return square_root(start, std::move(radicand));
    }
    const std::string_view name = take_name(rest_);
    if (name.empty()) {
      return bracketed();
    }
    if (peek() == '(' && name == "sqrt") {
      return square_root(start, bracketed());
    }
    if (peek() == '(' && name == "quadgen") {
      const Surd value = expand(start, bracketed());
      if (!value.is_integer()) {
        throw Misread(start, "bad_discriminant", "quadgen needs an integer");
      }
      return single(calculator_.generator(start, value.x));
    }
    return single(peek() == '(' && name == "mod" ? residue() : named(name));
  }

  /// PARI's Mod(x + 1, x^2 + 5).
  Surd residue() {
    const CellList arguments(rest_.substr(0, group_length(rest_)));
    if (arguments.cells.size() != 2 || variable_) {
      throw Misread(rest_, "expected Mod(element, quadratic polynomial)");
    }

    rest_.remove_prefix(arguments.text.size());
    ExpressionParser inner(calculator_, arguments.cells[0], depth_);
    inner.variable_ = calculator_.root(arguments.cells[1]);
    return expand(arguments.text, inner.nested(&ExpressionParser::whole));
  }

  Surd named(std::string_view name) {
    Surd value = look_up(name);
    located(name, [&] {
      arithmetic_.charge(bit_length(value.x) + bit_length(value.y) + bit_length(value.z) +
                         bit_length(value.radicand));
    });
    return value;
  }

  Surd look_up(std::string_view name) {
    if (variable_ && variable_->first == name) {
      return variable_->second;
    }
    if (const auto found = calculator_.names.find(name); found != calculator_.names.end()) {
      calculator_.used_names.insert(found->first);
      return found->second;
    }
    if (name == "i") {
      return {0, 1, 1, -1};
    }
    if (calculator_.discriminant && (name == "d" || name == "delta")) {
      return {*calculator_.discriminant};
    }
    if (calculator_.discriminant && name == "w") {
      calculator_.assumed_w = true;
      return calculator_.generator(name, *calculator_.discriminant);
    }
    std::string cause = "unknown name " + cite(name);
    if (name == "a" || name == "w" || name == "x") {
      cause +=
          "; write it out, or define it in the file, as in " + std::string(name) + " = sqrt(-5)";
    }
    throw Misread(name, cause);
  }

  Calculator& calculator_;
  Arithmetic& arithmetic_;
  std::string_view rest_;
  std::size_t depth_;
  std::optional<std::pair<std::string, Surd>> variable_;  ///< Inside Mod.
  bool open_ended_ = false;  ///< After `2^3` or `√3`, where a reader could take in what follows.
};

}  // namespace

SurdProduct Calculator::product(std::string_view text) {
  return ExpressionParser(*this, text).whole();
}

Surd Calculator::value(std::string_view text) {
  return located(text, [&] { return arithmetic.expand(product(text)); });
}

Integer Calculator::integer(std::string_view text) {
  require_plain_sign(text);
  Surd number = value(text);
  if (!number.is_integer()) {
    throw Misread(text, cite(text) + " is not an integer");
  }
  return std::move(number.x);
}

std::pair<std::string, Surd> Calculator::root(std::string_view polynomial) {
  std::map<std::string, Integer> terms = read_polynomial(polynomial);
  const std::string& highest = terms.rbegin()->first;
  const std::string variable = highest.substr(0, highest.find(' '));
  const Integer& a = terms[variable + " " + variable + " "];
  const Integer& b = terms[variable + " "];
  const Integer radicand = b * b - 4 * a * terms[""];
  if (terms.size() != 3 || mpz_perfect_square_p(radicand.get_mpz_t()) != 0) {
    throw Misread(polynomial, cite(polynomial) + " is no irreducible quadratic polynomial");
  }
  return {variable, located(polynomial, [&] {
            return arithmetic.expand({{Surd{-b, 1, 1, radicand}}, {Surd{2 * a}, -1}});
          })};
}

Surd Calculator::generator(std::string_view where, const Integer& value) {
  located(where, [&] { arithmetic.charge(2 * bit_length(value)); });
  if (const auto fault = discriminant_fault(value)) {
    throw Misread(where, fault->code, fault->cause);
  }
  return {value % 2 == 0 ? 0 : 1, 1, 2, value};
}

}  // namespace qrefine::oracle
