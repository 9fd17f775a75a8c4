#pragma once

// The workloads that docs/performance.md describes.

#include <cstddef>
#include <string>
#include <vector>

#include "qrefine/optimized/fields.hpp"

namespace qrefine::bench {

namespace fields = optimized::fields;

/// "split", "elements" or "singular": ideals of one order of degree 4.
std::vector<fields::Ideal> quartic_ideals(const std::string& workload, std::size_t count);

/// What keeps the answer from being the least base of the inputs in its order, or "".
std::string flaw_in(const std::vector<fields::Ideal>& inputs, const fields::Refinement& answer);

struct FieldNumbers {
  fields::Field field;
  std::vector<fields::Element> numbers;
};

/// "cyclotomic", "products" or "radicals": 60 numbers of degree 48.
FieldNumbers sixty_numbers(const std::string& workload);

}  // namespace qrefine::bench
