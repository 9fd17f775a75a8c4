#pragma once

// The ways to write a discriminant, a form and an ideal. Every fault is thrown as a Misread.

#include <array>
#include <string_view>

#include "text/syntax/calculator.hpp"
#include "text/syntax/lists.hpp"

namespace qrefine::oracle {

using FormCoefficients = std::array<Integer, 3>;

/// One integer where no list can stand.
Integer read_lone_integer(Calculator& calculator, std::string_view text);

Integer read_typed_discriminant(Calculator& calculator, std::string_view text);

/// Whether this is `Qfb(a, b, c)`, `BinaryQF([a, b, c])` or a polynomial in x and y.
bool is_named_form(const Calculator& calculator, const CellList& list);

/// A named form, or any three integers.
FormCoefficients read_typed_form(Calculator& calculator, const CellList& list);

// These need the calculator's discriminant, and return a valid ideal.
Triple checked_ideal(const Calculator& calculator, std::string_view where, Triple ideal);
Triple ideal_of_form(const Calculator& calculator, std::string_view where,
                     const FormCoefficients& form);
Triple read_typed_ideal(Calculator& calculator, const CellList& list);

}  // namespace qrefine::oracle
