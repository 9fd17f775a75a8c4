#pragma once

#include <vector>

#include "protocol/field.hpp"

namespace qrefine::oracle {

/// Finds those of a fixed list of positive integers that share a factor with a given one. Ideals
/// of coprime index are coprime, so the checker compares only the pairs found here.
class FactorIndex {
 public:
  explicit FactorIndex(std::vector<Integer> numbers);

  /// The positions, ascending, of the numbers that are not coprime to n > 0.
  std::vector<std::size_t> sharing_with(const Integer& n) const;

 private:
  void search(std::size_t level, std::size_t node, const Integer& n,
              std::vector<std::size_t>& found) const;

  /// Level 0 holds the numbers; each later level holds the products of pairs of the one before.
  std::vector<std::vector<Integer>> levels_;
};

}  // namespace qrefine::oracle
