#include "protocol/remainders.hpp"

#include <algorithm>

namespace qrefine::oracle {
namespace {

/// The product of some moduli, above the trees of their halves unless they are few.
struct ModulusTree {
  explicit ModulusTree(std::span<const Integer> leaves) : moduli(leaves) {
    if (moduli.size() <= 4) {
      product = tree_product(moduli);
      return;
    }
    halves.reserve(2);
    halves.emplace_back(moduli.first(moduli.size() / 2));
    halves.emplace_back(moduli.subspan(moduli.size() / 2));
    product = halves[0].product * halves[1].product;
  }

  void append_remainders(const Integer& n, std::vector<Integer>& out) const {
    const Integer rest = n % product;
    for (const ModulusTree& half : halves) {
      half.append_remainders(rest, out);
    }
    for (std::size_t i = 0; halves.empty() && i < moduli.size(); ++i) {
      out.emplace_back(rest % moduli[i]);
    }
  }

  std::span<const Integer> moduli;
  Integer product;
  std::vector<ModulusTree> halves;
};

void append_tree_remainders(const Integer& n, std::span<const Integer> moduli,
                            std::vector<Integer>& out) {
  const std::size_t limbs = mpz_size(n.get_mpz_t());
  if (limbs <= 16 || moduli.size() <= 1) {
    for (const Integer& modulus : moduli) {
      out.emplace_back(n % modulus);
    }
    return;
  }
  std::size_t total = 0;
  for (const Integer& modulus : moduli) {
    total += mpz_size(modulus.get_mpz_t());
  }
  // A product much longer than n tells nothing about it. A very long n takes several trees, one
  // after the other, since each holds its product some twenty times over.
  if (total > std::min(2 * limbs, std::max<std::size_t>(limbs / 6, 1 << 18))) {
    append_tree_remainders(n, moduli.first(moduli.size() / 2), out);
    append_tree_remainders(n, moduli.subspan(moduli.size() / 2), out);
  } else {
    ModulusTree(moduli).append_remainders(n, out);
  }
}

}  // namespace

Integer tree_product(std::span<const Integer> numbers) {
  if (numbers.size() <= 1) {
    return numbers.empty() ? Integer(1) : numbers.front();
  }
  const std::size_t half = numbers.size() / 2;
  return tree_product(numbers.first(half)) * tree_product(numbers.subspan(half));
}

std::vector<Integer> tree_remainders(const Integer& n, std::span<const Integer> moduli) {
  std::vector<Integer> remainders;
  remainders.reserve(moduli.size());
  append_tree_remainders(n, moduli, remainders);
  return remainders;
}

}  // namespace qrefine::oracle
