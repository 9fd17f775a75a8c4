#include "quadratic/relations/dense_kernel.hpp"

#include <algorithm>

#include "integers/flint_integer.hpp"
#include "runtime/own_settings.hpp"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/nmod_mat.h>

namespace qrefine::optimized {
namespace {

struct DenseEquations {
  DenseEquations(slong rows, slong columns) { fmpz_mat_init(matrix, rows, columns); }
  DenseEquations(const DenseEquations&) = delete;
  DenseEquations& operator=(const DenseEquations&) = delete;
  ~DenseEquations() { fmpz_mat_clear(matrix); }

  /// At most the rank, and nearly always equal to it.
  std::size_t rank_modulo_a_prime() const {
    nmod_mat_t residues;
    nmod_mat_init(residues, fmpz_mat_nrows(matrix), fmpz_mat_ncols(matrix), 67108859);
    fmpz_mat_get_nmod_mat(residues, matrix);
    const slong rank = nmod_mat_rank(residues);
    nmod_mat_clear(residues);
    return rank;
  }

  fmpz_mat_t matrix;
};

}  // namespace

// An elimination, and for each free unknown a solution whose length grows with the rank.
std::uint64_t dense_kernel_cost(std::size_t equations, std::size_t unknowns, std::size_t rank) {
  return equations * unknowns * rank + rank * rank * rank / 8 * (unknowns - rank);
}

std::optional<RationalKernel> rational_kernel(const std::vector<SparseVector>& equations,
                                              const std::vector<std::size_t>& unknowns,
                                              std::uint64_t effort) {
  free_caches_at_thread_exit();
  const OwnSettings settings;
  // The unknowns stand in reverse, so that the pivots are the last that they can be.
  const slong width = std::ssize(unknowns);
  const auto unknown_at = [&](slong j) { return unknowns[width - 1 - j]; };
  DenseEquations dense(std::ssize(equations), width);
  for (slong i = 0; i < std::ssize(equations); ++i) {
    for (const auto& [unknown, value] : equations[i]) {
      const slong j = unknowns.end() - 1 - std::ranges::lower_bound(unknowns, unknown);
      fmpz_set_mpz(fmpz_mat_entry(dense.matrix, i, j), raw(value));
    }
  }
  const std::size_t likely_rank = dense.rank_modulo_a_prime();
  if (likely_rank == unknowns.size()) {
    return RationalKernel{{}, {}, 1};
  }
  if (dense_kernel_cost(equations.size(), unknowns.size(), likely_rank) > effort) {
    return std::nullopt;
  }
  DenseEquations reduced(std::ssize(equations), width);
  FlintInteger pivot;
  const slong rank = fmpz_mat_rref(reduced.matrix, pivot, dense.matrix);
  RationalKernel kernel{{}, {}, abs(from_flint(pivot))};
  for (slong j = 0; j < width; ++j) {
    const slong row = std::ssize(kernel.bound);
    if (row < rank && fmpz_is_zero(fmpz_mat_entry(reduced.matrix, row, j)) == 0) {
      kernel.bound.emplace_back(unknown_at(j), SparseVector());
      continue;
    }
    kernel.free.push_back(unknown_at(j));
    for (slong i = 0; i < row; ++i) {
      if (const fmpz* entry = fmpz_mat_entry(reduced.matrix, i, j); fmpz_is_zero(entry) == 0) {
        kernel.bound[i].second.emplace_back(unknown_at(j), -fmpz_sgn(pivot) * from_flint(entry));
      }
    }
  }
  std::ranges::reverse(kernel.free);
  for (auto& bound : kernel.bound) {
    std::ranges::reverse(bound.second);
  }
  return kernel;
}

// The values are scaled up, so that they count before the coordinates do.
std::vector<SparseVector> basis_with_small_values(const std::vector<SparseVector>& forms,
                                                  std::size_t unknowns, LatticeEffort& effort) {
  const OwnSettings settings;
  std::size_t bits = 0;
  for (const SparseVector& form : forms) {
    for (const auto& entry : form) {
      bits = std::max(bits, bit_count(entry.second));
    }
  }
  const std::size_t scale = 2 * bits + 20;
  const auto count = static_cast<slong>(unknowns);
  DenseEquations dense(count, count + std::ssize(forms));
  fmpz_mat_one(dense.matrix);
  for (slong k = 0; k < std::ssize(forms); ++k) {
    for (const auto& [i, value] : forms[k]) {
      const Integer scaled = value << scale;
      fmpz_set_mpz(fmpz_mat_entry(dense.matrix, static_cast<slong>(i), count + k), raw(scaled));
    }
  }
  fmpz_lll_t parameters;
  fmpz_lll_context_init_default(parameters);
  if (count > 1 && bits <= 200) {
    effort.spend(unknowns * unknowns * unknowns * forms.size() * scale / 4);
    fmpz_lll_d(dense.matrix, nullptr, parameters);  // Even if it fails, it leaves a basis.
  }
  std::vector<SparseVector> basis(unknowns);
  for (slong j = 0; j < count; ++j) {
    for (slong i = 0; i < count; ++i) {
      add_at_end(basis[j], i, from_flint(fmpz_mat_entry(dense.matrix, j, i)));
    }
  }
  return basis;
}

}  // namespace qrefine::optimized
