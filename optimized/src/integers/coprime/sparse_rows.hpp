#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {

/// (position, exponent).
using Term = Exponents::value_type;

/// An exponent matrix in two allocations, written row by row.
class SparseRows {
 public:
  std::size_t size() const { return ends_.size(); }
  std::size_t term_count() const { return terms_.size(); }

  std::span<const Term> operator[](std::size_t row) const {
    return {terms_.data() + (row == 0 ? 0 : ends_[row - 1]), terms_.data() + ends_[row]};
  }

  /// Starts to load a row that will be read soon, and the place of one that will be read after it.
  [[gnu::always_inline]] void prefetch(std::size_t soon, std::size_t later) const {
    if (soon - 1 < size()) {
      __builtin_prefetch(terms_.data() + ends_[soon - 1]);
    }
    if (later < size()) {
      __builtin_prefetch(&ends_[later]);
    }
  }

  void reserve(std::size_t rows, std::size_t terms) {
    ends_.reserve(rows);
    terms_.reserve(terms);
  }

  void add(const Term& term) { terms_.push_back(term); }

  /// Adds the terms with `shift` added to their positions.
  void add(std::span<const Term> terms, std::size_t shift = 0) {
    for (const auto& [position, exponent] : terms) {
      terms_.emplace_back(position + shift, exponent);
    }
  }

  void end_row() { ends_.push_back(terms_.size()); }

 private:
  std::vector<std::size_t> ends_;
  std::vector<Term> terms_;
};

}  // namespace qrefine::optimized
