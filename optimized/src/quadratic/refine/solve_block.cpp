#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "integers/coprime/coprime_base.hpp"
#include "integers/coprime/prime_support.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/short_gcd.hpp"
#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"
#include "quadratic/refine/blocks.hpp"
#include "quadratic/refine/short_orders.hpp"

namespace qrefine::optimized {
namespace {

/// The gcd of a column's exponents.
std::uint64_t exponent_gcd(const Exponents& column) {
  std::uint64_t common = 0;
  for (auto term = column.begin(); term != column.end() && common != 1; ++term) {
    common = std::gcd(common, term->second);
  }
  return common;
}

/// Replaces each piece by the power of it that makes its column primitive.
void raise_pieces(const Order& order, std::vector<Piece>& pieces, const Run& run) {
  std::vector<std::pair<Piece*, std::uint64_t>> powers;
  for (Piece& piece : pieces) {
    if (const std::uint64_t common = exponent_gcd(piece.column); common != 1) {
      assert(!piece.lifted);
      powers.emplace_back(&piece, common);
    }
  }
  const ShortOrders orders(
      order, powers.size(),
      [&](std::size_t i) { return raised(powers[i].first->ideal.a(), powers[i].second); }, run);
  for (std::size_t i = 0; i < powers.size(); ++i) {
    const auto [piece, common] = powers[i];
    piece->ideal = unchecked_power(orders[i], piece->ideal, common);
    for (Term& term : piece->column) {
      term.second /= common;
    }
  }
}

/// Adds T = (1, t, r) and its conjugate, whose product is (t). Part j is (t)^mu times the alpha-th
/// power of T if on_side[j], and of the conjugate otherwise.
void add_conjugate_pieces(const Integer& t, const Integer& r, const std::vector<LocalPart>& parts,
                          const std::vector<bool>& on_side, SolvedBlock& solved) {
  for (const bool side : {true, false}) {
    Exponents column;
    for (std::size_t j = 0; j < parts.size(); ++j) {
      const std::uint64_t exponent = parts[j].mu + (on_side[j] == side ? parts[j].alpha : 0);
      if (exponent != 0) {
        if (column.empty()) {
          column.reserve(std::min<std::size_t>(parts.size() - j, 8));
        }
        column.emplace_back(parts[j].input, exponent);
      }
    }
    if (!column.empty()) {
      solved.pieces.push_back(
          {Unchecked::reduced_ideal(1, t, side ? r : Integer(-r)), std::move(column), false});
    }
  }
}

/// For q coprime to D, where r is the b of a part with alpha > 0. Every prime of q splits, and each
/// b is r or −r at each prime power: gcd(q, (b − r)/2) collects the primes where it is r.
void solve_split_primes(const Integer& q, const Integer& r, const std::vector<LocalPart>& parts,
                        const Run& run, SolvedBlock& solved) {
  std::vector<bool> on_side(parts.size());
  std::vector<Integer> agreements;  // stays empty while every gcd is 1 or q
  Integer gap;
  for (std::size_t j = 0; j < parts.size(); ++j) {
    if (parts[j].alpha == 0) {
      continue;
    }
    gap = (parts[j].b() - r) >> 1;
    reduce_modulo(gap, q);
    on_side[j] = gap == 0;
    gap += r;
    if (!on_side[j] && !divides(q, gap)) {
      agreements.resize(parts.size());
      agreements[j] = gcd_of(q, gap - r);
    }
  }
  if (agreements.empty()) {
    add_conjugate_pieces(q, r, parts, on_side, solved);
    return;
  }

  agreements.push_back(q);
  const CoprimeBase cut = coprime_base(std::move(agreements), run);
  std::vector<std::vector<bool>> sides(cut.base.size(), on_side);
  for (std::size_t j = 0; j < parts.size(); ++j) {
    for (const Term& term : cut.rows[j]) {
      sides[term.first][j] = true;
    }
  }
  std::vector<Integer> moduli;
  for (const Integer& t : cut.base) {
    moduli.emplace_back(t << 1);
  }
  const std::vector<Integer> roots = residues_of(r, moduli, run);
  for (std::size_t i = 0; i < cut.base.size(); ++i) {
    add_conjugate_pieces(cut.base[i], roots[i], parts, sides[i], solved);
  }
}

}  // namespace

SolvedBlock solve_block(const Order& order, Block block, const Run& run) {
  assert(block.q > 1 && !block.parts.empty());
  const Order& local = block.short_order ? *block.short_order : order;
  const std::vector<LocalPart>& parts = block.parts;
  SolvedBlock solved;
  const auto rooted =
      std::find_if(parts.begin(), parts.end(), [](const LocalPart& p) { return p.alpha != 0; });
  if (rooted == parts.end()) {
    // Every part is a power of the invertible ideal (q).
    Exponents column;
    for (const LocalPart& part : parts) {
      column.emplace_back(part.input, part.mu);
    }
    solved.pieces.push_back({Unchecked::ideal(block.q, 1, is_odd(local.discriminant()) ? 1 : 0),
                             std::move(column), false});
    raise_pieces(local, solved.pieces, run);
    return solved;
  }

  for (const LocalPart& part : parts) {
    prefetch(part.b());
  }
  Integer q = std::move(block.q);
  const Integer dividing = take_supported_part(q, local.discriminant());
  if (!is_one(dividing)) {
    solve_discriminant_primes(local, dividing, parts, run, solved);
  }
  if (!is_one(q) && parts.size() == 1 && rooted->mu == 0 && rooted->alpha == 1) {
    // The usual block, of primes that one input has to itself.
    solved.pieces.push_back(
        {Unchecked::reduced_ideal(1, std::move(q), rooted->b()), {{rooted->input, 1}}, false});
  } else if (!is_one(q)) {
    // A short r keeps one long b from being subtracted from many short ones.
    solve_split_primes(q, Unchecked::reduced_ideal(1, q, rooted->b()).b(), parts, run, solved);
    raise_pieces(local, solved.pieces, run);
  }
  return solved;
}

}  // namespace qrefine::optimized
