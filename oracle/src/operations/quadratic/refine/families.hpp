#pragma once

#include "operations/operation.hpp"

namespace qrefine::oracle {

/// Every sample as a whole, and the families of plain integers.
std::vector<Family> refine_families();

}  // namespace qrefine::oracle
