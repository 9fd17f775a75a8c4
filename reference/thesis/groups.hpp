#pragma once

#include <cstddef>
#include <optional>

#include "reference/linear/matrix.hpp"

namespace qrefine::reference::thesis {

// §1.3. A matrix stands for the subgroup of Zⁿ that its columns generate.

/// Definition 1.9: whether the columns are linearly independent.
bool is_basis(const Matrix& generators);

/// Definition 1.10.
std::size_t group_rank(const Matrix& group);

bool is_subgroup(const Matrix& subgroup, const Matrix& group);

/// Satz 1.11: a basis b₁, …, bₙ of the group, and t₁ | … | tᵣ such that the tᵢbᵢ are a basis of
/// the subgroup.
struct AdaptedBasis {
  Matrix basis;
  Vector factors;
};

/// Throws `not_divisible` if the subgroup does not lie in the group.
AdaptedBasis adapted_basis(const Matrix& group, const Matrix& subgroup);

/// Satz 1.12: Zᵏ × Z/t₁ × … × Z/tᵣ with 1 < t₁ | … | tᵣ.
struct GroupStructure {
  std::size_t free_rank;
  Vector torsion;
};

/// Of group/subgroup. Throws as adapted_basis does.
GroupStructure quotient_structure(const Matrix& group, const Matrix& subgroup);

/// |group/subgroup|, if it is finite. Throws as adapted_basis does.
std::optional<Integer> subgroup_index(const Matrix& group, const Matrix& subgroup);

}  // namespace qrefine::reference::thesis
