#pragma once

#include "text/print.hpp"
#include "text/readers.hpp"

namespace qrefine::oracle {

/// Runs Algorithm 2.6 on the reference engine, and writes each step and each lift.
void write_trace(const Calculator& calculator, const Problem& problem, const TextSink& write);

}  // namespace qrefine::oracle
