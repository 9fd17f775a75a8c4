#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "quadratic/relations/sparse_vectors.hpp"

namespace qrefine::optimized {

inline constexpr std::size_t most_basis_entries = 25'000'000;

/// Linear forms on a lattice, each given by its values on the rows.
using Conditions = std::vector<std::vector<Integer>>;

/// A sublattice of Z^n that shrinks as conditions are imposed.
class RelationLattice {
 public:
  RelationLattice() = default;
  RelationLattice(const RelationLattice&) = delete;
  RelationLattice& operator=(const RelationLattice&) = delete;
  virtual ~RelationLattice() = default;

  /// A basis.
  const std::vector<SparseVector>& rows() const& { return rows_; }
  std::vector<SparseVector> rows() && { return std::move(rows_); }

  /// Keeps the vectors on which each form is a multiple of `modulus`, which may be 0.
  virtual void impose(const Conditions& conditions, const Integer& modulus) = 0;

 protected:
  /// Makes the values further coordinates of the rows, so that they follow the row operations.
  void append_values(const Conditions& conditions, std::size_t dimension) {
    for (std::size_t j = 0; j < rows_.size(); ++j) {
      rows_[j].reserve(rows_[j].size() + conditions.size());
      for (std::size_t k = 0; k < conditions.size(); ++k) {
        add_at_end(rows_[j], dimension + k, conditions[k][j]);
      }
    }
  }

  std::vector<SparseVector> rows_;
};

}  // namespace qrefine::optimized
