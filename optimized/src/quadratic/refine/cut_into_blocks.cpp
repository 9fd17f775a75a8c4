#include <algorithm>
#include <utility>

#include "integers/coprime/coprime_base.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/trees/long_arithmetic.hpp"
#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"
#include "quadratic/refine/blocks.hpp"

namespace qrefine::optimized {
namespace {

/// Rows 2i and 2i + 1 hold m and a of input i.
std::vector<Block> gather_parts(CoprimeBase& found, const std::vector<Ideal>& ideals) {
  std::vector<std::size_t> counts(found.base.size());
  for (std::size_t row = 0; row < found.rows.size(); ++row) {
    for (const Term& term : found.rows[row]) {
      ++counts[term.first];
    }
  }
  std::vector<Block> blocks(found.base.size());
  for (std::size_t j = 0; j < blocks.size(); ++j) {
    blocks[j].q = std::move(found.base[j]);
    blocks[j].parts.reserve(counts[j]);
  }
  for (std::size_t row = 0; row < found.rows.size(); ++row) {
    for (const Term& term : found.rows[std::min(row + 16, found.rows.size() - 1)]) {
      __builtin_prefetch(&blocks[term.first].parts);
    }
    for (const Term& term : found.rows[std::min(row + 8, found.rows.size() - 1)]) {
      const std::vector<LocalPart>& parts = blocks[term.first].parts;
      __builtin_prefetch(parts.data() + parts.size());
    }
    for (const auto& [position, exponent] : found.rows[row]) {
      std::vector<LocalPart>& parts = blocks[position].parts;
      if (parts.empty() || parts.back().input != row / 2) {
        parts.push_back({row / 2, 0, 0, &ideals[row / 2].b()});
      }
      (row % 2 == 0 ? parts.back().mu : parts.back().alpha) = exponent;
    }
  }
  return blocks;
}

/// Sends the b of one input down a remainder tree, to the blocks of its a.
void shorten_root(std::size_t input, const Integer& b, std::span<const Term> row,
                  std::vector<Block>& blocks, const Run& run) {
  std::vector<Integer> roots;
  for (const auto& [position, alpha] : row) {
    roots.emplace_back(long_power(blocks[position].q, alpha, run.tuning()) << 1);
  }
  roots = residues_of(b, roots, run);
  for (std::size_t j = 0; j < row.size(); ++j) {
    std::vector<LocalPart>& parts = blocks[row[j].first].parts;
    const auto part = std::partition_point(parts.begin(), parts.end(),
                                           [&](const LocalPart& p) { return p.input < input; });
    part->input_b = nullptr;
    part->short_b = std::move(roots[j]);
  }
}

/// Lifting by q^alpha turns a part into a rational integer, so a block lifts by a divisor d of
/// q^max(alpha). All its ideals contain q^max(mu + alpha), and one more factor q decides whether
/// they are invertible. So it sees D/d² modulo 4·q^(max(mu + alpha) + 1) only.
std::uint64_t discriminant_precision(const Block& block) {
  std::uint64_t alpha = 0;
  std::uint64_t depth = 0;
  for (const LocalPart& part : block.parts) {
    alpha = std::max(alpha, part.alpha);
    depth = std::max(depth, part.mu + part.alpha);
  }
  return 2 * alpha + depth + 1;
}

void shorten_discriminant(const Integer& discriminant, std::vector<Block>& blocks, const Run& run) {
  std::vector<Block*> chosen;
  std::vector<Integer> moduli;
  for (Block& block : blocks) {
    const std::uint64_t precision = discriminant_precision(block);
    if (precision * (bit_count(block.q) - 1) < bit_count(discriminant)) {
      chosen.push_back(&block);
      moduli.emplace_back(raised(block.q, precision) << 2);
    }
  }
  std::vector<Integer> residues = residues_of(discriminant, moduli, run);
  for (std::size_t j = 0; j < chosen.size(); ++j) {
    // The residue may be a square. The formulas hold in every quadratic ring.
    chosen[j]->short_order = Unchecked::order(std::move(residues[j]));
  }
}

}  // namespace

std::vector<Block> cut_into_blocks(const Order& order, const std::vector<Ideal>& ideals,
                                   const Run& run) {
  std::vector<Integer> numbers(2 * ideals.size());
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    if (!is_one(ideals[i].m())) {
      numbers[2 * i] = ideals[i].m();
    }
    numbers[2 * i + 1] = ideals[i].a();
  }
  const std::size_t bits = total_bits(numbers);
  CoprimeBase found = coprime_base(std::move(numbers), run);
  std::vector<Block> blocks = gather_parts(found, ideals);
  run.for_each(0, ideals.size(), bits, [&](std::size_t i) {
    const std::span<const Term> row = found.rows[2 * i + 1];
    if (row.size() > 1 && bit_count(ideals[i].b()) > run.tuning().leaf_bits) {
      shorten_root(i, ideals[i].b(), row, blocks, run);
    }
  });
  if (bit_count(order.discriminant()) > run.tuning().discriminant_bits) {
    shorten_discriminant(order.discriminant(), blocks, run);
  }
  return blocks;
}

}  // namespace qrefine::optimized
