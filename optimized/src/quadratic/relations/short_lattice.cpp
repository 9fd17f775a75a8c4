// A Hermite form writes every relation with the last numbers, whatever their size, and its entries
// grow with the count of the factors. Here the rarest factor goes first, and the lightest row that
// can do so cancels it in the others. That row then occurs in no solution, and is dropped. The last
// few factors are in all rows, and LLL makes pivots for them. Any that then remain are left to a
// Hermite form, with the lightest rows last.

#include "quadratic/relations/short_lattice.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "quadratic/relations/hermite_lattice.hpp"

namespace qrefine::optimized {
namespace {

/// A heavier pivot lengthens the other rows more than one from LLL does.
constexpr std::size_t light_weight = 100;
constexpr std::size_t most_mixed_forms = 64;
constexpr std::size_t spare_rows = 8;

std::size_t weight_of(const SparseVector& vector) {
  std::size_t bits = 0;
  for (const auto& entry : vector) {
    bits += bit_count(entry.second);
  }
  return bits;
}

void sort_heaviest_first(std::vector<SparseVector>& rows) {
  std::vector<std::pair<std::size_t, std::size_t>> order;
  for (std::size_t j = 0; j < rows.size(); ++j) {
    order.emplace_back(weight_of(rows[j]), j);
  }
  std::sort(order.rbegin(), order.rend());
  std::vector<SparseVector> sorted;
  sorted.reserve(rows.size());
  for (const auto& place : order) {
    sorted.push_back(std::move(rows[place.second]));
  }
  rows = std::move(sorted);
}

SparseVector combination_of(const std::vector<SparseVector>& rows, const SparseVector& factors,
                            LatticeEffort& effort) {
  SparseVector sum;
  for (const auto& [j, factor] : factors) {
    effort.add_multiple(sum, factor, rows[j]);
  }
  return sum;
}

void require_few_entries(std::size_t entries) {
  if (entries > most_basis_entries) {
    throw Error("limit", "a basis of the relations needs more than 2.5*10^7 entries besides zeros");
  }
}

/// A row has its coordinates, and then from `dimension` on the value of each form on it.
class SparseElimination {
 public:
  SparseElimination(std::vector<SparseVector>& rows, std::size_t dimension, std::size_t forms,
                    LatticeEffort& effort)
      : effort_(effort), dimension_(dimension), rows_(rows), holders_(forms) {
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      enter(row, rows_[row], {});
      entries_ += rows_[row].size();
    }
  }

  /// Leaves rows that span the same solutions, with as few forms as it can.
  void run() {
    sweep(light_weight);
    do {
      make_pivots();
    } while (sweep(SIZE_MAX));
    std::erase(rows_, SparseVector());
  }

 private:
  /// Tries each form once, and returns whether any was cancelled.
  bool sweep(std::size_t weight_bound) {
    using Waiting = std::pair<std::size_t, std::size_t>;  // The count of holders, and the form.
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue;
    for (std::size_t k = 0; k < holders_.size(); ++k) {
      if (!holders_[k].empty()) {
        queue.emplace(holders_[k].size(), k);
      }
    }
    bool has_cancelled = false;
    while (!queue.empty()) {
      const auto [count, k] = queue.top();
      queue.pop();
      const std::uint64_t before = effort_.left();
      // All counts keep growing, and to follow them exactly would cost more than the rest.
      if (update_holders(k) > count + count / 4) {
        queue.emplace(holders_[k].size(), k);
      } else if (const std::optional<std::size_t> pivot = pivot_for(k, weight_bound)) {
        cancel(k, *pivot);
        has_cancelled = true;
        // The later forms have more holders, with fuller rows: far more, if many are left.
        const std::uint64_t at_this_rate = (before - effort_.left()) * queue.size();
        effort_.require(queue.size() > 256 ? 8 * at_this_rate : at_this_rate / 2);
      }
    }
    return has_cancelled;
  }

  /// Makes the row a holder of the forms that `added` has and `before` has not.
  void enter(std::size_t row, const SparseVector& added, const SparseVector& before) {
    auto known = entry_from(before, dimension_);
    for (auto entry = entry_from(added, dimension_); entry != added.end(); ++entry) {
      while (known != before.end() && known->first < entry->first) {
        ++known;
      }
      if (known == before.end() || known->first != entry->first) {
        holders_[entry->first - dimension_].push_back(row);
      }
    }
  }

  /// If few forms are left, mixes their lightest holders into rows with small values. The spare
  /// rows keep the multipliers short: with none, those would be as long as a determinant.
  void make_pivots() {
    std::vector<std::size_t> forms;
    for (std::size_t k = 0; k < holders_.size(); ++k) {
      if (update_holders(k) > 0) {
        forms.push_back(k);
      }
    }
    if (forms.empty() || forms.size() > most_mixed_forms) {
      return;
    }
    std::vector<std::size_t> weights(rows_.size());
    std::ranges::transform(rows_, weights.begin(), weight_of);
    std::vector<std::size_t> chosen;
    for (std::size_t turn = 0; turn < 2 * forms.size() + spare_rows; ++turn) {
      const std::size_t row = std::ranges::min(holders_[forms[turn % forms.size()]], {},
                                               [&](std::size_t j) { return weights[j]; });
      if (std::exchange(weights[row], SIZE_MAX) != SIZE_MAX) {
        chosen.push_back(row);
      }
    }
    std::vector<SparseVector> values(forms.size());
    std::vector<SparseVector> old_rows;
    for (const std::size_t row : chosen) {
      for (std::size_t k = 0; k < forms.size(); ++k) {
        if (const Integer* value = value_of(forms[k], row)) {
          values[k].emplace_back(old_rows.size(), *value);
        }
      }
      old_rows.push_back(std::move(rows_[row]));
    }
    const auto basis = basis_with_small_values(values, chosen.size(), effort_);
    for (std::size_t j = 0; j < chosen.size(); ++j) {
      rows_[chosen[j]] = combination_of(old_rows, basis[j], effort_);
      enter(chosen[j], rows_[chosen[j]], {});
    }
  }

  const Integer* value_of(std::size_t k, std::size_t row) const {
    return entry_at(rows_[row], dimension_ + k);
  }

  std::size_t update_holders(std::size_t k) {
    std::vector<std::size_t>& holders = holders_[k];
    effort_.spend(LatticeEffort::cost_of_an_entry * holders.size());
    std::erase_if(holders, [&](std::size_t row) { return value_of(k, row) == nullptr; });
    std::sort(holders.begin(), holders.end());
    holders.erase(std::unique(holders.begin(), holders.end()), holders.end());
    return holders.size();
  }

  /// The lightest row whose value divides all others, if it is lighter than the bound.
  std::optional<std::size_t> pivot_for(std::size_t k, std::size_t weight_bound) const {
    Integer common;
    for (const std::size_t row : holders_[k]) {
      common = gcd(common, *value_of(k, row));
    }
    std::optional<std::size_t> best;
    std::size_t least = weight_bound;
    for (const std::size_t row : holders_[k]) {
      if (rows_[row].size() < least && mpz_cmpabs(raw(*value_of(k, row)), raw(common)) == 0) {
        if (const std::size_t weight = weight_of(rows_[row]); weight < least) {
          least = weight;
          best = row;
        }
      }
    }
    return best;
  }

  void cancel(std::size_t k, std::size_t pivot_row) {
    const Integer divisor = -*value_of(k, pivot_row);
    const SparseVector pivot = std::exchange(rows_[pivot_row], {});
    for (const std::size_t row : std::exchange(holders_[k], {})) {
      if (row == pivot_row) {
        continue;
      }
      enter(row, pivot, rows_[row]);
      const std::size_t before = rows_[row].size();
      effort_.spend(LatticeEffort::cost_of_an_entry / 10 * before);  // Its entries have to move.
      effort_.add_multiple(rows_[row], *value_of(k, row) / divisor, pivot);
      entries_ += std::max(before, rows_[row].size()) - before;
      require_few_entries(entries_);
    }
  }

  LatticeEffort& effort_;
  std::size_t dimension_;
  std::vector<SparseVector>& rows_;
  /// For each form, the rows on which it is not 0, and perhaps others.
  std::vector<std::vector<std::size_t>> holders_;
  std::size_t entries_ = 0;  ///< All that were ever added.
};

}  // namespace

ShortLattice::ShortLattice(const Equations& equations, LatticeEffort& effort)
    : dimension_(equations.dimension), effort_(effort) {
  rows_.resize(dimension_);
  for (const std::size_t i : equations.linked) {
    rows_[i].emplace_back(i, 1);
  }
  for (std::size_t k = 0; k < equations.forms.size(); ++k) {
    for (const auto& [i, value] : equations.forms[k]) {
      rows_[i].emplace_back(dimension_ + k, value);
    }
  }
  solve(equations.forms.size());
}

void ShortLattice::impose(const Conditions& conditions, const Integer& modulus) {
  if (modulus == 0) {
    append_values(conditions, dimension_);
    solve(conditions.size());
    return;
  }
  HermiteLattice combinations({rows_.size(), {}}, effort_);
  combinations.impose(conditions, modulus);
  take_combinations(combinations.rows());
}

/// Keeps the vectors on which the forms vanish, whose values stand at the end of the rows.
void ShortLattice::solve(std::size_t forms) {
  SparseElimination(rows_, dimension_, forms, effort_).run();
  sort_heaviest_first(rows_);
  std::vector<SparseVector> rest(forms);
  for (std::size_t j = 0; j < rows_.size(); ++j) {
    for (SparseVector& row = rows_[j]; row.back().first >= dimension_; row.pop_back()) {
      rest[row.back().first - dimension_].emplace_back(j, std::move(row.back().second));
    }
  }
  take_combinations(HermiteLattice({rows_.size(), std::move(rest)}, effort_).rows());
}

// The combinations are in echelon form, so none needs a row before its first.
void ShortLattice::take_combinations(const std::vector<SparseVector>& combinations) {
  std::uint64_t terms = 0;
  for (const SparseVector& combination : combinations) {
    for (const auto& entry : combination) {
      terms += rows_[entry.first].size();
    }
  }
  effort_.require(LatticeEffort::cost_of_an_entry * terms);
  std::vector<SparseVector> sums;
  std::size_t entries = 0;
  for (const SparseVector& combination : combinations) {
    sums.push_back(combination_of(rows_, combination, effort_));
    rows_[combination.front().first] = SparseVector();
    require_few_entries(entries += sums.back().size());
  }
  rows_ = std::move(sums);
  sort_heaviest_first(rows_);
}

}  // namespace qrefine::optimized
