#pragma once

#include <vector>

#include "qrefine/reference/refine.hpp"
#include "support/problems.hpp"
#include "thesis/factorization.hpp"

namespace qrefine::reference::thesis {

/// One run of Algorithm 2.6.
struct Execution {
  /// After line (4), and after each pass through the loop.
  std::vector<RefineState> states;
  Refinement output;
};

/// Runs with random choices in line (5). Only for use inside a property.
Execution random_execution(const sample::Problem& problem);

/// A random input of Algorithm 2.6. Only for use inside a property.
sample::Problem any_input(sample::Scale scale = sample::Scale::kAny);

std::vector<Ideal> ideals_of(const RefineState& state);
std::vector<Ideal> lifted_ideals(const std::vector<Ideal>& ideals, const Order& over);

/// The product of the ideals, each once.
Ideal product_of_all(const Order& order, const std::vector<Ideal>& ideals);

}  // namespace qrefine::reference::thesis
