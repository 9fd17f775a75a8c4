#pragma once

#include <algorithm>
#include <bit>
#include <span>
#include <utility>
#include <vector>

#include "integers/gmp_calls.hpp"
#include "integers/trees/long_arithmetic.hpp"

namespace qrefine::optimized {

/// Entry i is the total length in bits of the numbers before the i-th.
inline std::vector<std::size_t> bit_offsets(std::span<const Integer> numbers) {
  std::vector<std::size_t> offsets(numbers.size() + 1);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    offsets[i + 1] = offsets[i] + bit_count(numbers[i]);
  }
  return offsets;
}

/// The numbers begin ≤ i < end of a list, below one node of a tree.
struct Slice {
  const Integer* numbers;
  const std::size_t* offsets;
  std::size_t begin;
  std::size_t end;

  /// The product is below 2^bits.
  std::size_t bits() const { return offsets[end] - offsets[begin]; }

  /// Room for the product and 64 bits more.
  std::size_t limbs() const { return (bits() + 127) / 64; }

  bool is_leaf(const Tuning& tuning) const {
    return end - begin <= 1 || bits() <= tuning.leaf_bits;
  }

  /// Transforms have powers of two as lengths. The first part nearly fills one, so that only the
  /// last node of each level is padded.
  std::pair<Slice, Slice> parts(const Tuning& tuning) const {
    std::size_t first = bits() / 2;
    if (first >= transform_threshold(tuning)) {
      first = std::max(first, std::min(31 * std::bit_ceil(limbs()), bits() * 7 / 8));
    }
    const std::size_t* cut =
        std::upper_bound(offsets + begin + 2, offsets + end, offsets[begin] + first) - 1;
    const auto middle = static_cast<std::size_t>(cut - offsets);
    return {{numbers, offsets, begin, middle}, {numbers, offsets, middle, end}};
  }
};

}  // namespace qrefine::optimized
