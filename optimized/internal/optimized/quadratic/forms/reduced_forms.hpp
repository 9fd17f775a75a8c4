#pragma once

#include <vector>

#include "qrefine/optimized/form.hpp"

namespace qrefine::optimized {

/// All reduced forms of the discriminant, the imprimitive ones too, but no negative definite one.
/// They ascend by (|a|, |b|, −a, −b). Throws `limit` if |D| > 10¹².
std::vector<Form> reduced_forms(const Order& order);

}  // namespace qrefine::optimized
