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

/// A polynomial, the generators of an order or none, and one generator for each ideal.
struct DeepProblem {
  std::vector<optimized::Integer> polynomial;
  std::vector<fields::Element> order;
  std::vector<fields::Element> generators;
};

/// "cubic", "octic", "close_roots" or "small_order". The length is proportional to k.
DeepProblem deep_problem(const std::string& shape, std::size_t k);

struct FieldNumbers {
  fields::Field field;
  std::vector<fields::Element> numbers;
};

/// "cyclotomic", "products" or "radicals": 60 numbers of degree 48.
FieldNumbers sixty_numbers(const std::string& workload);

/// Products of three from a pool of as many small elements, in the field of xⁿ − x − 1. The
/// polynomial is that of its root times `scale`.
FieldNumbers small_products(std::size_t n, long scale, std::size_t count);

}  // namespace qrefine::bench
