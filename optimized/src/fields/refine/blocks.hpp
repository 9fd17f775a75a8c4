#pragma once

// The block route of docs/fields-algorithm.md.

#include <optional>
#include <span>
#include <vector>

#include "fields/ideals/hermite.hpp"
#include "qrefine/optimized/fields.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized::fields {

/// The ideal of a positive integer and of members of the order, in coordinates.
struct Input {
  const Integer& integer;
  std::span<const Row> members;
  /// Whether the members are the ideal's Hermite basis. If not, the integer may have no prime at
  /// which the ideal is trivial.
  bool is_basis;
};

/// Pairs (input, exponent > 0), by ascending input.
using Column = Exponents;

/// The primes of q. The part there of an input (i, e) of `members` is that input plus qᵉ. All other
/// inputs are trivial there.
struct Block {
  Integer q;
  Column members;
};

/// A proper invertible ideal, coprime to all other pieces, with its exponent in each input. It is
/// `ideal` if that is set; else that of `integer` and `polynomial`, if that is not empty; else the
/// one input of the column plus `integer`.
struct Piece {
  Column column;
  Integer integer;
  Row polynomial;
  std::optional<Ideal> ideal;
};

struct Pieces {
  std::vector<Piece> pieces;
  /// The blocks left unsolved: there the order is not Z[x], or Z[x] is not regular.
  std::vector<Block> singular;
};

/// Outside the singular blocks, every input is a power product of the pieces.
Pieces cut_into_pieces(const Order& order, const std::vector<Input>& inputs, const Run& run);

/// The input, which is given by its basis, plus `modulus`.
Ideal part_of(const Order& order, const Input& input, const Integer& modulus);

/// Solves a block with polynomials modulo q, and returns 1. The order must equal Z[x] at its
/// primes. Adds nothing and returns a proper divisor of q if it meets one, or q if Z[x] is singular
/// there.
Integer solve_by_polynomials(const Order& order, const std::vector<Input>& inputs,
                             const Block& block, Pieces& found);

/// The pieces of any block, as ideals of the least order that allows them. The inputs are given by
/// their bases.
std::vector<Piece> solve_by_lattices(const Order& order, const std::vector<Input>& inputs,
                                     const Block& block);

}  // namespace qrefine::optimized::fields
