#include <algorithm>
#include <numeric>
#include <utility>

#include "integers/coprime/coprime_base.hpp"
#include "integers/coprime/prime_support.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"
#include "quadratic/refine/blocks.hpp"
#include "quadratic/refine/ideal_scan.hpp"

namespace qrefine::optimized {
namespace {

/// Adds the power of `ideal` that makes `column` primitive.
void add_piece(const Order& order, Ideal ideal, Exponents column, SolvedBlock& solved) {
  std::uint64_t common = 0;
  for (auto term = column.begin(); term != column.end() && common != 1; ++term) {
    common = std::gcd(common, term->second);
  }
  if (common != 1) {
    ideal = power(order, ideal, static_cast<unsigned long>(common));
    for (Term& term : column) {
      term.second /= common;
    }
  }
  solved.pieces.push_back({std::move(ideal), std::move(column), false});
}

/// Adds T = (1, t, r) and its conjugate, whose product is (t). Part j is (t)^mu times the alpha-th
/// power of T if on_side[j], and of the conjugate otherwise.
void add_conjugate_pieces(const Order& order, const Integer& t, const Integer& r,
                          const std::vector<LocalPart>& parts, const std::vector<bool>& on_side,
                          SolvedBlock& solved) {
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
      add_piece(order, Unchecked::reduced_ideal(1, t, side ? r : Integer(-r)), std::move(column),
                solved);
    }
  }
}

/// For q coprime to D, where r is the b of a part with alpha > 0. Every prime of q splits, and each
/// b is r or −r at each prime power: gcd(q, (b − r)/2) collects the primes where it is r.
void solve_split_primes(const Order& order, const Integer& q, const Integer& r,
                        const std::vector<LocalPart>& parts, const Run& run, SolvedBlock& solved) {
  std::vector<bool> on_side(parts.size());
  std::vector<Integer> agreements;  // stays empty while every gcd is 1 or q
  Integer gap;
  for (std::size_t j = 0; j < parts.size(); ++j) {
    if (parts[j].alpha == 0) {
      continue;
    }
    gap = (parts[j].b() - r) >> 1;
    on_side[j] = divides(q, gap);
    gap += r;
    if (!on_side[j] && !divides(q, gap)) {
      agreements.resize(parts.size());
      agreements[j] = gcd(q, gap - r);
    }
  }
  if (agreements.empty()) {
    add_conjugate_pieces(order, q, r, parts, on_side, solved);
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
    add_conjugate_pieces(order, cut.base[i], roots[i], parts, sides[i], solved);
  }
}

/// For q whose primes all divide D. Only here can a sum fail to be invertible.
void solve_discriminant_primes(const Order& order, const Integer& q,
                               const std::vector<LocalPart>& parts, const Run& run,
                               SolvedBlock& solved) {
  const Integer delta = is_odd(order.discriminant()) ? 1 : 0;
  std::vector<Ideal> ideals;
  ideals.reserve(parts.size());
  for (const LocalPart& part : parts) {
    ideals.push_back(Unchecked::reduced_ideal(raised(q, part.mu), raised(q, part.alpha),
                                              part.alpha == 0 ? delta : part.b()));
  }
  Refinement local = scan_ideals(order, ideals, run.tuning());
  solved.lift = std::move(local.lift);
  const std::size_t first = solved.pieces.size();
  for (Ideal& ideal : local.base) {
    solved.pieces.push_back({std::move(ideal), {}, true});
  }
  for (std::size_t j = 0; j < parts.size(); ++j) {
    for (const auto& [position, exponent] : local.exponents[j]) {
      solved.pieces[first + position].column.emplace_back(parts[j].input, exponent);
    }
  }
}

}  // namespace

SolvedBlock solve_block(const Order& order, const Block& block, const Run& run) {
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
    add_piece(local, Unchecked::ideal(block.q, 1, is_odd(local.discriminant()) ? 1 : 0),
              std::move(column), solved);
    return solved;
  }

  Integer q = block.q;
  const Integer dividing = take_supported_part(q, local.discriminant());
  if (!is_one(dividing)) {
    solve_discriminant_primes(local, dividing, parts, run, solved);
  }
  if (!is_one(q)) {
    // A short r keeps one long b from being subtracted from many short ones.
    solve_split_primes(local, q, Unchecked::reduced_ideal(1, q, rooted->b()).b(), parts, run,
                       solved);
  }
  return solved;
}

}  // namespace qrefine::optimized
