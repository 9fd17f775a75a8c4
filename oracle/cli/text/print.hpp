#pragma once

// Values for a person, with all their digits, in a syntax that the text readers accept.

#include <optional>
#include <string>

#include "protocol/values.hpp"

namespace qrefine::oracle {

/// Such as `(1 + sqrt(5))/2`, `7 - 2*sqrt(-3)`, `3 + 2i` or `3/4`. Only a rational needs no
/// discriminant.
std::string print_element(const Coordinates& element, const std::optional<Integer>& discriminant);

/// `(m, a, b)`.
std::string print_ideal(const Triple& ideal);

}  // namespace qrefine::oracle
