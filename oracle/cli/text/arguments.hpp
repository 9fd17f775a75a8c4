#pragma once

// Single values in the syntax of text files, as typed on a command line. Every reader throws Error
// with the column and the cause.

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "protocol/values.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle {

/// An expression whose value is an integer, such as `2^61 - 1`.
Integer parse_integer(std::string_view text);

/// The same, for a valid discriminant.
Integer parse_discriminant(std::string_view text);

/// An expression whose value lies in the field, such as `(1 + i)^3/2`.
Coordinates parse_element(std::string_view text, const Integer& discriminant);

/// A valid ideal: `(1, 4, 2)`, `Qfb(4, 6, 3)`, `<2, 1 + sqrt(-3)>` or `7 + 2*sqrt(-3)`.
Triple parse_ideal(std::string_view text, const Integer& discriminant,
                   Engine engine = Engine::optimized);

/// Any a, b, c: `Qfb(4, 6, 3)`, `(4, 6, 3)`, `4,6,3` or `4*x^2 + 6*x*y + 3*y^2`.
std::array<Integer, 3> parse_form(std::string_view text);

/// The product of elements[i]^exponents[i], with non-zero elements over √D. Unless it is given, D
/// is inferred from the radicals; there is none if all elements are rational.
struct TypedProduct {
  std::optional<Integer> discriminant;
  std::vector<Coordinates> elements;
  std::vector<Integer> exponents;
};

/// Leaves products, quotients and powers unexpanded, except inside a sum or an exponent. A minus
/// sign before a power is the factor -1.
TypedProduct parse_power_product(std::string_view text,
                                 const std::optional<Integer>& discriminant = {});

}  // namespace qrefine::oracle
