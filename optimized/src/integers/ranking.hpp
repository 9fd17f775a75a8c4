#pragma once

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <vector>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {

/// The positions i < count with value(i) > 1, by ascending value. `before(i, j)` orders equal
/// values.
template <class Value, class Before>
std::vector<std::size_t> ranking_above_one(std::size_t count, const Value& value,
                                           const Before& before) {
  // The length and the top limb decide most comparisons without a visit to the heap.
  struct Key {
    std::size_t limbs;
    mp_limb_t top;
    std::size_t position;
  };
  std::vector<Key> keys;
  keys.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    if (const Integer& n = value(i); n != 0 && !is_one(n)) {
      keys.push_back({limb_count(n), top_limb(n), i});
    }
  }
  std::sort(keys.begin(), keys.end(), [&](const Key& x, const Key& y) {
    if (x.limbs != y.limbs || x.top != y.top) {
      return std::tie(x.limbs, x.top) < std::tie(y.limbs, y.top);
    }
    const int sign = x.limbs == 1 ? 0 : cmp(value(x.position), value(y.position));
    return sign != 0 ? sign < 0 : before(x.position, y.position);
  });
  std::vector<std::size_t> positions(keys.size());
  std::transform(keys.begin(), keys.end(), positions.begin(),
                 [](const Key& key) { return key.position; });
  return positions;
}

/// The positions of the numbers above 1, by ascending value.
inline std::vector<std::size_t> ranking_above_one(const std::vector<Integer>& numbers) {
  return ranking_above_one(
      numbers.size(), [&](std::size_t i) -> const Integer& { return numbers[i]; },
      [](std::size_t, std::size_t) { return false; });
}

}  // namespace qrefine::optimized
