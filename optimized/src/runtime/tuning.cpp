#include "optimized/runtime/tuning.hpp"

#include <array>

namespace qrefine::optimized {

Tuning lowered_tuning(std::uint64_t bits) {
  // The finalizer of SplitMix64, so that a counter varies every field.
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  bits ^= bits >> 31;
  const auto pick = [&bits](const std::array<std::size_t, 4>& choices) {
    const std::size_t choice = choices[bits % 4];
    bits /= 4;
    return choice;
  };
  return {.word_bits = pick({0, 0, 8, 64}),
          .ideal_scan_count = pick({0, 0, 2, 32}),
          .word_scan_count = pick({1, 1, 2, 5}),
          .scan_count = pick({1, 1, 2, 5}),
          .scan_bits = pick({0, 0, 64, 4096}),
          .scan_base = pick({1, 2, 3, 64}),
          .product_test_count = pick({2, 2, 3, 64}),
          .low_exponent = pick({1, 1, 2, 4}),
          .leaf_bits = pick({0, 0, 16, 200}),
          .transform_bits = pick({0, 8, 128, SIZE_MAX}),
          .splitter_ratio = pick({2, 2, 4, 64}),
          .private_percent = pick({0, 15, 70, 101}),
          .merge_count = pick({0, 0, 0, 4}),
          .long_ratio = pick({0, 0, 2, 8}),
          .lopsided_cuts = pick({0, 1, 3, 32}),
          .discriminant_bits = pick({0, 0, 0, 4096}),
          .parallel_bits = pick({0, 16, 64, 512}),
          .progress_bits = pick({0, 0, 0, 64}),
          .wide_transform_bits = pick({0, 64, SIZE_MAX, SIZE_MAX}),
          .hermite_count = pick({0, 0, 3, 5000}),
          .fewest_trial_numbers = pick({1, 3, 128, 128}),
          .most_trial_primes = pick({1, 2, 100, 24000})};
}

}  // namespace qrefine::optimized
