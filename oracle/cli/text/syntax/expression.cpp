// sum    = term {("+" | "-") term}
// term   = signed {["*" | "/"] signed}
// signed = {"+" | "-"} atom [("^" | "**") signed | superscript]
// atom   = number | name | list | group | function group | "frac" group group
//        | ("√" ["[" sum "]"] | "∛") {"-"} atom
// group  = "(" sum ")" | "{" sum "}"

#include "text/syntax/expression.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "protocol/limits.hpp"
#include "text/syntax/lists.hpp"
#include "text/syntax/literals.hpp"
#include "text/syntax/spelling.hpp"

namespace qrefine::oracle {
namespace {

class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, bool hex,
                   const std::function<bool(std::string_view)>& is_defined)
      : rest_(text), hex_(hex), is_defined_(is_defined) {}

  Expression whole() {
    Expression tree = sum();
    if (peek() != 0) {
      refuse_next("an operator");
    }
    return tree;
  }

 private:
  using Kind = Expression::Kind;

  template <typename... Parts>
  static Expression node(Kind kind, std::string_view text, Parts... parts) {
    Expression tree{kind, text};
    (tree.parts.push_back(std::move(parts)), ...);
    return tree;
  }

  static Expression number(std::string_view text, Integer value) {
    return {Kind::number, text, {}, std::move(value)};
  }

  static Expression root(std::string_view text, Expression radicand, Expression index) {
    return node(Kind::power, text, std::move(radicand),
                node(Kind::inverse, text, std::move(index)));
  }

  static Expression unless_single(Expression tree) {
    return tree.parts.size() == 1 ? std::move(tree.parts[0]) : std::move(tree);
  }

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

  void expect(const std::string& mark) {
    if (!take(rest_, mark)) {
      refuse_next("an operator or '" + mark + "'");
    }
    open_ended_ = false;
  }

  void append(Expression& tree, Expression part) {
    if (tree.parts.size() == limits::inputs) {
      throw Misread(rest_, "limit", "a sum or a product has more than 10^7 parts");
    }
    tree.parts.push_back(std::move(part));
  }

  Expression sum() {
    Expression tree{Kind::sum, here()};
    do {
      append(tree, term());  // The sign is read as part of the term.
    } while (peek() == '+' || peek() == '-');
    return unless_single(std::move(tree));
  }

  Expression term() {
    Expression tree{Kind::product, here()};
    append(tree, signed_power());
    for (bool after_quotient = false;;) {
      const char next = peek();
      const std::string_view start = rest_;
      const bool divides = take(rest_, "/");
      const bool has_sign = divides || take(rest_, "*");
      if (!has_sign && !is_letter(next) && next != glyph::radical && next != glyph::cube_root &&
          next != '(' && next != '<') {
        return unless_single(std::move(tree));
      }
      const bool is_doubtful = after_quotient || open_ended_;
      Expression factor = signed_power();
      const auto is_list = [](const Expression& part) { return part.kind == Kind::list; };
      // Two ideals with a blank between them may be two inputs.
      if (!has_sign && (is_doubtful || (is_blank(*(start.data() - 1)) && factor.holds(is_list)))) {
        throw Misread(start, "a product without * is ambiguous here; add * or brackets");
      }
      after_quotient = divides;
      append(tree, divides ? node(Kind::inverse, start, std::move(factor)) : std::move(factor));
    }
  }

  bool take_signs() {
    bool is_negative = false;
    for (; peek() == '+' || peek() == '-'; rest_.remove_prefix(1)) {
      is_negative = is_negative != (rest_.front() == '-');
    }
    return is_negative;
  }

  Expression signed_power() {
    const std::string_view sign = here();
    const bool is_negative = take_signs();
    const std::string_view start = here();
    Expression tree = atom();
    const bool is_bare_root = open_ended_;
    if (std::optional<Expression> exponent = take_exponent()) {
      if (is_bare_root) {
        throw Misread(start, "a power after a root sign is ambiguous; add brackets");
      }
      // Nobody reads x^2y as x^(2y).
      open_ended_ =
          open_ended_ && (tree.kind != Kind::name || tree.text == "e" || !is_letter(peek()));
      tree = node(Kind::power, start, std::move(tree), std::move(*exponent));
    }
    return is_negative ? node(Kind::negative, sign, std::move(tree)) : std::move(tree);
  }

  std::optional<Expression> take_exponent() {
    if (take(rest_, "^") || take(rest_, "**")) {
      const bool is_braced = peek() == '{';
      Expression exponent = nested(&ExpressionParser::signed_power);
      open_ended_ = !is_braced;
      return exponent;
    }
    const std::string_view start = rest_;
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
    return number(start, Integer((is_negative ? "-" : "") + digits, 10));
  }

  Expression nested(Expression (ExpressionParser::*rule)()) {
    if (++depth_ > limits::nesting) {
      throw Misread(rest_, "limit", "the expression is nested more than 200 deep");
    }
    Expression tree = (this->*rule)();
    --depth_;
    return tree;
  }

  /// The `count` expressions between the next brackets.
  std::vector<Expression> arguments(std::size_t count) {
    const bool is_braced = take(rest_, "{");
    if (!is_braced && !take(rest_, "(")) {
      refuse_next("a number");
    }
    std::vector<Expression> parts;
    while (parts.size() < count) {
      parts.push_back(nested(&ExpressionParser::sum));
      expect(parts.size() < count ? "," : is_braced ? "}" : ")");
    }
    return parts;
  }

  Expression group() { return std::move(arguments(1)[0]); }

  std::optional<Expression> take_list() {
    std::string_view rest = rest_;
    const bool is_named = !take_list_name(rest).empty();
    if (rest.empty() || depth_change(rest[0]) != 1) {
      return std::nullopt;
    }
    const std::size_t length = group_length(rest);
    if (!is_named && rest[0] != '<' && rest[0] != '[' &&
        split_at(rest.substr(1, length - 2), ",").size() == 1) {
      return std::nullopt;
    }
    const std::string_view text = rest_.substr(0, rest.data() + length - rest_.data());
    rest_.remove_prefix(text.size());
    return Expression{Kind::list, text};
  }

  Expression radical(std::string_view start, bool is_cube) {
    Expression index = number(start, 2);
    if (!is_cube && take(rest_, "[")) {
      index = nested(&ExpressionParser::sum);
      expect("]");
    }
    const bool is_bare = peek() != '(' && peek() != '{';
    const bool is_negative = take_signs();
    Expression radicand = nested(&ExpressionParser::atom);
    if (is_negative) {
      radicand = node(Kind::negative, start, std::move(radicand));
    }
    open_ended_ = is_bare;
    // Under a root sign of odd index, a negative number has its real root.
    return is_cube || index.value % 2 == 1
               ? node(Kind::call, start.substr(0, 1), std::move(radicand),
                      is_cube ? number(start, 3) : std::move(index))
               : root(start, std::move(radicand), std::move(index));
  }

  Expression named(std::string_view name) {
    if ((peek() != '(' && peek() != '{') ||
        (is_defined_(name) && !is_one_of(name, "sqrt quadgen mod"))) {
      return {Kind::name, name};
    }
    if (name == "sqrt") {
      return root(name, group(), number(name, 2));
    }
    if (name == "cbrt") {
      return node(Kind::call, name, group(), number(name, 3));
    }
    if (is_one_of(name, "root sqrtn")) {
      std::vector<Expression> parts = arguments(2);
      return root(name, std::move(parts[0]), std::move(parts[1]));
    }
    if (name == "frac") {
      Expression numerator = group();
      return node(Kind::product, name, std::move(numerator), node(Kind::inverse, name, group()));
    }
    if (is_one_of(name, "quadgen mod exp cos sin zeta zeta_") ||
        (name[0] == glyph::zeta && has_only(name.substr(1), "_"))) {
      return {Kind::call, name, arguments(name == "mod" ? 2 : 1)};
    }
    return {Kind::name, name};
  }

  Expression atom() {
    const std::string_view start = here();
    open_ended_ = false;
    std::string_view after = rest_;
    if (hex_ && (is_digit(peek()) || is_hex_literal(take_name(after)))) {
      return number(start, take_hex_literal(rest_));
    }
    if (is_digit(peek())) {
      return number(start, take_literal(rest_));
    }
    if (take(rest_, {&glyph::radical, 1}) || take(rest_, {&glyph::cube_root, 1})) {
      return radical(start, start[0] == glyph::cube_root);
    }
    if (std::optional<Expression> list = take_list()) {
      return std::move(*list);
    }
    const std::string_view name = take_name(rest_);
    return name.empty() ? group() : named(name);
  }

  std::string_view rest_;
  bool hex_;
  const std::function<bool(std::string_view)>& is_defined_;
  std::size_t depth_ = 0;
  bool open_ended_ = false;  ///< After `2^3` or `√3`, where a reader could take in what follows.
};

}  // namespace

bool Expression::holds(const std::function<bool(const Expression&)>& test) const {
  return test(*this) || (kind != Kind::call &&
                         std::any_of(parts.begin(), parts.end(),
                                     [&](const Expression& part) { return part.holds(test); }));
}

Expression parse_expression(std::string_view text, bool hex,
                            const std::function<bool(std::string_view)>& is_defined) {
  return ExpressionParser(text, hex, is_defined).whole();
}

}  // namespace qrefine::oracle
