#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <utility>
#include <vector>

#include "qrefine/reference/ideal.hpp"
#include "qrefine/reference/integer.hpp"
#include "qrefine/reference/order.hpp"

namespace qrefine::reference {

/// A sparse row: pairs of a position in the base and a positive exponent, ascending.
using Exponents = std::vector<std::pair<std::size_t, std::uint64_t>>;

/// The output of Algorithm 2.6.
struct Refinement {
  Order order;
  /// Proper, invertible, pairwise coprime and ascending.
  std::vector<Ideal> base;
  /// For each input, the power product of the base that its lift equals.
  std::vector<Exponents> exponents;
  /// The column sums of `exponents`: the eᵢ of the algorithm.
  std::vector<std::uint64_t> totals;

  bool operator==(const Refinement& other) const = default;
};

/// A pair (n, e) of the list L.
struct RefineEntry {
  Ideal ideal;
  std::uint64_t exponent;
  /// The β of Lemma 2.9: n's exponent in each input in which it is positive, by position.
  std::map<std::size_t, std::uint64_t> multiplicities;
};

/// The variables of Algorithm 2.6: O_Δ′ and L.
struct RefineState {
  Order order;
  std::vector<RefineEntry> list;
};

/// Two positions i < j in L.
using RefinePair = std::pair<std::size_t, std::size_t>;

/// What line (10) did: it replaced `first` and `second` by their sum and their quotients by it.
struct RefineStep {
  RefineEntry first;
  RefineEntry second;
  Ideal sum;
  Ideal first_quotient;
  Ideal second_quotient;
};

/// Lets a caller steer and watch Algorithm 2.6. Each member may be left empty.
struct RefineHooks {
  /// Line (5). Gets every pair that is not coprime, and returns a position in `pairs`.
  /// Without it, the first pair is taken.
  std::function<std::size_t(const RefineState& state, const std::vector<RefinePair>& pairs)> choose;

  /// After line (4). Line (2) lifted by d, which may be 1.
  std::function<void(const Integer& d, const RefineState& state)> on_start;

  /// After line (8). `sum`, an ideal of the order before, was not invertible: d > 1.
  std::function<void(const Ideal& sum, const Integer& d, const RefineState& state)> on_lift;

  /// After line (10).
  std::function<void(const RefineStep& step, const RefineState& state)> on_step;
};

/// Algorithm 2.6: the least order over `order` in which the ideals are power products of pairwise
/// coprime invertible ideals, and the coarsest such base. The unit ideal gets an empty row.
/// Throws `not_in_order` for an ideal of another order.
Refinement refine(const Order& order, const std::vector<Ideal>& ideals);
Refinement refine(const Order& order, const std::vector<Ideal>& ideals, const RefineHooks& hooks);

/// As Refinement, for integers.
struct IntegerRefinement {
  std::vector<Integer> base;
  std::vector<Exponents> exponents;
  std::vector<std::uint64_t> totals;

  bool operator==(const IntegerRefinement& other) const = default;
};

/// The algorithm of Bach, Driscoll and Shallit, on the absolute values. Throws `zero` for 0.
IntegerRefinement refine(const std::vector<Integer>& integers);

}  // namespace qrefine::reference
