#pragma once

#include "json/json.hpp"
#include "qrefine/optimized/refine.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle {

/// As `evaluate` for a "norm_equation" with "polynomial", but the reference engine reports its
/// progress too. Throws the oracle's or an engine's Error.
Json solve_relative_norm_equation(const Json& request, Engine engine,
                                  const optimized::Options& options);

}  // namespace qrefine::oracle
