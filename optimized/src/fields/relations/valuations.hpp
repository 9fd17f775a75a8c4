#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "fields/relations/images.hpp"
#include "quadratic/relations/numbers.hpp"

namespace qrefine::optimized::fields {

/// Linear forms on the exponents of non-zero numbers. They vanish together exactly where the power
/// product is a unit of the maximal order.
std::vector<SparseVector> valuation_forms(Images& images, const Options& options);

/// The form times its common denominator, without its zeros.
SparseVector cleared_form(const std::map<std::size_t, Rational>& form);

}  // namespace qrefine::optimized::fields
