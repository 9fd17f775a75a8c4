#pragma once

// The result of refine and its course, for a person.

#include <functional>
#include <string_view>

#include "text/files.hpp"

namespace qrefine::oracle {

using TextSink = std::function<void(std::string_view)>;

/// The order, the base and each input as a power product, from the protocol's response.
void write_report(const Problem& problem, const Json& response, const TextSink& write);

/// Runs Algorithm 2.6 on the reference engine, and writes each step and each lift.
void write_trace(const Problem& problem, const TextSink& write);

}  // namespace qrefine::oracle
