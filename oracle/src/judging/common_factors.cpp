#include "judging/common_factors.hpp"

#include <numeric>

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

/// n modulo each of the moduli, by way of n modulo their products.
std::vector<Integer> remainders_of(const Integer& n, const std::vector<Integer>& moduli) {
  ProductLevels levels = product_levels(moduli);
  std::vector<Integer> above = {n};
  for (; !levels.empty(); levels.pop_back()) {
    std::vector<Integer>& level = levels.back();
    for (std::size_t i = 0; i < level.size(); ++i) {
      level[i] = above[i / 2] % level[i];
    }
    above = std::move(level);
  }
  return above;
}

/// Takes numbers down the products of `right`. At each, only its gcd with the product goes on.
struct SharingSearch {
  void descend(std::size_t level, std::size_t node, const std::vector<std::size_t>& positions,
               const std::vector<Integer>& numbers) const {
    if (numbers.empty() || node >= right[level].size()) {
      return;
    }
    const std::vector<Integer> remainders = remainders_of(right[level][node], numbers);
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
    for (const std::size_t position : sharing) {
      visit(position, node);
    }
  }

  ProductLevels right;
  const std::function<void(std::size_t, std::size_t)>& visit;
};

}  // namespace

void for_each_sharing_pair(const std::vector<Integer>& left, const std::vector<Integer>& right,
                           const std::function<void(std::size_t, std::size_t)>& visit) {
  std::vector<std::size_t> positions(left.size());
  std::iota(positions.begin(), positions.end(), 0);
  const SharingSearch search{product_levels(right), visit};
  search.descend(search.right.size() - 1, 0, positions, left);
}

std::vector<std::vector<std::size_t>> sharing_positions(const std::vector<Integer>& left,
                                                        const std::vector<Integer>& right) {
  std::vector<std::vector<std::size_t>> found(left.size());
  for_each_sharing_pair(left, right, [&](std::size_t i, std::size_t j) { found[i].push_back(j); });
  return found;
}

}  // namespace qrefine::oracle
