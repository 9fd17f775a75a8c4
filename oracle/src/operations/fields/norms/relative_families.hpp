#pragma once

#include <vector>

#include "drawing/family.hpp"

namespace qrefine::oracle {

std::vector<Family> relative_norm_families();

/// For shrinking: the request in a plainer order, or over Q.
std::vector<Json> simpler_extensions(const Json& request);

}  // namespace qrefine::oracle
