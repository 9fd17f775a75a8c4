#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "optimized/quadratic/relations/sparse_relations.hpp"

namespace qrefine::optimized {

/// The first entry at this position or after it.
SparseVector::const_iterator entry_from(const SparseVector& vector, std::size_t position);

/// nullptr for a 0.
const Integer* entry_at(const SparseVector& vector, std::size_t position);

/// Adds to the entry at a position that is not before the last one.
void add_at_end(SparseVector& vector, std::size_t position, const Integer& value);

Integer dot(const SparseVector& left, const SparseVector& right);

/// Linear equations in `dimension` unknowns.
struct Equations {
  /// An equation with one entry forces that unknown to be 0, which may leave others with one entry.
  /// All such unknowns are removed.
  Equations(std::size_t unknowns, std::vector<SparseVector> equations);

  std::size_t dimension;
  std::vector<std::size_t> linked;  ///< The unknowns that are left, ascending.
  std::vector<SparseVector> forms;  ///< Distinct and not 0, the shortest first.
};

/// The work that one lattice may still cost, in products of machine words. Every member throws
/// "limit" if that does not suffice.
class LatticeEffort {
 public:
  static constexpr std::uint64_t cost_of_an_entry = 100;

  explicit LatticeEffort(std::uint64_t work = 20'000'000'000) : left_(work) {}

  std::uint64_t left() const { return left_; }
  void require(std::uint64_t work) const;
  void spend(std::uint64_t work);

  /// target += factor·source.
  void add_multiple(SparseVector& target, const Integer& factor, const SparseVector& source);

 private:
  std::uint64_t left_;
};

}  // namespace qrefine::optimized
