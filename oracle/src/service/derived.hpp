#pragma once

// Questions that people ask and the protocol has no operation for. Each takes and gives JSON as an
// operation would, and throws the oracle's or an engine's Error.

#include "protocol/field.hpp"
#include "qrefine/optimized/refine.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle {

/// From "D" to its reduced "forms" that are primitive, and the "imprimitive" ones.
Json list_reduced_forms(const Json& request, Engine engine, const optimized::Options& options);

/// From a "form" to the reduced "forms" of its class, in the order of their cycle.
Json list_cycle(const Json& request, Engine engine, const optimized::Options& options);

/// From "n" to the least positive [x, y] with x² − ny² = 1, as the one entry of "solutions".
Json solve_pell(const Json& request, Engine engine, const optimized::Options& options);

/// From a non-zero "n", and any hints in "factors", to "primes": pairs of a prime and its exponent.
Json factor_integer(const Json& request, Engine engine, const optimized::Options& options);

}  // namespace qrefine::oracle
