#pragma once

#include "protocol/operation.hpp"

namespace qrefine::oracle {

/// Every scene as a whole, and the families of plain integers.
std::vector<Family> refine_families();

}  // namespace qrefine::oracle
