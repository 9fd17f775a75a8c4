#pragma once

// The stages of refine between the coprime base of integers and the answer: docs/algorithm.md.

#include <optional>
#include <vector>

#include "qrefine/optimized/refine.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {

/// The part (q^mu, q^alpha, b) of one input at a block's number q.
struct LocalPart {
  std::size_t input;
  std::uint64_t mu;
  std::uint64_t alpha;
  /// The input's own b, or null if `short_b` stands in for it.
  const Integer* input_b = nullptr;
  Integer short_b = {};

  /// Congruent to the input's b modulo 2·q^alpha. Unused if alpha = 0.
  const Integer& b() const { return input_b != nullptr ? *input_b : short_b; }
};

/// Everything that the inputs have at the primes of q.
struct Block {
  Integer q;
  /// By ascending input.
  std::vector<LocalPart> parts;
  /// A stand-in for a long discriminant: a residue that the block cannot tell from it.
  std::optional<Order> short_order;
};

/// An invertible ideal of the block's order enlarged by `lift`, coprime to all other pieces.
struct Piece {
  Ideal ideal;
  /// Pairs (input, exponent) by ascending input. The exponents have no common divisor.
  Exponents column;
  /// Whether the block's lift applies; if not, the piece is coprime to it.
  bool lifted;
};

struct SolvedBlock {
  /// The index of the order in the smallest one that the block needs.
  Integer lift = 1;
  std::vector<Piece> pieces;
};

/// One block for each element of the coprime base of all m and a. They point into `ideals`.
std::vector<Block> cut_into_blocks(const Order& order, const std::vector<Ideal>& ideals,
                                   const Run& run);

/// The pieces of a block, and its lift. Its q must be above 1.
SolvedBlock solve_block(const Order& order, Block block, const Run& run);

/// Adds the pieces, and sets the lift, for a q > 1 whose primes all divide D. Only here can a sum
/// fail to be invertible.
void solve_discriminant_primes(const Order& order, const Integer& q,
                               const std::vector<LocalPart>& parts, const Run& run,
                               SolvedBlock& solved);

/// Lifts all pieces to one order and multiplies those with equal columns.
Refinement assemble_blocks(const Order& order, std::vector<SolvedBlock> blocks, std::size_t inputs,
                           const Run& run);

/// The three stages in turn.
Refinement refine_by_blocks(const Order& order, const std::vector<Ideal>& ideals, const Run& run);

}  // namespace qrefine::optimized
