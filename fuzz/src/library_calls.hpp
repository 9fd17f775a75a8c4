#pragma once

#include "json/json.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::fuzz {

/// What an engine makes of the request's "ideal", "form" or "elements" in public functions that no
/// operation reaches, and in constructors whose checks the protocol forestalls. A refusal gives its
/// code.
oracle::Json library_results(const oracle::Json& request, oracle::Engine engine);

}  // namespace qrefine::fuzz
