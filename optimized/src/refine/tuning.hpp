#pragma once

#include <cstddef>
#include <cstdint>

namespace qrefine::optimized {

/// Every size threshold of the engine. None of them changes an answer.
struct Tuning {
  /// Numbers and norms of up to this many bits are kept in machine words. At most 62.
  std::size_t word_bits = 62;
  /// Up to this many word-sized ideals go straight to the scan.
  std::size_t ideal_scan_count = 32;
  /// Up to this many word-sized numbers go to the scan. At least 1.
  std::size_t word_scan_count = 24;
  /// Up to this many longer numbers go to the scan. At least 1.
  std::size_t scan_count = 6;
  /// A scan of longer numbers gives way to splitting once its base has more elements. At least 1.
  std::size_t scan_base = 64;
  /// A tree stops dividing its numbers at this total length.
  std::size_t leaf_bits = 2048;
  /// The first splitter of a problem takes one in this many of its bits. At least 2.
  std::size_t splitter_ratio = 4;
  /// A split that touches less than this percentage of the bits suggests coprime numbers.
  std::size_t sparse_percent = 15;
  /// A longer discriminant is reduced modulo a power of each block.
  std::size_t discriminant_bits = 4096;
  /// Work on fewer bits stays on one thread.
  std::size_t parallel_bits = 1 << 15;
  /// Problems of fewer bits report no progress.
  std::size_t progress_bits = 1 << 18;
};

/// Valid thresholds, mostly tiny, chosen by `bits`: small inputs then take the paths of large ones.
Tuning lowered_tuning(std::uint64_t bits);

}  // namespace qrefine::optimized
