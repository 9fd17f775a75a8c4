#pragma once

// Seeded problems of any size, for the tests and the benchmarks: docs/performance.md lists them.

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

struct Workload {
  Order order;
  std::vector<Ideal> ideals;
  /// The index of `order` in the minimal order, known from the construction.
  Integer lift = 1;

  std::vector<Integer> norms() const;
};

struct WorkloadShape {
  std::string_view name;
  /// The length of the input grows in proportion to `size`, which is at least 2.
  Workload (*make)(std::size_t size, std::uint64_t seed);
};

std::span<const WorkloadShape> workload_shapes();

Workload make_workload(std::string_view name, std::size_t size, std::uint64_t seed = 0);

}  // namespace qrefine::optimized
