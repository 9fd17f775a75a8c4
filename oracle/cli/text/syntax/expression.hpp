#pragma once

// The one grammar of expressions. What a tree means, a number, a polynomial, an ideal or a form,
// is for the reader that asked.

#include <functional>
#include <string_view>
#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

struct Expression {
  enum class Kind {
    number,    ///< `value`
    name,      ///< `text`
    list,      ///< `text` is a CellList: an ideal or a form
    call,      ///< Of the function `text` on the parts
    sum,       ///< Of two or more parts
    product,   ///< The same
    negative,  ///< Of the one part
    inverse,   ///< The same
    power      ///< Base and exponent. A root is a power
  };

  Kind kind;
  std::string_view text;  ///< Starts where the expression does.
  std::vector<Expression> parts = {};
  Integer value = {};

  /// Whether the test holds here or for any part, apart from the arguments of calls.
  bool holds(const std::function<bool(const Expression&)>& test) const;
};

/// The tree of a respelt text, which must outlive it. A name for which `is_defined` holds is never
/// taken for a function. Throws Misread.
Expression parse_expression(std::string_view text, bool hex,
                            const std::function<bool(std::string_view)>& is_defined);

}  // namespace qrefine::oracle
