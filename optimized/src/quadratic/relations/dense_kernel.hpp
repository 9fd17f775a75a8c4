#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "quadratic/relations/sparse_vectors.hpp"

namespace qrefine::optimized {

/// The rational solutions of linear equations. The coordinates `free` take any values, and fix
/// the others: denominator·x[i] = form·x, where the form has only free coordinates before i.
struct RationalKernel {
  std::vector<std::size_t> free;
  std::vector<std::pair<std::size_t, SparseVector>> bound;  ///< Pairs (i, form).
  Integer denominator;                                      ///< Positive.
};

/// About the products of words that `rational_kernel` takes if the equations have this rank.
std::uint64_t dense_kernel_cost(std::size_t equations, std::size_t unknowns, std::size_t rank);

/// By FLINT's modular methods. `unknowns` ascend, and hold every coordinate that occurs in the
/// equations. Nothing if it would cost more than `effort`.
std::optional<RationalKernel> rational_kernel(const std::vector<SparseVector>& equations,
                                              const std::vector<std::size_t>& unknowns,
                                              std::uint64_t effort);

/// A basis of Z^unknowns that is short, and on which the forms have values as small as LLL can make
/// them. For values of more than 200 bits it is the standard basis.
std::vector<SparseVector> basis_with_small_values(const std::vector<SparseVector>& forms,
                                                  std::size_t unknowns, LatticeEffort& effort);

}  // namespace qrefine::optimized
