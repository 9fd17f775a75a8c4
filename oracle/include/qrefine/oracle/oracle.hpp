#pragma once

// The oracle in terms of the protocol: every request and response is one JSON text.
// All functions may be called from several threads at once.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

enum class Engine { optimized, reference };

/// The response to a request. A request that cannot be answered gets an error response.
std::string answer(std::string_view request, Engine engine = Engine::optimized);

struct Verdict {
  bool accepted = false;
  std::string reason;  ///< For a rejection, a fixed word such as "not_coprime".
  std::string detail;  ///< For a rejection, a sentence that names a witness.
};

/// Judges a response by the mathematics, on the reference's arithmetic.
/// Throws Error if the request is unreadable or past a limit: then there is no verdict.
Verdict check(std::string_view request, std::string_view response);

/// The request of case number `position` of `qrefine gen --op OP --seed SEED --bits BITS`.
/// Throws Error for an unknown operation or a size out of range.
std::string generate(std::string_view op, std::uint64_t seed, std::uint64_t position,
                     unsigned bits = 16);

/// Valid requests that are strictly simpler than the given one, simplest first.
std::vector<std::string> simplify(std::string_view request);

}  // namespace qrefine::oracle
