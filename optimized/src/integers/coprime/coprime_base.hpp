#pragma once

#include <vector>

#include "integers/coprime/sparse_rows.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {

struct CoprimeBase {
  /// In no particular order, but the same in every run.
  std::vector<Integer> base;
  /// One row for each number, its terms in no particular order.
  SparseRows rows;
};

/// The coarsest coprime base of non-negative numbers. Both 0 and 1 get an empty row.
/// `outgrown` is a limit on the base at which a scan of these numbers has given up, or 0.
CoprimeBase coprime_base(std::vector<Integer> numbers, const Run& run, std::size_t outgrown = 0);

}  // namespace qrefine::optimized
