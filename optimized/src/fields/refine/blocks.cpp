#include "fields/refine/blocks.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <utility>

#include "fields/ideals/ideal.hpp"
#include "integers/coprime/coprime_base.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/trees/trees.hpp"

namespace qrefine::optimized::fields {
namespace {

void solve_any_block(const Order& order, const std::vector<Input>& inputs, const Block& block,
                     const Run& run, Pieces& found) {
  if (block.members.size() == 1 && gcd(block.q, order.discriminant()) == 1) {
    const auto [input, exponent] = block.members[0];
    found.pieces.push_back({{{input, 1}}, raised(block.q, exponent), {}, {}});
    return;
  }
  Integer divisor = gcd(block.q, Access::data(order).determinant);
  if (is_one(divisor)) {
    divisor = solve_by_polynomials(order, inputs, block, found);
  }
  if (divisor == block.q) {
    found.singular.push_back(block);
  } else if (!is_one(divisor)) {
    const CoprimeBase parts = coprime_base({block.q, divisor}, run);
    for (const auto& [position, multiplicity] : parts.rows[0]) {
      Block smaller{parts.base[position], block.members};
      for (auto& member : smaller.members) {
        member.second *= multiplicity;
      }
      solve_any_block(order, inputs, smaller, run, found);
    }
  }
}

std::vector<Block> blocks_of(std::vector<Integer> integers, const Run& run) {
  CoprimeBase found = coprime_base(std::move(integers), run);
  std::vector<Block> blocks(found.base.size());
  for (std::size_t j = 0; j < blocks.size(); ++j) {
    blocks[j].q = std::move(found.base[j]);
  }
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    for (const auto& [position, exponent] : found.rows[i]) {
      blocks[position].members.emplace_back(i, exponent);
    }
  }
  return blocks;
}

}  // namespace

Ideal part_of(const Order& order, const Input& input, const Integer& modulus) {
  assert(input.is_basis);
  if (modulus == input.integer) {
    return Access::ideal(order, {input.members.begin(), input.members.end()});
  }
  Span span(input.members.size(), modulus);
  for (const Row& member : input.members) {
    span.insert(member);
  }
  return Access::ideal(order, std::move(span).basis());
}

Pieces cut_into_pieces(const Order& order, const std::vector<Input>& inputs, const Run& run) {
  std::vector<Integer> integers;
  integers.reserve(inputs.size());
  for (const Input& input : inputs) {
    integers.push_back(input.integer);
  }
  const std::size_t bits = total_bits(integers) * order.field().degree();
  std::vector<Block> blocks = blocks_of(std::move(integers), run);

  std::vector<Pieces> solved(blocks.size());
  Stage stage(run, "ideals", blocks.size());
  const Run quiet = run.quiet();
  run.for_each(0, blocks.size(), bits, [&](std::size_t j) {
    solve_any_block(order, inputs, std::exchange(blocks[j], {}), quiet, solved[j]);
    stage.advance(1);
  });
  stage.finish();

  Pieces all;
  for (Pieces& some : solved) {
    std::move(some.pieces.begin(), some.pieces.end(), std::back_inserter(all.pieces));
    std::move(some.singular.begin(), some.singular.end(), std::back_inserter(all.singular));
    some = {};
  }
  return all;
}

}  // namespace qrefine::optimized::fields
