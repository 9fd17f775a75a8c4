#include "operations/refine/factor_index.hpp"

namespace qrefine::oracle {

FactorIndex::FactorIndex(std::vector<Integer> numbers) {
  levels_.push_back(std::move(numbers));
  while (levels_.back().size() > 1) {
    std::vector<Integer> products((levels_.back().size() + 1) / 2, 1);
    for (std::size_t i = 0; i < levels_.back().size(); ++i) {
      products[i / 2] *= levels_.back()[i];
    }
    levels_.push_back(std::move(products));
  }
}

std::vector<std::size_t> FactorIndex::sharing_with(const Integer& n) const {
  std::vector<std::size_t> found;
  search(levels_.size() - 1, 0, n, found);
  return found;
}

void FactorIndex::search(std::size_t level, std::size_t node, const Integer& n,
                         std::vector<std::size_t>& found) const {
  if (node >= levels_[level].size()) {
    return;
  }
  const Integer common = gcd(n, levels_[level][node]);
  if (common == 1) {
    return;
  }
  if (level == 0) {
    found.push_back(node);
    return;
  }
  search(level - 1, 2 * node, common, found);
  search(level - 1, 2 * node + 1, common, found);
}

}  // namespace qrefine::oracle
