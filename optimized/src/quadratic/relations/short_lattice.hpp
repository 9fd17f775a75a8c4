#pragma once

#include <cstddef>
#include <vector>

#include "quadratic/relations/lattice.hpp"

namespace qrefine::optimized {

/// Its basis is in no normal form, but has few and short entries where the equations are sparse.
/// The longest rows come first. Both members throw "limit" for a basis of more than
/// `most_basis_entries` entries that are not 0.
class ShortLattice : public RelationLattice {
 public:
  /// The integer solutions. The effort must live as long.
  ShortLattice(const Equations& equations, LatticeEffort& effort);

  void impose(const Conditions& conditions, const Integer& modulus) override;

 private:
  void solve(std::size_t forms);
  void take_combinations(const std::vector<SparseVector>& combinations);

  std::size_t dimension_;
  LatticeEffort& effort_;
};

}  // namespace qrefine::optimized
