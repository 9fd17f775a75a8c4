#pragma once

#include <cstddef>
#include <cstdint>

namespace qrefine::optimized {

/// Every size threshold of the engine. None of them changes an answer.
struct Tuning {
  /// Numbers of up to this many bits are kept in machine words. At most 64; norms stop at 62.
  std::size_t word_bits = 64;
  /// Up to this many word-sized ideals go straight to the scan.
  std::size_t ideal_scan_count = 32;
  /// Up to this many numbers go to the scan if a sixth of them fit a word. At least 1.
  std::size_t word_scan_count = 1000;
  /// Up to this many longer numbers go to the scan, and it takes more than `word_scan_count`
  /// numbers for as long as their base has at most this many elements. At least 1.
  std::size_t scan_count = 32;
  /// A scan of more bits than `scan_bits` gives way to splitting once its base has more elements
  /// than `scan_base`, which is at least 1.
  std::size_t scan_bits = 160000;
  std::size_t scan_base = 2;
  /// A scan tests this many base elements or more through their product. At least 2.
  std::size_t product_test_count = 4;
  /// A factor that divides more often than this is taken for a high power. At least 1.
  std::size_t low_exponent = 4;
  /// A tree stops dividing its numbers at this total length.
  std::size_t leaf_bits = 1536;
  /// Factors of this length are multiplied by transforms.
  std::size_t transform_bits = 7000;
  /// The first splitter of a problem takes one in this many of its bits. At least 2.
  std::size_t splitter_ratio = 8;
  /// Private primes are taken out first if they make up this percentage of a sample.
  std::size_t private_percent = 70;
  /// Up to this many numbers are not sampled for private primes.
  std::size_t merge_count = 4;
  /// A number with one in this many of the bits is merged into the base of the others.
  std::size_t long_ratio = 24;
  /// After so many cuts on one path that leave most bits on one side, bases are merged instead.
  std::size_t lopsided_cuts = 32;
  /// A longer discriminant is reduced modulo a power of each block.
  std::size_t discriminant_bits = 4096;
  /// Work on fewer bits stays on one thread.
  std::size_t parallel_bits = 1 << 15;
  /// Problems of fewer bits report no progress.
  std::size_t progress_bits = 1 << 18;
  /// With AVX-512 IFMA, the wide transforms take over from this length if it is below
  /// `transform_bits`.
  std::size_t wide_transform_bits = 3600;
  /// Relations of more numbers than this are found by sparse elimination. At most 5,000.
  std::size_t hermite_count = 5000;
  /// A list of at least so many numbers is divided by the words in it that are prime. At least 1.
  std::size_t fewest_trial_numbers = 128;
  /// Unless it has more such primes than this.
  std::size_t most_trial_primes = 24000;
};

/// Valid thresholds, mostly tiny, chosen by `bits`: small inputs then take the paths of large ones.
Tuning lowered_tuning(std::uint64_t bits);

}  // namespace qrefine::optimized
