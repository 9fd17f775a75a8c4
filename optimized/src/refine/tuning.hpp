#pragma once

#include <cstddef>
#include <cstdint>

namespace qrefine::optimized {

/// Every size threshold of the engine. None of them changes an answer.
struct Tuning {
  /// Up to this many numbers are refined by a pairwise scan.
  std::size_t scan_count = 16;
};

/// Valid thresholds, mostly tiny, chosen by `bits`: small inputs then take the paths of large ones.
Tuning lowered_tuning(std::uint64_t bits);

}  // namespace qrefine::optimized
