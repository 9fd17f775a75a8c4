#pragma once

// What the exponent matrix alone decides, in a field of any degree.

#include <functional>
#include <string>
#include <vector>

#include "operations/quadratic/refine/claim.hpp"

namespace qrefine::oracle {

/// The base element at a position, for a message.
using ElementName = std::function<std::string(std::size_t)>;

/// The columns of the true rows over a base of `size` elements. Rejects as `wrong_product` if other
/// totals are claimed.
std::vector<SparseVector> checked_columns(const std::vector<SparseVector>& rows, std::size_t size,
                                          const ClaimedExponents& claim, const ElementName& name);

/// Rejects as `wrong_product` an input's claimed row, which must differ from its true one.
[[noreturn]] void reject_claimed_row(const std::string& input, const SparseVector& row,
                                     const SparseVector& claimed, const ElementName& name);

/// The gcd of the exponents; 0 if there are none.
std::uint64_t column_content(const SparseVector& column);

/// Each element of the minimal base is a power product of a given coprime one (Satz 2.21). The two
/// are the same exactly when the columns are primitive and distinct. Rejects as `base_not_minimal`.
void require_minimal_base(std::vector<SparseVector> columns, const ElementName& name);

}  // namespace qrefine::oracle
