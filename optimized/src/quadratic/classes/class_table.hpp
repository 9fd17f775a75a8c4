#pragma once

#include <cstddef>
#include <optional>

#include "quadratic/classes/word_classes.hpp"

namespace qrefine::optimized {

/// A hash table from reduced ideals to the numbers of their classes, in one word an entry. A class
/// number is at most √|D|·(log|D| + 2)/π < 2²⁴.
class ClassTable {
 public:
  std::optional<std::uint64_t> find(const Representative& ideal) const {
    const std::uint64_t entry = entries_[slot(key(ideal))];
    return entry == 0 ? std::nullopt : std::optional(entry % (1U << number_bits));
  }

  /// Returns false, and changes nothing, if the ideal is there already.
  bool insert(const Representative& ideal, std::uint64_t number);

 private:
  static constexpr unsigned number_bits = 24;

  /// Never 0. As b has the parity of D and |b| < 2²⁰, it is known from its bits 1 to 20.
  static std::uint64_t key(const Representative& ideal) {
    return (ideal.a << 20) | ((ideal.b >> 1) & 0xfffff);
  }

  /// Where the key is, or the empty slot where it belongs.
  std::size_t slot(std::uint64_t wanted) const;

  unsigned size_bits_ = 4;
  std::size_t used_ = 0;
  std::vector<std::uint64_t> entries_ = std::vector<std::uint64_t>(16);
};

}  // namespace qrefine::optimized
