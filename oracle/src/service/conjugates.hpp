#pragma once

// The form [a, b, c] has the ideal aZ + (b + √D)/2 Z here, and its conjugate in PARI/GP and Sage.

#include <optional>
#include <utility>

#include "json/json.hpp"

namespace qrefine::oracle {

/// The request and the response, with the response's ideals or form conjugated, or if it has none,
/// the request's ideals. Nothing if neither has any. The response need not be well formed.
std::optional<std::pair<Json, Json>> conjugate_reading(const Json& request, const Json& response);

}  // namespace qrefine::oracle
