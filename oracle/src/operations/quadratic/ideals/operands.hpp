#pragma once

// What the operations on ideals have in common.

#include "drawing/ideal_samples.hpp"
#include "judging/expect.hpp"
#include "operations/operation.hpp"

namespace qrefine::oracle {

/// The fields "D" and "ideal".
struct OneIdeal {
  explicit OneIdeal(const Field& request);

  reference::Ideal reference_ideal() const;

  Integer discriminant;
  Triple ideal;
};

/// The fields "D" and "ideals".
struct IdealList {
  explicit IdealList(const Field& request);

  std::vector<reference::Ideal> reference_ideals() const;

  Integer discriminant;
  std::vector<Triple> ideals;
};

/// An IdealList of exactly two.
struct IdealPair : IdealList {
  explicit IdealPair(const Field& request);
};

/// ⌊log₂(ma)⌋, where ma is the least positive integer in the ideal. Its sum over the factors
/// estimates the length of the numbers of a product.
std::size_t factor_bits(const Triple& ideal);

template <typename Ideal>
Json ideal_response(const Ideal& ideal) {
  return Json::object({{"ideal", to_json(ideal)}});
}

/// Combines a non-empty list in pairs, round by round, so that operands stay balanced in size.
template <typename Ideal, typename Combine>
Ideal combine_all(std::vector<Ideal> ideals, const Combine& combine) {
  for (std::size_t gap = 1; gap < ideals.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < ideals.size(); i += 2 * gap) {
      ideals[i] = combine(ideals[i], ideals[i + gap]);
    }
  }
  return ideals.front();
}

}  // namespace qrefine::oracle
