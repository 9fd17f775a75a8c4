#include "quadratic/relations/hermite_lattice.hpp"

#include <algorithm>
#include <utility>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {

HermiteLattice::HermiteLattice(const Equations& equations, LatticeEffort& effort,
                               std::uint64_t patience)
    : effort_(effort), finished_(equations.dimension) {
  const auto& [dimension, linked, forms] = equations;
  for (const std::size_t i : linked) {
    rows_.push_back({{i, 1}});
  }
  // Rows that stay sparse beat any dense method. Once they have cost a part of what that would,
  // it gets its turn.
  const std::uint64_t at_first = effort.left();
  const std::uint64_t dense_cost =
      dense_kernel_cost(forms.size(), linked.size(), std::min(forms.size(), linked.size()));
  bool may_go_dense = dense_cost <= at_first;
  for (std::size_t j = 0; j < forms.size() && !rows_.empty(); ++j) {
    const std::uint64_t before = effort.left();
    if (may_go_dense && at_first - before >= dense_cost / 16 + patience) {
      if (const auto kernel = rational_kernel(forms, linked, at_first)) {
        take_integer_points(*kernel);
        return;
      }
      may_go_dense = false;
    }
    impose_form(forms[j], 0);
    // The later forms are longer, and meet fuller rows.
    if (const std::size_t left = std::min(forms.size() - j - 1, rows_.size()); !may_go_dense) {
      effort.require((before - effort.left()) * left / 4);
    }
  }
}

// A point is integral if its free coordinates make each form a multiple of the denominator.
void HermiteLattice::take_integer_points(const RationalKernel& kernel) {
  rows_.clear();
  std::ranges::fill(finished_, nullptr);
  for (const std::size_t i : kernel.free) {
    rows_.push_back({{i, 1}});
  }
  for (const auto& [i, form] : kernel.bound) {
    impose_form(form, kernel.denominator);
  }
  for (SparseVector& row : rows_) {
    const SparseVector free_part = row;
    for (const auto& [i, form] : kernel.bound) {
      if (Integer value = dot(free_part, form); value != 0) {
        divide_exactly(value, kernel.denominator);
        row.emplace_back(i, std::move(value));
      }
    }
    std::sort(row.begin(), row.end());
  }
}

void HermiteLattice::impose(const Conditions& conditions, const Integer& modulus) {
  const std::size_t dimension = finished_.size();
  finished_.resize(dimension + conditions.size());
  append_values(conditions, dimension);
  for (std::size_t k = 0; k < conditions.size(); ++k) {
    impose_form({{dimension + k, 1}}, modulus);
  }
  for (SparseVector& row : rows_) {
    row.erase(entry_from(row, dimension), row.end());
  }
  finished_.resize(dimension);
}

// From the last row up. `modulus` becomes the gcd of itself and the values below, and `carrier` is
// a combination of the rows below on which the form takes that value. The least multiple of a row
// that the rows below can cancel is then modulus/gcd. Pivots only grow or vanish, so a row on
// which the form is 0 stays reduced.
void HermiteLattice::impose_form(const SparseVector& form, Integer modulus) {
  SparseVector carrier;
  for (std::size_t j = rows_.size(); j-- > 0;) {
    SparseVector& row = rows_[j];
    const std::size_t pivot = row.front().first;
    effort_.spend(LatticeEffort::cost_of_an_entry / 4 * std::min(row.size(), form.size()));
    const Integer value = dot(row, form);
    if (value != 0 && divides(modulus, value)) {
      effort_.add_multiple(row, -value / modulus, carrier);
      reduce(row, pivot + 1);
    } else if (value != 0) {
      Integer common;
      Integer s;
      Integer t;
      mpz_gcdext(raw(common), raw(s), raw(t), raw(modulus), raw(value));
      const SparseVector old_row = std::exchange(row, {});
      const SparseVector old_carrier = std::exchange(carrier, {});
      effort_.add_multiple(row, modulus / common, old_row);
      effort_.add_multiple(row, -value / common, old_carrier);
      effort_.add_multiple(carrier, s, old_carrier);
      effort_.add_multiple(carrier, t, old_row);
      reduce(row, pivot + 1);
      reduce(carrier, pivot + 1);
      modulus = common;
    }
    finished_[pivot] = row.empty() ? nullptr : &row;
  }
  std::erase(rows_, SparseVector());
}

/// Brings the entries from the coordinate `from` on into [0, pivot), where there is a pivot.
void HermiteLattice::reduce(SparseVector& row, std::size_t from) {
  Integer quotient;
  for (auto entry = entry_from(row, from); entry != row.end();) {
    const std::size_t i = entry->first;
    if (finished_[i] == nullptr) {
      ++entry;
    } else {
      mpz_fdiv_q(raw(quotient), raw(entry->second), raw(finished_[i]->front().second));
      effort_.add_multiple(row, -quotient, *finished_[i]);
      entry = entry_from(row, i + 1);
    }
  }
}

}  // namespace qrefine::optimized
