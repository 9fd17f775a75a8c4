#include "operations/quadratic/relations/blockwise_valuations.hpp"

#include <map>
#include <span>

#include "judging/common_factors.hpp"
#include "reference/quadratic/relations/from_valuations.hpp"

namespace qrefine::oracle {
namespace {

/// Divides n by the largest power of q that it can, and returns that power.
Integer take_powers(Integer& n, const Integer& q) {
  const Integer whole = n;
  mpz_remove(n.get_mpz_t(), n.get_mpz_t(), q.get_mpz_t());
  return whole / n;
}

/// A coprime base, merged from those of the two halves. A member of the left one meets only the
/// members of the right one with which it shares a factor, and takes its own primes out of them.
std::vector<Integer> merged_coprime_base(std::span<const Integer> numbers) {
  if (numbers.size() <= 4) {
    return reference::refine(std::vector<Integer>(numbers.begin(), numbers.end())).base;
  }
  std::vector<Integer> right = merged_coprime_base(numbers.subspan(numbers.size() / 2));
  const std::vector<Integer> left = merged_coprime_base(numbers.first(numbers.size() / 2));
  const auto sharing = sharing_positions(left, right);
  std::vector<Integer> base;
  for (std::size_t i = 0; i < left.size(); ++i) {
    const std::vector<std::size_t>& partners = sharing[i];
    std::vector<Integer> group = {left[i]};
    for (const std::size_t j : partners) {
      group.push_back(right[j]);
    }
    const reference::IntegerRefinement pieces = reference::refine(group);
    for (const auto& entry : pieces.exponents.front()) {
      base.push_back(pieces.base[entry.first]);
      for (const std::size_t j : partners) {
        take_powers(right[j], base.back());
      }
    }
  }
  std::erase(right, 1);
  base.insert(base.end(), right.begin(), right.end());
  return base;
}

}  // namespace

reference::Matrix blockwise_valuations(const reference::Order& order,
                                       const std::vector<reference::Element>& elements) {
  const std::vector<reference::Ideal> ideals = numerators_and_denominators(order, elements);
  std::vector<Integer> norms;
  norms.reserve(ideals.size());
  for (const reference::Ideal& ideal : ideals) {
    norms.push_back(index(ideal));
  }
  const std::vector<Integer> base = merged_coprime_base(norms);
  const auto sharing = sharing_positions(norms, base);

  // An ideal whose index has the coprime factors n is the product of its sums with the (n).
  // For each q: the distinct parts over q, and the inputs that have each.
  std::vector<std::map<reference::Ideal, std::vector<std::size_t>>> blocks(base.size());
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    for (const std::size_t j : sharing[i]) {
      const reference::Ideal n(order, take_powers(norms[i], base[j]), 1, order.discriminant());
      blocks[j][sum(ideals[i], n)].push_back(i);
    }
  }

  std::vector<reference::Exponents> exponents(ideals.size());
  std::size_t base_size = 0;
  for (const auto& block : blocks) {
    std::vector<reference::Ideal> parts;
    parts.reserve(block.size());
    for (const auto& entry : block) {
      parts.push_back(entry.first);
    }
    const reference::Refinement refinement = refine(order, parts);
    for (std::size_t k = 0; k < parts.size(); ++k) {
      for (const std::size_t i : block.at(parts[k])) {
        for (const auto& [position, exponent] : refinement.exponents[k]) {
          exponents[i].emplace_back(base_size + position, exponent);
        }
      }
    }
    base_size += refinement.base.size();
  }
  return reference::valuation_matrix(base_size, exponents);
}

}  // namespace qrefine::oracle
