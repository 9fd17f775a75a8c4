#include "judging/common_factors.hpp"

#include <numeric>
#include <utility>

#include "protocol/remainders.hpp"

namespace qrefine::oracle {
namespace {

/// Level 0 holds the numbers; each later level holds the products of pairs of the one before.
using ProductLevels = std::vector<std::vector<Integer>>;

ProductLevels product_levels(std::vector<Integer> numbers) {
  ProductLevels levels;
  levels.push_back(std::move(numbers));
  while (levels.back().size() > 1) {
    std::vector<Integer> products((levels.back().size() + 1) / 2, 1);
    for (std::size_t i = 0; i < levels.back().size(); ++i) {
      products[i / 2] *= levels.back()[i];
    }
    levels.push_back(std::move(products));
  }
  return levels;
}

/// Takes numbers down the products of `right`. At each, only its gcd with the product goes on.
struct SharingSearch {
  void descend(std::size_t level, std::size_t node, const std::vector<std::size_t>& positions,
               std::span<const Integer> numbers) const {
    if (numbers.empty() || node >= right[level].size()) {
      return;
    }
    const std::vector<Integer> remainders = tree_remainders(right[level][node], numbers);
    std::vector<std::size_t> sharing;
    std::vector<Integer> common;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (Integer divisor = gcd(numbers[i], remainders[i]); divisor != 1) {
        sharing.push_back(positions[i]);
        common.push_back(std::move(divisor));
      }
    }
    if (level > 0) {
      descend(level - 1, 2 * node, sharing, common);
      descend(level - 1, 2 * node + 1, sharing, common);
      return;
    }
    for (std::size_t i = 0; i < sharing.size(); ++i) {
      visit(sharing[i], node, common[i]);
    }
  }

  ProductLevels right;
  const CommonFactorVisitor& visit;
};

/// The numerator and the denominator of the sum of the reciprocals, not reduced.
std::pair<Integer, Integer> sum_of_reciprocals(std::span<const Integer> numbers) {
  if (numbers.size() <= 1) {
    return numbers.empty() ? std::pair<Integer, Integer>(0, 1)
                           : std::pair<Integer, Integer>(1, numbers.front());
  }
  const auto [a, b] = sum_of_reciprocals(numbers.first(numbers.size() / 2));
  const auto [c, d] = sum_of_reciprocals(numbers.subspan(numbers.size() / 2));
  return {a * d + b * c, b * d};
}

}  // namespace

void for_each_common_factor(std::span<const Integer> left, std::span<const Integer> right,
                            const CommonFactorVisitor& visit) {
  std::vector<std::size_t> positions(left.size());
  std::iota(positions.begin(), positions.end(), 0);
  const SharingSearch search{product_levels({right.begin(), right.end()}), visit};
  search.descend(search.right.size() - 1, 0, positions, left);
}

std::vector<std::vector<std::size_t>> sharing_positions(const std::vector<Integer>& left,
                                                        const std::vector<Integer>& right) {
  std::vector<std::vector<std::size_t>> found(left.size());
  for_each_common_factor(left, right, [&](std::size_t i, std::size_t j, const Integer& /*gcd*/) {
    found[i].push_back(j);
  });
  return found;
}

// Each term of the numerator is the product of all numbers but one, so x divides all but its own.
std::vector<Integer> gcds_with_the_others(std::span<const Integer> numbers) {
  const Integer numerator = sum_of_reciprocals(numbers).first;
  std::vector<Integer> gcds = tree_remainders(numerator, numbers);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    gcds[i] = gcd(gcds[i], numbers[i]);
  }
  return gcds;
}

}  // namespace qrefine::oracle
