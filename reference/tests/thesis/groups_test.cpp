// §1.3: subgroups of Zⁿ.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <optional>

#include "reference/linear/hermite.hpp"
#include "support/error_code.hpp"
#include "support/numbers.hpp"
#include "thesis/groups.hpp"

namespace qrefine::reference::thesis {
namespace {

Matrix any_group() {
  const int rows = *sample::between(1, 4);
  return *sample::matrices(rows, *sample::between(0, 5));
}

Matrix any_subgroup(const Matrix& group) {
  return group * *sample::matrices(group.columns(), *sample::between(0, 5), 6);
}

Matrix nonsingular(std::size_t n, int bound) {
  return *rc::gen::suchThat(sample::matrices(n, n, bound),
                            [](const Matrix& matrix) { return determinant(matrix) != 0; });
}

/// n independent columns in Zⁿ⁺¹.
Matrix any_basis(std::size_t n) {
  return *sample::unimodular_matrices(n + 1) * Matrix::identity(n + 1).column_range(0, n) *
         nonsingular(n, 0);
}

bool same_group(const Matrix& left, const Matrix& right) {
  return is_subgroup(left, right) && is_subgroup(right, left);
}

/// The number of cosets, found one by one, unless there are more than `most`.
std::optional<Integer> count_cosets(const Matrix& group, const Matrix& subgroup, std::size_t most) {
  const auto combined = [](Vector x, int sign, const Vector& y) {
    for (std::size_t i = 0; i < x.size(); ++i) {
      x[i] += sign * y[i];
    }
    return x;
  };
  std::vector<Vector> cosets{Vector(group.rows())};
  for (std::size_t i = 0; i < cosets.size() && cosets.size() <= most; ++i) {
    for (std::size_t j = 0; j < group.columns(); ++j) {
      const Vector next = combined(cosets[i], 1, group.column(j));
      if (std::none_of(cosets.begin(), cosets.end(), [&](const Vector& known) {
            return solve(subgroup, combined(next, -1, known)).has_value();
          })) {
        cosets.push_back(next);
      }
    }
  }
  return cosets.size() <= most ? std::optional<Integer>(cosets.size()) : std::nullopt;
}

RC_GTEST_PROP(Lemma_1_8, ALargerSubgroupHasASmallerIndex, ()) {
  const std::size_t n = *sample::between(1, 3);
  const Matrix g = any_basis(n);
  const Matrix h = g * nonsingular(n, 6);
  const Matrix f = concatenate(h, g * *sample::matrices(n, 1, 6));
  RC_PRE(!is_subgroup(f, h));
  RC_ASSERT(subgroup_index(g, f).value() < subgroup_index(g, h).value());
}

RC_GTEST_PROP(Definition_1_9, ABasisHasANonzeroGramDeterminant, ()) {
  const Matrix generators = any_group();
  RC_ASSERT(is_basis(generators) == (determinant(transpose(generators) * generators) != 0));
  RC_ASSERT(is_basis(image(generators)));
}

RC_GTEST_PROP(Definition_1_10, TheRankIsTheLengthOfAnyBasis, ()) {
  const std::size_t n = *sample::between(0, 4);
  const Matrix basis = any_basis(n);
  const Matrix generators = concatenate(any_subgroup(basis), basis);
  RC_ASSERT(group_rank(generators * *sample::unimodular_matrices(generators.columns())) == n);
}

RC_GTEST_PROP(Satz_1_11, ASubgroupHasAnAdaptedBasis, ()) {
  const Matrix group = any_group();
  const Matrix subgroup = any_subgroup(group);
  const auto [basis, factors] = adapted_basis(group, subgroup);
  RC_ASSERT(is_basis(basis));
  RC_ASSERT(same_group(basis, group));
  Matrix scaling(basis.columns(), factors.size());
  for (std::size_t i = 0; i < factors.size(); ++i) {
    RC_ASSERT(factors[i] > 0);
    RC_ASSERT(divides(i == 0 ? 1 : factors[i - 1], factors[i]));
    scaling(i, i) = factors[i];
  }
  RC_ASSERT(same_group(basis * scaling, subgroup));
}

TEST(Satz_1_11, NeedsASubgroup) {
  EXPECT_EQ(THROWN_CODE(adapted_basis(Matrix{{2}}, Matrix{{3}})), "not_divisible");
}

RC_GTEST_PROP(Satz_1_12, TheStructureCountsTheHomomorphismsToEachCyclicGroup, ()) {
  const Matrix relations = *sample::matrices(3, *sample::between(0, 4), 6);
  const auto [free_rank, torsion] = quotient_structure(Matrix::identity(3), relations);
  const int q = *sample::between(2, 8);
  int homomorphisms = 0;
  for (int k = 0; k < q * q * q; ++k) {
    const Vector values = transpose(relations) * Vector{k % q, k / q % q, k / (q * q)};
    homomorphisms += static_cast<int>(
        std::all_of(values.begin(), values.end(), [&](const Integer& v) { return v % q == 0; }));
  }
  Integer expected = 1;
  for (std::size_t i = 0; i < free_rank + torsion.size(); ++i) {
    expected *= gcd(i < torsion.size() ? torsion[i] : 0, q);
  }
  RC_ASSERT(expected == homomorphisms);
  for (std::size_t i = 1; i < torsion.size(); ++i) {
    RC_ASSERT(divides(torsion[i - 1], torsion[i]));
  }
}

RC_GTEST_PROP(Satz_1_13, TheIndexIsFiniteExactlyAtFullRank, ()) {
  const Matrix group = any_basis(2);
  // With these entries no minor, and so no finite index, is above 8.
  const Matrix subgroup = group * *sample::matrices(2, *sample::between(1, 3), 2);
  const std::optional<Integer> counted = count_cosets(group, subgroup, 8);
  RC_ASSERT(counted.has_value() == (group_rank(subgroup) == group_rank(group)));
  RC_ASSERT(subgroup_index(group, subgroup).value_or(0) == counted.value_or(0));
}

RC_GTEST_PROP(Lemma_1_14, BasesDifferByDeterminantPlusOrMinusOne, ()) {
  const std::size_t n = *sample::between(1, 3);
  const Matrix basis = any_basis(n);
  const Matrix change = *rc::gen::oneOf(sample::matrices(n, n, 2), sample::unimodular_matrices(n));
  const Matrix other = basis * change;
  RC_ASSERT((is_basis(other) && same_group(other, basis)) == is_unimodular(change));
}

RC_GTEST_PROP(Lemma_1_15, TheIndexIsTheDeterminant, ()) {
  const std::size_t n = *sample::between(1, 4);
  const Matrix basis = any_basis(n);
  const Matrix change = nonsingular(n, 0);
  RC_ASSERT(subgroup_index(basis, basis * change).value() == Integer(abs(determinant(change))));
}

}  // namespace
}  // namespace qrefine::reference::thesis
