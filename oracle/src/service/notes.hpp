#pragma once

#include "operations/operation.hpp"

namespace qrefine::oracle {

/// Remarks on what a request probably does not mean: a field that differs from a known one only in
/// case, or a list of elements that looks like one element.
Json::Array notes_on(const Json& request, const Operation& operation);

}  // namespace qrefine::oracle
