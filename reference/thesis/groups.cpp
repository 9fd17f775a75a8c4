#include "thesis/groups.hpp"

#include <vector>

#include "qrefine/reference/error.hpp"
#include "reference/linear/hermite.hpp"
#include "reference/linear/smith.hpp"

namespace qrefine::reference::thesis {

bool is_basis(const Matrix& generators) { return kernel(generators).columns() == 0; }

std::size_t group_rank(const Matrix& group) { return image(group).columns(); }

bool is_subgroup(const Matrix& subgroup, const Matrix& group) {
  return image(concatenate(group, subgroup)) == image(group);
}

AdaptedBasis adapted_basis(const Matrix& group, const Matrix& subgroup) {
  if (!is_subgroup(subgroup, group)) {
    throw Error("not_divisible", "the subgroup does not lie in the group");
  }
  const Matrix basis = image(group);
  std::vector<Vector> coordinates;
  for (std::size_t j = 0; j < subgroup.columns(); ++j) {
    coordinates.push_back(solve(basis, subgroup.column(j)).value());
  }
  // subgroup·V = basis·A·V = basis·U⁻¹·S. The thesis ascends where S descends.
  const SmithForm smith = smith_form(Matrix::from_columns(basis.columns(), coordinates));
  const Matrix descending = basis * inverse(smith.left);
  std::vector<Vector> columns;
  for (std::size_t j = descending.columns(); j-- > 0;) {
    columns.push_back(descending.column(j));
  }
  const Vector entries = diagonal(smith.matrix);
  Vector factors(entries.rbegin(), entries.rend());
  std::erase(factors, 0);
  return {Matrix::from_columns(group.rows(), columns), factors};
}

GroupStructure quotient_structure(const Matrix& group, const Matrix& subgroup) {
  auto [basis, factors] = adapted_basis(group, subgroup);
  const std::size_t free_rank = basis.columns() - factors.size();
  std::erase(factors, 1);
  return {free_rank, factors};
}

std::optional<Integer> subgroup_index(const Matrix& group, const Matrix& subgroup) {
  const GroupStructure structure = quotient_structure(group, subgroup);
  if (structure.free_rank > 0) {
    return std::nullopt;
  }
  Integer count = 1;
  for (const Integer& factor : structure.torsion) {
    count *= factor;
  }
  return count;
}

}  // namespace qrefine::reference::thesis
