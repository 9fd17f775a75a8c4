#include "integers/trees.hpp"

#include <algorithm>
#include <memory>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {
namespace {

/// A run of numbers that knows its length in bits and can be halved by that length.
class Slice {
 public:
  /// `offsets[i]` is the total length of the numbers before the i-th.
  Slice(const Integer* numbers, const std::size_t* offsets, std::size_t first, std::size_t last)
      : begin(first), end(last), numbers_(numbers), offsets_(offsets) {}

  const Integer& operator[](std::size_t i) const { return numbers_[i]; }
  std::size_t bits() const { return offsets_[end] - offsets_[begin]; }
  bool is_leaf(const Run& run) const {
    return end - begin <= 1 || bits() <= run.tuning().leaf_bits;
  }

  std::pair<Slice, Slice> halves() const {
    const std::size_t* cut =
        std::lower_bound(offsets_ + begin + 1, offsets_ + end - 1, offsets_[begin] + bits() / 2);
    const auto middle = static_cast<std::size_t>(cut - offsets_);
    return {{numbers_, offsets_, begin, middle}, {numbers_, offsets_, middle, end}};
  }

  std::size_t begin;
  std::size_t end;

 private:
  const Integer* numbers_;
  const std::size_t* offsets_;
};

std::vector<std::size_t> bit_offsets(std::span<const Integer> numbers) {
  std::vector<std::size_t> offsets(numbers.size() + 1);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    offsets[i + 1] = offsets[i] + bit_count(numbers[i]);
  }
  return offsets;
}

struct TreeNode {
  Slice slice;
  Integer product = {};
  std::unique_ptr<TreeNode> left = nullptr;
  std::unique_ptr<TreeNode> right = nullptr;

  void branch() {
    const auto [low, high] = slice.halves();
    left = std::make_unique<TreeNode>(TreeNode{low});
    right = std::make_unique<TreeNode>(TreeNode{high});
  }
};

Integer slice_product(const Slice& slice, const Run& run) {
  if (slice.is_leaf(run)) {
    Integer product;
    mpz_realloc2(raw(product), slice.bits() + 2 * GMP_NUMB_BITS);
    product = 1;
    for (std::size_t i = slice.begin; i < slice.end; ++i) {
      product *= slice[i];
    }
    return product;
  }
  const auto halves = slice.halves();
  Integer left;
  Integer right;
  run.both(
      slice.bits(), [&] { left = slice_product(halves.first, run); },
      [&] { right = slice_product(halves.second, run); });
  return left * right;
}

void grow_products(TreeNode& node, const Run& run) {
  if (node.slice.is_leaf(run)) {
    node.product = slice_product(node.slice, run);
    return;
  }
  node.branch();
  run.both(
      node.slice.bits(), [&] { grow_products(*node.left, run); },
      [&] { grow_products(*node.right, run); });
  node.product = node.left->product * node.right->product;
}

/// Grows the products too, and returns the sum of product/x over the node's numbers x.
Integer grow_cofactor_sum(TreeNode& node, const Run& run, Stage& stage) {
  Integer sum;
  if (node.slice.is_leaf(run)) {
    node.product = 1;
    for (std::size_t i = node.slice.begin; i < node.slice.end; ++i) {
      sum *= node.slice[i];
      sum += node.product;
      node.product *= node.slice[i];
    }
    stage.advance(node.slice.bits());
    return sum;
  }
  node.branch();
  Integer left;
  Integer right;
  const std::size_t bits = node.slice.bits();
  run.both(
      bits, [&] { left = grow_cofactor_sum(*node.left, run, stage); },
      [&] { right = grow_cofactor_sum(*node.right, run, stage); });
  run.both(
      bits, [&] { node.product = node.left->product * node.right->product; },
      [&] {
        run.both(
            bits, [&] { sum = left * node.right->product; }, [&] { right *= node.left->product; });
      });
  sum += right;
  return sum;
}

void divide_singly(const Integer& value, const Slice& slice, Integer* residues) {
  for (std::size_t i = slice.begin; i < slice.end; ++i) {
    mpz_mod(raw(residues[i]), raw(value), raw(slice[i]));
  }
}

/// Frees the tree on the way down.
void descend_tree(const Integer& value, TreeNode& node, Integer* residues, const Run& run,
                  Stage& stage) {
  const Integer residue = value % node.product;
  node.product = Integer();
  if (!node.left) {
    divide_singly(residue, node.slice, residues);
    stage.advance(node.slice.bits());
    return;
  }
  run.both(
      node.slice.bits(), [&] { descend_tree(residue, *node.left, residues, run, stage); },
      [&] { descend_tree(residue, *node.right, residues, run, stage); });
  node.left.reset();
  node.right.reset();
}

void divide_by_slice(const Integer& value, const Slice& slice, Integer* residues, const Run& run,
                     Stage& stage) {
  if (slice.end - slice.begin == 1) {
    divide_singly(value, slice, residues);
  } else if (slice.bits() >= bit_count(value)) {
    // A product longer than the value would leave it as it is.
    const auto halves = slice.halves();
    run.both(
        slice.bits(), [&] { divide_by_slice(value, halves.first, residues, run, stage); },
        [&] { divide_by_slice(value, halves.second, residues, run, stage); });
  } else {
    TreeNode root{slice};
    grow_products(root, run);
    descend_tree(value, root, residues, run, stage);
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
  const std::vector<std::size_t> offsets = bit_offsets(numbers);
  TreeNode root{{numbers.data(), offsets.data(), 0, numbers.size()}};
  Stage up(run, "product tree", offsets.back());
  const Integer sum = grow_cofactor_sum(root, run, up);
  up.finish();

  std::vector<Integer> residues(numbers.size());
  Stage down(run, "remainder tree", offsets.back());
  descend_tree(sum, root, residues.data(), run, down);
  down.finish();
  return residues;
}

}  // namespace qrefine::optimized
