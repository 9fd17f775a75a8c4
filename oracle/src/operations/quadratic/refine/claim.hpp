#pragma once

#include <map>
#include <optional>
#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

/// The non-zero entries of a row or a column of the exponent matrix, by position.
using SparseVector = std::map<std::size_t, Integer>;

/// The optional fields of a refine response that speak of exponents.
struct ClaimedExponents {
  /// Rejects as `malformed` what does not fit the numbers of inputs and of base elements.
  ClaimedExponents(const Field& response, std::size_t inputs, std::size_t base);

  std::optional<std::vector<SparseVector>> rows;
  std::optional<std::vector<Integer>> totals;
};

}  // namespace qrefine::oracle
