#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "quadratic/relations/dense_kernel.hpp"
#include "quadratic/relations/lattice.hpp"

namespace qrefine::optimized {

/// Its basis is always in Hermite form, so no entry is longer than the conditions so far force it
/// to be, and sparse rows stay so.
class HermiteLattice : public RelationLattice {
 public:
  /// The integer solutions. The effort must live as long. At least the work `patience` goes into
  /// sparse rows before a dense method is tried.
  HermiteLattice(const Equations& equations, LatticeEffort& effort,
                 std::uint64_t patience = 1 << 20);

  void impose(const Conditions& conditions, const Integer& modulus) override;

 private:
  void impose_form(const SparseVector& form, Integer modulus);
  void take_integer_points(const RationalKernel& kernel);
  void reduce(SparseVector& row, std::size_t from);

  LatticeEffort& effort_;
  /// Within `impose_form`: for each coordinate, the finished row whose pivot is there, or null.
  std::vector<const SparseVector*> finished_;
};

}  // namespace qrefine::optimized
