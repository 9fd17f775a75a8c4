#pragma once

#include <vector>

#include "operations/operation.hpp"

namespace qrefine::oracle {

std::vector<Family> factor_families();
std::vector<Family> norm_equation_families();

}  // namespace qrefine::oracle
