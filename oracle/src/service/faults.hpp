#pragma once

// Requests that must be refused: valid ones of any operation, with one thing spoiled.

#include <string>
#include <vector>

#include "operations/operation.hpp"

namespace qrefine::oracle {

/// The code with which the reference engine says that the request has no answer. Empty if it has
/// one, or if it is unreadable or past a limit, so that the checker would give no verdict.
std::string refusal_code(const Json& request);

/// A family for each fault that may apply to requests of these families of the operation, which
/// must have one key. It throws Misfit where spoiling does not give a request with that fault.
std::vector<Family> invalid_families(const Operation& operation,
                                     const std::vector<const Family*>& valid);

}  // namespace qrefine::oracle
