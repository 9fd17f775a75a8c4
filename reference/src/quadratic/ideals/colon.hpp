#pragma once

#include "qrefine/reference/module.hpp"

namespace qrefine::reference {

/// {x : x·divisor ⊆ module}. The divisor is not 0, and the module is full if the divisor is.
Module colon(const Module& module, const Module& divisor);

}  // namespace qrefine::reference
