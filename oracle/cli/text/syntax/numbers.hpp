#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "text/radicals.hpp"
#include "text/syntax/calculator.hpp"

namespace qrefine::oracle {

/// Collects non-zero numbers, and finds their field: the calculator's if it has one, else Q, a
/// quadratic field, or the one that their radicals generate. Adding throws Misread.
class TypedNumbers {
 public:
  explicit TypedNumbers(Calculator& calculator) : calculator_(calculator) {}

  /// True if the number is an integer.
  bool add_number(std::string_view text);

  /// Adds the factors of text^sign. Products, quotients and powers stay unexpanded, except inside a
  /// sum or an exponent. A minus sign before a power is the factor −1.
  void add_product(std::string_view text, int sign);

  /// The protocol's "elements" with "D" or "polynomial", and "exponents" if products were added.
  /// Throws Error.
  Json fields() &&;

 private:
  using Number = std::variant<Surd, Terms, RadicalExpression>;

  void add(std::string_view where, Number number, Integer exponent);
  void add_factors(const Expression& tree, const Integer& exponent);
  Number beyond_quadratic(const Expression& tree);
  RadicalExpression radical(const Expression& tree);
  RadicalExpression turn(const Expression& angle, bool times_i);
  std::optional<Json> quadratic_fields();

  Calculator& calculator_;
  std::vector<Number> numbers_;
  std::vector<Integer> exponents_;
  bool is_product_ = false;
};

}  // namespace qrefine::oracle
