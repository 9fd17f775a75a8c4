#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <vector>

#include "integers/words.hpp"

namespace qrefine::optimized {

/// A hash table from the (a, b) of reduced forms to numbers below 2²⁶, in two words an entry.
class FormTable {
 public:
  std::size_t size() const { return used_; }

  std::optional<std::size_t> find(Word a, Word b) const {
    const Entry& entry = entries_[slot(a, b)];
    return entry.high == 0 ? std::nullopt
                           : std::optional((entry.high & half) << half_bits | (entry.low & half));
  }

  /// Returns false, and changes nothing, if the form is there already.
  bool insert(Word a, Word b, std::size_t number) {
    assert(a != 0 && number >> (2 * half_bits) == 0);
    Entry& place = entries_[slot(a, b)];
    if (place.high != 0) {
      return false;
    }
    const auto tag = static_cast<Word>(number);
    place = {a << half_bits | tag >> half_bits, b << half_bits | (tag & half)};
    if (++used_ > entries_.size() / 2) {
      size_bits_ += size_bits_ < 16 ? 2 : 1;
      std::vector<Entry> old(std::size_t{1} << size_bits_);
      old.swap(entries_);
      for (const Entry& entry : old) {
        if (entry.high != 0) {
          entries_[slot(entry.high >> half_bits, entry.low >> half_bits)] = entry;
        }
      }
    }
    return true;
  }

 private:
  /// a and b, each above a half of the number.
  struct Entry {
    Word high = 0, low = 0;
  };
  static constexpr int half_bits = 13;
  static constexpr Word half = (1 << half_bits) - 1;

  /// Where the form is, or the empty slot where it belongs. A definite form and its inverse are
  /// looked up together, so they start at one place.
  std::size_t slot(Word a, Word b) const {
    const std::uint64_t mixed = static_cast<std::uint64_t>(a) * 0xd6e8feb86659fd93U +
                                static_cast<std::uint64_t>(std::abs(b));
    std::size_t i = (mixed ^ mixed >> 32) * 0x9e3779b97f4a7c15U >> (64 - size_bits_);
    while (entries_[i].high != 0 &&
           (entries_[i].high >> half_bits != a || entries_[i].low >> half_bits != b)) {
      i = (i + 1) & (entries_.size() - 1);
    }
    return i;
  }

  unsigned size_bits_ = 6;
  std::size_t used_ = 0;
  std::vector<Entry> entries_ = std::vector<Entry>(64);
};

}  // namespace qrefine::optimized
