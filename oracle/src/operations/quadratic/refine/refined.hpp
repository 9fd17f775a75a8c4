#pragma once

// Refine without JSON, for callers that have validated the input themselves.

#include <cstdint>
#include <optional>
#include <vector>

#include "protocol/values.hpp"
#include "qrefine/optimized/refine.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle {

/// Either engine's answer. The base is `ideals` if there is a discriminant, and `integers` if not.
struct Refined {
  std::optional<Integer> discriminant;
  Integer lift = 1;
  std::vector<Triple> ideals;
  std::vector<Integer> integers;
  std::vector<optimized::Exponents> exponents;
  std::vector<std::uint64_t> totals;
};

/// Requires a discriminant and ideals of its order.
Refined refined(const Integer& discriminant, std::vector<Triple> ideals, Engine engine,
                const optimized::Options& options = {});

/// Requires non-zero integers.
Refined refined(const std::vector<Integer>& integers, Engine engine,
                const optimized::Options& options = {});

/// Sets the fields "exponents" and "totals" of a response. `threads` is as in Options.
void add_exponents(Json& response, const std::vector<optimized::Exponents>& exponents,
                   const std::vector<std::uint64_t>& totals, unsigned threads = 1);

/// The protocol's response.
Json to_json(const Refined& answer, unsigned threads = 1);

}  // namespace qrefine::oracle
