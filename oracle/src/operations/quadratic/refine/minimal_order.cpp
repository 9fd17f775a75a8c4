// The minimal order lies between the inputs' order and the claimed one, and each prime p of their
// index d can be treated by itself. Unless an order is maximal at p, it has one prime ideal over p,
// and so a coprime base has at most one element there. This leaves two cases.
//
// - Base elements over p have columns that are not proportional. Then no single element will do,
//   and the whole power of p in d is needed.
// - They are proportional, so that the inputs are powers of one ideal at p. Euclid's algorithm on
//   the exponents finds that ideal again, from the inputs' order upwards. It rises only to the
//   multiplier rings of ideals made from the inputs by sums, products and exact quotients, which
//   the minimal order holds (Lemmas 2.15 and 2.16).

#include "operations/quadratic/refine/minimal_order.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "judging/common_factors.hpp"
#include "operations/quadratic/refine/columns.hpp"
#include "operations/quadratic/refine/local_parts.hpp"
#include "protocol/remainders.hpp"

namespace qrefine::oracle {
namespace {

/// The largest divisor of n > 0 whose primes all divide s.
Integer part_at_primes_of(const Integer& n, const Integer& s) {
  Integer rest = n;
  for (Integer common = gcd(rest, s); common > 1; common = gcd(rest, common * common)) {
    rest /= common;
  }
  return n / rest;
}

/// For each primitive column, the q such that the base elements with a multiple of that column give
/// an input with the entry e the norm qᵉ, at the primes of d.
std::map<SparseVector, Integer> norms_by_column(const Integer& d, const std::vector<Triple>& base,
                                                const std::vector<SparseVector>& columns) {
  std::vector<Integer> indices;
  indices.reserve(base.size());
  for (const Triple& element : base) {
    indices.push_back(index(element));
  }
  const std::vector<Integer> remainders = tree_remainders(d, indices);
  std::map<SparseVector, std::vector<Integer>> factors;
  for (std::size_t j = 0; j < base.size(); ++j) {
    const Integer part = part_at_primes_of(indices[j], remainders[j]);
    if (part != 1 && !columns[j].empty()) {
      const std::uint64_t content = column_content(columns[j]);
      SparseVector primitive = columns[j];
      for (auto& entry : primitive) {
        entry.second /= content;
      }
      factors[primitive].push_back(raised_integer(part, content));
    }
  }
  std::map<SparseVector, Integer> norms;
  for (const auto& [column, powers] : factors) {
    norms.emplace(column, tree_product(powers));
  }
  return norms;
}

/// Takes in, by ascending e, ideals that have the norm qᵉ and are the e-th powers of one ideal in
/// some larger order. The lift so far divides qᵉ, so each needs its order modulo 4·(qᵉ)⁴ only.
class CommonRoot {
 public:
  const Integer& lift_so_far() const { return lift_; }

  void add(const reference::Ideal& part, std::uint64_t exponent) {
    reference::Ideal next = lift(part, overorder(part.order(), lift_));
    reference::Ideal root =
        exponent_ == 0 ? unit_ideal(next.order()) : to_engine(next.order(), root_);
    const auto rise_for = [&](const reference::Ideal& ideal) {
      if (const Integer content = multiplier_index(ideal); content != 1) {
        const reference::Order over = multiplier_ring(ideal);
        lift_ *= content;
        next = lift(next, over);
        root = lift(root, over);
      }
    };
    rise_for(next);
    for (; exponent != 0; std::swap(exponent, exponent_)) {
      if (exponent_ != 0) {
        // Once their sum is invertible, the power contains the next ideal.
        const reference::Ideal multiple =
            power(root, static_cast<unsigned long>(exponent / exponent_));
        rise_for(sum(multiple, next));
        exponent %= exponent_;
        if (exponent == 0) {
          break;
        }
        next = quotient(next, lift(multiple, next.order()));
      }
      std::swap(next, root);
    }
    root_ = to_triple(root);
  }

 private:
  Integer lift_ = 1;
  Triple root_;                 ///< All ideals so far are its powers.
  std::uint64_t exponent_ = 0;  ///< Its own e, or 0 before the first ideal.
};

}  // namespace

Integer least_lift(const Integer& discriminant, const std::vector<Triple>& inputs, const Integer& d,
                   const std::vector<Triple>& base, const std::vector<SparseVector>& columns) {
  std::vector<SparseVector> classes;
  std::vector<Integer> norms;
  for (const auto& [column, norm] : norms_by_column(d, base, columns)) {
    classes.push_back(column);
    norms.push_back(norm);
  }
  const std::vector<Integer> contested = gcds_with_the_others(norms);
  std::vector<Integer> lifts = {part_at_primes_of(d, tree_product(contested))};

  std::vector<Place> places;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    const Integer q = norms[c] / part_at_primes_of(norms[c], contested[c]);
    std::ranges::stable_sort(classes[c], {}, &SparseVector::value_type::second);
    for (const auto& [i, exponent] : classes[c]) {
      places.push_back({&inputs[i], raised_integer(q, exponent)});
    }
  }
  const std::vector<reference::Ideal> parts = local_parts(discriminant, places, 4);
  auto part = parts.begin();
  for (const SparseVector& column : classes) {
    CommonRoot root;
    for (const auto& entry : column) {
      root.add(*part++, entry.second);
    }
    lifts.push_back(root.lift_so_far());
  }
  return tree_product(lifts);
}

}  // namespace qrefine::oracle
