#pragma once

// Builds a number field for expressions in radicals. It uses neither engine.

#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

/// A complex number.
struct RadicalExpression {
  enum class Kind {
    rational,  ///< `value`.
    sum,       ///< Of the operands.
    product,   ///< Of the operands.
    /// operands[0]^value, which is exp(value·log z) with the argument of z in (−π, π]. So a root of
    /// a positive number is positive, and e^(2πi/n) is (−1)^(2/n).
    power,
    /// The same, except that an odd root of a negative real number is real.
    real_root,
  };

  Kind kind = Kind::rational;
  mpq_class value;
  std::vector<RadicalExpression> operands;
};

/// As the protocol writes them. Q has the polynomial x.
struct RadicalField {
  std::vector<Integer> polynomial;
  std::vector<std::vector<Integer>> elements;
};

/// The field that all the roots in the expressions generate, and each expression in it. Throws
/// "zero" for a negative power of 0. Throws "limit" for a degree above 128, if a p-th root is asked
/// of a field whose degree passes 512/p, and for numbers that grow too long.
RadicalField radical_field(const std::vector<RadicalExpression>& numbers);

}  // namespace qrefine::oracle
