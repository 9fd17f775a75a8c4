// From pieces to the least base: each is raised to the gcd of its column, and those with equal
// columns are multiplied.

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>

#include "fields/ideals/ideal.hpp"
#include "fields/ideals/order.hpp"
#include "fields/ideals/polynomial_ideals.hpp"
#include "fields/refine/blocks.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/ranking.hpp"

namespace qrefine::optimized::fields {
namespace {

class Assembly {
 public:
  Assembly(const Order& old, const std::vector<Input>& inputs)
      : old_(old), order_(old), inputs_(inputs) {}

  void find_pieces(const Run& run, std::size_t bits) {
    Pieces found = cut_into_pieces(old_, inputs_, run);
    pieces_ = std::move(found.pieces);
    std::vector<std::vector<Piece>> solved(found.singular.size());
    Stage stage(run, "orders", solved.size());
    run.for_each(0, solved.size(), bits, [&](std::size_t j) {
      solved[j] = solve_by_lattices(old_, inputs_, found.singular[j]);
      stage.advance(1);
    });
    for (std::vector<Piece>& some : solved) {
      if (const Order& local = some[0].ideal->order(); local != old_) {
        order_ = coprime_join(order_, local);
      }
      std::move(some.begin(), some.end(), std::back_inserter(pieces_));
    }
    stage.finish();
  }

  Refinement finish(const Run& run, std::size_t bits) {
    group();
    const std::size_t count = starts_.size() - 1;
    std::vector<std::optional<Ideal>> base(count);
    std::vector<Integer> indices(count);
    Stage stage(run, "base", count);
    run.for_each(0, count, bits, [&](std::size_t j) {
      base[j] = product_of_pieces(starts_[j], starts_[j + 1]);
      indices[j] = index(*base[j]);
      stage.advance(1);
    });
    const std::vector<std::size_t> ranking = ranking_above_one(
        count, [&](std::size_t j) -> const Integer& { return indices[j]; },
        [&](std::size_t i, std::size_t j) { return is_written_before(*base[i], *base[j]); });

    Refinement result{order_, index(order_, old_), {}, std::vector<Exponents>(inputs_.size()), {}};
    result.base.reserve(count);
    for (const std::size_t j : ranking) {
      std::uint64_t& total = result.totals.emplace_back(0);
      for (const auto& [input, exponent] : pieces_[sorted_[starts_[j]]].column) {
        result.exponents[input].emplace_back(result.base.size(), exponent);
        total += exponent;
      }
      result.base.push_back(std::move(*base[j]));
    }
    stage.finish();
    return result;
  }

 private:
  void group() {
    for (Piece& piece : pieces_) {
      std::uint64_t& common = powers_.emplace_back(0);
      for (const auto& term : piece.column) {
        common = std::gcd(common, term.second);
      }
      for (auto& term : piece.column) {
        term.second /= common;
      }
    }
    sorted_.resize(pieces_.size());
    std::iota(sorted_.begin(), sorted_.end(), 0);
    std::sort(sorted_.begin(), sorted_.end(),
              [&](std::size_t i, std::size_t j) { return pieces_[i].column < pieces_[j].column; });
    for (std::size_t k = 0; k < sorted_.size(); ++k) {
      if (k == 0 || pieces_[sorted_[k]].column != pieces_[sorted_[k - 1]].column) {
        starts_.push_back(k);
      }
    }
    starts_.push_back(sorted_.size());
  }

  Ideal lifted(const Piece& piece) const {
    if (piece.ideal) {
      return extended(*piece.ideal, order_);
    }
    if (piece.polynomial.empty()) {
      return extended(part_of(old_, inputs_[piece.column[0].first], piece.integer), order_);
    }
    return polynomial_ideal(order_, piece.integer, {piece.polynomial});
  }

  Ideal product_of_pieces(std::size_t begin, std::size_t end) const {
    if (end - begin > 1) {
      const std::size_t middle = begin + (end - begin) / 2;
      return product(product_of_pieces(begin, middle), product_of_pieces(middle, end));
    }
    const std::size_t j = sorted_[begin];
    Ideal ideal = lifted(pieces_[j]);
    return powers_[j] == 1 ? std::move(ideal) : power(ideal, static_cast<long>(powers_[j]));
  }

  const Order& old_;
  Order order_;
  const std::vector<Input>& inputs_;
  std::vector<Piece> pieces_;
  std::vector<std::uint64_t> powers_;  ///< For each piece, the gcd that its column had.
  std::vector<std::size_t> sorted_;    ///< The pieces by column.
  std::vector<std::size_t> starts_;    ///< Where in that list each column starts, and its end.
};

}  // namespace

Refinement refine(const Order& order, const std::vector<Ideal>& ideals, const Options& options) {
  std::vector<Input> inputs;
  inputs.reserve(ideals.size());
  std::size_t bits = 0;
  for (const Ideal& ideal : ideals) {
    require_order(ideal, order);
    inputs.push_back({minimum(ideal), Access::rows(ideal), true});
    bits += bit_count(minimum(ideal)) * order.field().degree();
  }
  std::optional<Refinement> result;
  Run::start(options, bits, [&](const Run& run) {
    Assembly assembly(order, inputs);
    assembly.find_pieces(run, bits);
    result = assembly.finish(run, bits);
  });
  return std::move(*result);
}

}  // namespace qrefine::optimized::fields
