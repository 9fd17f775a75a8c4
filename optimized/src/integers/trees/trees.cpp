// The remainder trees are scaled (Bernstein, 2004): a node with the product P holds value/P modulo
// 1, and one multiplication by its sibling's product, with no division, takes that to a child.

#include "integers/trees/trees.hpp"

#include <algorithm>
#include <cassert>
#include <memory>

#include "integers/trees/long_arithmetic.hpp"
#include "integers/trees/slice.hpp"

namespace qrefine::optimized {
namespace {

struct TreeNode {
  Slice slice;
  Integer product = {};
  std::unique_ptr<TreeNode> left = nullptr;
  std::unique_ptr<TreeNode> right = nullptr;

  void branch(const Tuning& tuning) {
    const auto [first, second] = slice.parts(tuning);
    left = std::make_unique<TreeNode>(TreeNode{first});
    right = std::make_unique<TreeNode>(TreeNode{second});
  }
};

[[maybe_unused]] bool are_positive(std::span<const Integer> numbers) {
  return std::all_of(numbers.begin(), numbers.end(), [](const Integer& n) { return n > 0; });
}

/// 1, with room for the slice's product.
Integer roomy_one(const Slice& slice) {
  Integer one;
  mpz_realloc2(raw(one), GMP_NUMB_BITS * (slice.limbs() + 1));
  one = 1;
  return one;
}

Integer slice_product(const Slice& slice, const Run& run) {
  if (slice.is_leaf(run.tuning())) {
    Integer product = roomy_one(slice);
    for (std::size_t i = slice.begin; i < slice.end; ++i) {
      product *= slice.numbers[i];
    }
    return product;
  }
  const auto parts = slice.parts(run.tuning());
  Integer left;
  Integer right;
  run.both(
      slice.bits(), [&] { left = slice_product(parts.first, run); },
      [&] { right = slice_product(parts.second, run); });
  return long_product(left, right, run);
}

void grow_products(TreeNode& node, const Run& run) {
  if (node.slice.is_leaf(run.tuning())) {
    node.product = slice_product(node.slice, run);
    return;
  }
  node.branch(run.tuning());
  run.both(
      node.slice.bits(), [&] { grow_products(*node.left, run); },
      [&] { grow_products(*node.right, run); });
  node.product = long_product(node.left->product, node.right->product, run);
}

/// Grows the products too, and returns the sum of product/x over the node's numbers x.
Integer grow_cofactor_sum(TreeNode& node, const Run& run, Stage& stage) {
  const Slice& slice = node.slice;
  if (slice.is_leaf(run.tuning())) {
    node.product = roomy_one(slice);
    Integer sum = roomy_one(slice);
    sum = 0;
    for (std::size_t i = slice.begin; i < slice.end; ++i) {
      sum *= slice.numbers[i];
      sum += node.product;
      node.product *= slice.numbers[i];
    }
    stage.advance(slice.bits());
    return sum;
  }
  node.branch(run.tuning());
  Integer left;
  Integer right;
  run.both(
      slice.bits(), [&] { left = grow_cofactor_sum(*node.left, run, stage); },
      [&] { right = grow_cofactor_sum(*node.right, run, stage); });
  // A sum has fewer than 2⁶⁴ terms, each at most the product, so slice.limbs() holds it.
  const Integer* first = &node.left->product;
  const Integer* second = &node.right->product;
  Integer sum;
  sum_products({{{&node.product, 0, slice.limbs(), first, second},
                 {&sum, 0, slice.limbs(), &left, second, &right, first}}},
               slice.limbs(), run);
  return sum;
}

void divide_singly(const Integer& value, const Slice& slice, Integer* residues) {
  for (std::size_t i = slice.begin; i < slice.end; ++i) {
    mpz_mod(raw(residues[i]), raw(value), raw(slice.numbers[i]));
  }
}

/// `fraction` has slice.limbs() limbs after the point, and is value/P modulo 1 up to an error of
/// c·2^−(bits + 64). The root has c = 2. The sibling's product takes `bits` to that of a child, and
/// the error of `sum_products` and the rounding add 2 to c. Frees the tree on the way down.
void descend_scaled(Integer fraction, TreeNode& node, Integer* residues, const Run& run,
                    Stage& stage) {
  const std::size_t limbs = node.slice.limbs();
  if (!node.left) {
    // fraction·P is within c·2⁻⁶⁴ < 1/2 of an integer that is congruent to the value.
    Integer residue = long_product(fraction, node.product, run.tuning());
    residue >>= GMP_NUMB_BITS * limbs - 1;
    ++residue;
    residue >>= 1;
    divide_singly(residue, node.slice, residues);
    stage.advance(node.slice.bits());
    return;
  }
  node.product = Integer();
  Integer left;
  Integer right;
  sum_products(
      {{{&left, limbs - node.left->slice.limbs(), limbs, &fraction, &node.right->product},
        {&right, limbs - node.right->slice.limbs(), limbs, &fraction, &node.left->product}}},
      limbs, run);
  fraction = Integer();
  run.both(
      node.slice.bits(), [&] { descend_scaled(std::move(left), *node.left, residues, run, stage); },
      [&] { descend_scaled(std::move(right), *node.right, residues, run, stage); });
  node.left.reset();
  node.right.reset();
}

void descend_from_root(const Integer& value, TreeNode& root, Integer* residues, const Run& run,
                       Stage& stage) {
  if (!root.left) {
    divide_singly(long_remainder(value, root.product, run.tuning()), root.slice, residues);
    return;
  }
  // A fraction costs as much as the value is long, however short the product is.
  if (bit_count(value) > 3 * root.slice.bits()) {
    descend_from_root(long_remainder(value, root.product, run.tuning()), root, residues, run,
                      stage);
    return;
  }
  const std::size_t bits = GMP_NUMB_BITS * root.slice.limbs();
  Integer fraction = scaled_quotient(value, root.product, bits, run);
  mpz_fdiv_r_2exp(raw(fraction), raw(fraction), bits);
  descend_scaled(std::move(fraction), root, residues, run, stage);
}

void divide_by_slice(const Integer& value, const Slice& slice, Integer* residues, const Run& run,
                     Stage& stage) {
  if (slice.end - slice.begin == 1) {
    residues[slice.begin] = long_remainder(value, slice.numbers[slice.begin], run.tuning());
  } else if (slice.bits() >= 2 * bit_count(value)) {
    // Products much longer than the value would tell nothing about it.
    const auto parts = slice.parts(run.tuning());
    run.both(
        slice.bits(), [&] { divide_by_slice(value, parts.first, residues, run, stage); },
        [&] { divide_by_slice(value, parts.second, residues, run, stage); });
  } else {
    TreeNode root{slice};
    grow_products(root, run);
    descend_from_root(value, root, residues, run, stage);
  }
}

}  // namespace

std::size_t total_bits(std::span<const Integer> numbers) {
  std::size_t bits = 0;
  for (const Integer& number : numbers) {
    bits += bit_count(number);
  }
  return bits;
}

Integer product_of(std::span<const Integer> numbers, const Run& run) {
  const std::vector<std::size_t> offsets = bit_offsets(numbers);
  return slice_product({numbers.data(), offsets.data(), 0, numbers.size()}, run);
}

std::vector<Integer> residues_of(const Integer& value, std::span<const Integer> moduli,
                                 const Run& run) {
  assert(are_positive(moduli));
  std::vector<Integer> residues(moduli.size());
  if (moduli.empty() || bit_count(value) <= run.tuning().leaf_bits) {
    divide_singly(value, {moduli.data(), nullptr, 0, moduli.size()}, residues.data());
    return residues;
  }
  const std::vector<std::size_t> offsets = bit_offsets(moduli);
  const Run quiet = run.quiet();
  Stage unreported(quiet, "", 0);
  divide_by_slice(value, {moduli.data(), offsets.data(), 0, moduli.size()}, residues.data(), run,
                  unreported);
  return residues;
}

// With P the product of all numbers, x divides every term of Σ P/y but P/x. This takes one
// remainder tree modulo the numbers, where P mod x² takes one modulo their squares.
std::vector<Integer> cofactor_residues(std::span<const Integer> numbers, const Run& run) {
  assert(are_positive(numbers));
  const std::vector<std::size_t> offsets = bit_offsets(numbers);
  TreeNode root{{numbers.data(), offsets.data(), 0, numbers.size()}};
  Stage up(run, "product tree", offsets.back());
  const Integer sum = grow_cofactor_sum(root, run, up);
  up.finish();

  std::vector<Integer> residues(numbers.size());
  Stage down(run, "remainder tree", offsets.back());
  descend_from_root(sum, root, residues.data(), run, down);
  down.finish();
  return residues;
}

}  // namespace qrefine::optimized
