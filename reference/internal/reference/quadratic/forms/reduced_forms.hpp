#pragma once

#include <vector>

#include "qrefine/reference/form.hpp"

namespace qrefine::reference {

/// All reduced forms of the discriminant, the imprimitive ones too, but no negative definite one.
/// They ascend by (|a|, |b|, −a, −b). Throws `limit` if |D| > 10⁸.
std::vector<Form> reduced_forms(const Order& order);

}  // namespace qrefine::reference
