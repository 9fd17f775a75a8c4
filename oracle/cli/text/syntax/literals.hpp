#pragma once

#include <map>
#include <string>
#include <string_view>

#include "protocol/values.hpp"

namespace qrefine::oracle {

/// Removes the unsigned integer that starts `text`. Refuses one that may have lost digits.
Integer take_literal(std::string_view& text);

/// Whether `text` is one number as a program prints it, with an optional sign and no operator.
bool is_literal(std::string_view text);

/// An expanded polynomial with integer coefficients, such as `x^2 - 3*x*y + 5`. A monomial is the
/// list of its variables with a space after each: "x x ", "x y ", "".
std::map<std::string, Integer> read_polynomial(std::string_view text);

}  // namespace qrefine::oracle
