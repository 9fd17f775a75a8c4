#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

#include "integers/ranking.hpp"
#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"
#include "quadratic/refine/blocks.hpp"

namespace qrefine::optimized {
namespace {

/// Lifts by an index d coprime to a, given modulo 2a. Then √D becomes d·√D, so b becomes b/d.
Ideal lift_away_from_conductor(const Ideal& ideal, const Integer& d, const Order& to) {
  // Modulo an odd a, the parity of the new discriminant supplies the last bit of b.
  const bool odd = is_odd(ideal.a());
  const Integer modulus = ideal.a() << (odd ? 0 : 1);
  Integer b;
  if (!is_one(modulus)) {
    mpz_invert(raw(b), raw(d), raw(modulus));
    b = b * ideal.b() % modulus;
  }
  if (odd && is_odd(b) != is_odd(to.discriminant())) {
    b += modulus;
  }
  return Unchecked::ideal(ideal.m(), ideal.a(), std::move(b));
}

/// Lifts pieces by an index that is coprime to them.
void lift_by_coprime_index(std::span<Piece* const> pieces, const Integer& d, const Order& to,
                           const Run& run) {
  std::vector<Integer> moduli;
  moduli.reserve(pieces.size());
  for (const Piece* piece : pieces) {
    moduli.emplace_back(piece->ideal.a() << 1);
  }
  const std::vector<Integer> residues = residues_of(d, moduli, run);
  run.for_each(0, pieces.size(), total_bits(moduli), [&](std::size_t i) {
    pieces[i]->ideal = lift_away_from_conductor(pieces[i]->ideal, residues[i], to);
  });
}

/// Takes every piece the rest of the way to the order `to`, of index d.
void lift_pieces(std::vector<SolvedBlock>& blocks, const Integer& d, const Order& to,
                 const Run& run) {
  std::vector<Piece*> unlifted;
  std::vector<std::pair<std::vector<Piece*>, const Integer*>> lifted;
  std::vector<Integer> moduli;
  for (SolvedBlock& block : blocks) {
    std::vector<Piece*> own;
    std::vector<Integer> factors;
    for (Piece& piece : block.pieces) {
      if (piece.lifted && !is_one(block.lift)) {
        own.push_back(&piece);
        factors.push_back(piece.ideal.a());
      } else {
        unlifted.push_back(&piece);
      }
    }
    if (!own.empty()) {
      lifted.emplace_back(std::move(own), &block.lift);
      moduli.emplace_back(2 * product_of(factors, run) * block.lift);
    }
  }
  lift_by_coprime_index(unlifted, d, to, run);
  // With the block's lift done, (d/done) mod n = (d mod n·done)/done.
  std::vector<Integer> residues = residues_of(d, moduli, run);
  run.for_each(0, lifted.size(), total_bits(moduli), [&](std::size_t i) {
    divide_exactly(residues[i], *lifted[i].second);
    lift_by_coprime_index(lifted[i].first, residues[i], to, run);
  });
}

std::uint64_t column_hash(const Exponents& column) {
  std::uint64_t hash = 0;
  for (const auto& [input, exponent] : column) {
    hash = (hash + (input << 20) + exponent) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  }
  return hash;
}

/// A piece with the hash of its column.
using HashedPiece = std::pair<std::uint64_t, Piece*>;

/// Runs of equal columns. The hash only saves comparisons.
std::vector<HashedPiece> sort_by_column(std::vector<SolvedBlock>& blocks) {
  std::vector<HashedPiece> pieces;
  for (SolvedBlock& block : blocks) {
    for (Piece& piece : block.pieces) {
      pieces.emplace_back(column_hash(piece.column), &piece);
    }
  }
  std::sort(pieces.begin(), pieces.end(), [](const HashedPiece& x, const HashedPiece& y) {
    return x.first != y.first ? x.first < y.first : x.second->column < y.second->column;
  });
  return pieces;
}

/// The product of coprime ideals. Where both a's have a prime, the ideals are conjugate, and their
/// gcd comes out as a rational factor. The rest is multiplied without a look at D.
Ideal coprime_product(const Order& order, const Ideal& x, const Ideal& y, const Tuning& tuning) {
  if (bit_count(order.discriminant()) <= tuning.discriminant_bits) {
    return product(order, x, y);
  }
  const Integer common = gcd(x.a(), y.a());
  return product(order, Unchecked::reduced_ideal(x.m() * common, x.a() / common, x.b()),
                 Unchecked::reduced_ideal(y.m(), y.a() / common, y.b()));
}

Ideal multiply_pieces(const Order& order, std::span<const HashedPiece> pieces,
                      const Tuning& tuning) {
  if (pieces.size() == 1) {
    return std::move(pieces.front().second->ideal);
  }
  return coprime_product(order, multiply_pieces(order, pieces.first(pieces.size() / 2), tuning),
                         multiply_pieces(order, pieces.subspan(pieces.size() / 2), tuning), tuning);
}

/// Returns one piece for each column, holding the product of all that have it. They keep the
/// sequence of the blocks, in which their memory was allocated.
std::vector<Piece*> merge_equal_columns(const Order& order, std::vector<SolvedBlock>& blocks,
                                        const Run& run) {
  const std::vector<HashedPiece> pieces = sort_by_column(blocks);
  std::vector<std::span<const HashedPiece>> groups;
  std::size_t bits = 0;
  for (std::size_t begin = 0, end = 0; begin < pieces.size(); begin = end) {
    const auto& [hash, piece] = pieces[begin];
    for (++end; end < pieces.size() && pieces[end].first == hash &&
                pieces[end].second->column == piece->column;
         ++end) {
      bits += bit_count(pieces[end].second->ideal.a());
      pieces[end].second->column.clear();
    }
    if (end - begin > 1) {
      groups.emplace_back(&pieces[begin], end - begin);
    }
  }
  run.for_each(0, groups.size(), bits, [&](std::size_t i) {
    groups[i].front().second->ideal = multiply_pieces(order, groups[i], run.tuning());
  });
  std::vector<Piece*> merged;
  merged.reserve(pieces.size());
  for (SolvedBlock& block : blocks) {
    for (Piece& piece : block.pieces) {
      if (!piece.column.empty()) {
        merged.push_back(&piece);
      }
    }
  }
  return merged;
}

std::vector<std::size_t> rank_pieces(const Order& order, const std::vector<Piece*>& pieces) {
  std::vector<Integer> indices(pieces.size());  // left at 0 where the index is a
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (!is_one(pieces[i]->ideal.m())) {
      indices[i] = index(order, pieces[i]->ideal);
    }
  }
  return ranking_above_one(
      pieces.size(),
      [&](std::size_t i) -> const Integer& {
        return indices[i] == 0 ? pieces[i]->ideal.a() : indices[i];
      },
      [&](std::size_t i, std::size_t j) {
        const Ideal& x = pieces[i]->ideal;
        const Ideal& y = pieces[j]->ideal;
        return std::tie(x.m(), x.b()) < std::tie(y.m(), y.b());
      });
}

void write_base(const std::vector<Piece*>& pieces, std::size_t inputs, Refinement& result,
                const Run& run) {
  std::vector<std::size_t> ranking;
  const auto reserve_rows = [&] {
    std::vector<std::size_t> lengths(inputs);
    for (const Piece* piece : pieces) {
      for (const auto& term : piece->column) {
        ++lengths[term.first];
      }
    }
    result.exponents.resize(inputs);
    for (std::size_t i = 0; i < inputs; ++i) {
      result.exponents[i].reserve(lengths[i]);
    }
  };
  run.both(pieces.size(), reserve_rows, [&] { ranking = rank_pieces(result.order, pieces); });
  result.base.reserve(pieces.size());
  result.totals.reserve(pieces.size());
  for (std::size_t rank = 0; rank < ranking.size(); ++rank) {
    // Each step of the way from a piece to its rows would miss the cache.
    const auto ahead = [&](std::size_t steps) {
      return pieces[ranking[std::min(rank + steps, ranking.size() - 1)]];
    };
    __builtin_prefetch(&ahead(16)->ideal);
    __builtin_prefetch(&ahead(16)->column);
    __builtin_prefetch(ahead(8)->column.data());
    for (const auto& term : ahead(4)->column) {
      __builtin_prefetch(&result.exponents[term.first]);
    }
    std::uint64_t total = 0;
    for (const auto& [input, exponent] : ahead(0)->column) {
      result.exponents[input].emplace_back(rank, exponent);
      total += exponent;
    }
    result.base.push_back(std::move(ahead(0)->ideal));
    result.totals.push_back(total);
  }
}

}  // namespace

Refinement assemble_blocks(const Order& order, std::vector<SolvedBlock> blocks, std::size_t inputs,
                           const Run& run) {
  std::vector<Integer> lifts;
  for (const SolvedBlock& block : blocks) {
    if (!is_one(block.lift)) {
      lifts.push_back(block.lift);
    }
  }
  Refinement result{order, product_of(lifts, run), {}, {}, {}};
  if (!lifts.empty()) {
    result.order = Unchecked::order(
        long_quotient(order.discriminant(), integer_product(result.lift, result.lift)));
    lift_pieces(blocks, result.lift, result.order, run);
  }
  write_base(merge_equal_columns(result.order, blocks, run), inputs, result, run);
  return result;
}

}  // namespace qrefine::optimized
