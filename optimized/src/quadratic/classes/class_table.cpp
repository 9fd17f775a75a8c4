#include "quadratic/classes/class_table.hpp"

namespace qrefine::optimized {

std::size_t ClassTable::slot(std::uint64_t wanted) const {
  std::size_t i = wanted * 0x9e3779b97f4a7c15U >> (64 - size_bits_);
  while (entries_[i] != 0 && entries_[i] >> number_bits != wanted) {
    i = (i + 1) & (entries_.size() - 1);
  }
  return i;
}

bool ClassTable::insert(const Representative& ideal, std::uint64_t number) {
  std::uint64_t& place = entries_[slot(key(ideal))];
  if (place != 0) {
    return false;
  }
  place = key(ideal) << number_bits | number;
  if (++used_ > entries_.size() / 4 * 3) {
    std::vector<std::uint64_t> old(std::size_t{1} << ++size_bits_);
    old.swap(entries_);
    for (const std::uint64_t entry : old) {
      if (entry != 0) {
        entries_[slot(entry >> number_bits)] = entry;
      }
    }
  }
  return true;
}

}  // namespace qrefine::optimized
