#include "quadratic/relations/sparse_vectors.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/interruption.hpp"

namespace qrefine::optimized {

SparseVector::const_iterator entry_from(const SparseVector& vector, std::size_t position) {
  return std::ranges::lower_bound(vector, position, {}, &SparseVector::value_type::first);
}

const Integer* entry_at(const SparseVector& vector, std::size_t position) {
  const auto entry = entry_from(vector, position);
  return entry != vector.end() && entry->first == position ? &entry->second : nullptr;
}

void add_at_end(SparseVector& vector, std::size_t position, const Integer& value) {
  assert(vector.empty() || vector.back().first <= position);
  if (vector.empty() || vector.back().first != position) {
    vector.emplace_back(position, Integer());
  }
  vector.back().second += value;
  if (vector.back().second == 0) {
    vector.pop_back();
  }
}

Integer dot(const SparseVector& left, const SparseVector& right) {
  if (right.size() < left.size()) {
    return dot(right, left);
  }
  Integer sum;
  for (const auto& [i, value] : left) {
    if (const Integer* other = entry_at(right, i)) {
      add_product(sum, value, *other);
    }
  }
  return sum;
}

Equations::Equations(std::size_t unknowns, std::vector<SparseVector> equations)
    : dimension(unknowns), forms(std::move(equations)) {
  std::vector<std::vector<std::size_t>> occurrences(dimension);
  std::vector<std::size_t> lengths;
  std::vector<std::size_t> pending;
  for (std::size_t j = 0; j < forms.size(); ++j) {
    lengths.push_back(forms[j].size());
    pending.push_back(j);
    for (const auto& entry : forms[j]) {
      occurrences[entry.first].push_back(j);
    }
  }
  std::vector<bool> is_forced(dimension);
  const auto is_gone = [&](const auto& entry) -> bool { return is_forced[entry.first]; };
  while (!pending.empty()) {
    const std::size_t j = pending.back();
    pending.pop_back();
    if (lengths[j] == 1) {
      const std::size_t i = std::ranges::find_if_not(forms[j], is_gone)->first;
      is_forced[i] = true;
      for (const std::size_t other : occurrences[i]) {
        --lengths[other];
        pending.push_back(other);
      }
    }
  }
  for (std::size_t i = 0; i < dimension; ++i) {
    if (!is_forced[i]) {
      linked.push_back(i);
    }
  }
  for (SparseVector& form : forms) {
    std::erase_if(form, is_gone);
  }
  std::erase(forms, SparseVector());
  std::sort(forms.begin(), forms.end(), [](const SparseVector& a, const SparseVector& b) {
    return a.size() != b.size() ? a.size() < b.size() : a < b;
  });
  forms.erase(std::unique(forms.begin(), forms.end()), forms.end());
}

void LatticeEffort::require(std::uint64_t work) const {
  if (work > left_) {
    throw Error("limit",
                "the numbers share factors in too many ways to find their relations in "
                "reasonable time");
  }
}

void LatticeEffort::spend(std::uint64_t work) {
  Interruption::poll();
  require(work);
  left_ -= work;
}

// The entries are merged in place, from the end.
void LatticeEffort::add_multiple(SparseVector& target, const Integer& factor,
                                 const SparseVector& source) {
  if (factor == 0) {
    return;
  }
  std::uint64_t work = target.size();
  std::size_t from = 0;
  std::size_t to = target.size();
  for (const auto& [i, value] : source) {
    work += cost_of_an_entry + limb_count(factor) * limb_count(value);
    while (from < target.size() && target[from].first < i) {
      ++from;
    }
    to += from < target.size() && target[from].first == i ? 0 : 1;
  }
  spend(work);
  if (to > target.capacity()) {
    target.reserve(to + to / 8);  // Doubling would leave a third of all the memory unused.
  }
  from = target.size();
  target.resize(to);
  bool has_zeros = false;
  for (std::size_t k = source.size(); k-- > 0;) {
    const auto& [i, value] = source[k];
    while (from > 0 && target[from - 1].first >= i) {
      target[--to].swap(target[--from]);
    }
    if (to == target.size() || target[to].first != i) {
      target[--to].first = i;
    }
    add_product(target[to].second, factor, value);
    has_zeros = has_zeros || sgn(target[to].second) == 0;
  }
  if (has_zeros) {
    std::erase_if(target, [](const auto& entry) { return sgn(entry.second) == 0; });
  }
}

}  // namespace qrefine::optimized
