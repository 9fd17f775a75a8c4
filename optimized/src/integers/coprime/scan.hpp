#pragma once

// Algorithm 2.6 with a fixed choice of pairs: docs/algorithm.md, "The scan". Line numbers in
// brackets are those of the thesis, and the numbered shortcuts are those of that page.

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <memory_resource>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "integers/coprime/pieces.hpp"

namespace qrefine::optimized {

// A Domain is the arithmetic of a scan: WordIntegers, LongIntegers or WordIdeals. Each has a type
// Value that can be compared with ==, and these functions:
//
//   is_unit(x)
//   common(x, y)   the gcd, or nothing if x and y are coprime
//   remove(x, g)   divides x by the highest power of its divisor g, and returns the exponent
//   unload(x)      x as an integer or ideal of the answer

/// A domain of integers, which can test x against many pieces at once. `value_of` takes a PieceId.
///
///   first_divisor(x, pieces, value_of)   the place of one that divides x, or else their number;
///                                        it may pass over those that are costly to try
///   shared(x, pieces, value_of)          the gcd of x and their product, or nothing if that is 1
///   tests_by_product(count)              whether `shared` pays for so many
template <class Domain>
concept IntegerDomain = requires(Domain domain) {
  domain.tests_by_product(0);
};

/// A domain of ideals, whose order can grow.
///
///   enlarge(g)       moves to the multiplier ring of g, and returns the index if that is above 1
///   lift(x, index)   takes x along
template <class Domain>
concept IdealDomain = requires(Domain domain, typename Domain::Value g) {
  domain.enlarge(g);
};

/// Refines a few values. Call add for each input, then finish, and then read the base and the rows.
///
/// The list L of the algorithm is kept in two parts: the *base*, whose pieces are pairwise coprime,
/// and a stack of *waiting* pieces. A step compares the top waiting piece with the base. If it is
/// coprime to all of it, it joins the base. If not, it and one piece of the base are broken along
/// their gcd. Every input stays a power product of L, and between inputs no piece is waiting.
template <class Domain>
class Scan {
 public:
  using Value = typename Domain::Value;

  Scan(Domain& domain, std::size_t inputs) : domain_(domain), pieces_(4 * inputs, &memory_) {
    base_.reserve(2 * inputs);
    inputs_.reserve(inputs);
    waiting_.reserve(8);
  }

  /// Takes the next input. Gives up if the base outgrows `base_limit`, or if this input takes 64
  /// times as many steps. It then returns false, and the scan is of no more use.
  bool add(Value value, std::size_t base_limit = SIZE_MAX) {
    assert(waiting_.empty());
    inputs_.push_back(new_piece(std::move(value)));
    wait({without_base_divisors(inputs_.back()), 0, 0});
    for (std::size_t steps = 0; !waiting_.empty(); ++steps) {
      step();
      if (base_.size() > base_limit || steps / 64 >= base_limit) {
        return false;
      }
    }
    return true;
  }

  /// Numbers the base in the order of `less`.
  template <class Less>
  void finish(const Less& less) {
    assert(waiting_.empty());
    std::sort(base_.begin(), base_.end(),
              [&](PieceId x, PieceId y) { return less(pieces_[x], pieces_[y]); });
    for (std::size_t position = 0; position < base_.size(); ++position) {
      pieces_.set_position(base_[position], position);
    }
  }

  std::size_t base_size() const { return base_.size(); }

  /// Moves the base to the end of `list`.
  template <class List>
  void unload_base(List& list) {
    list.reserve(base_.size());
    for (const PieceId piece : base_) {
      list.push_back(Domain::unload(pieces_[piece]));
    }
  }

  /// The exponents of an input by ascending position, valid until the next call.
  std::span<const Term> row(std::size_t input) { return pieces_.row(inputs_[input]); }

 private:
  /// A piece that is known to be coprime to most of the base (shortcut 1). The exceptions are the
  /// place `next` and all places from `untested` on. That stays true while it waits, because the
  /// base changes only by growing at its end, or by replacing a piece with a divisor of it.
  struct Waiting {
    PieceId piece;
    std::size_t next;
    std::size_t untested;

    /// The exception that comes after `next`.
    std::size_t following() const { return std::max(next + 1, untested); }
  };

  PieceId new_piece(Value value) {
    return domain_.is_unit(value) ? unit_piece : pieces_.add(std::move(value));
  }

  void wait(const Waiting& waiting) {
    if (waiting.piece != unit_piece) {
      waiting_.push_back(waiting);
    }
  }

  /// Breaks a piece into the highest power of its divisor `factor` (shortcut 2) and a rest, and
  /// returns the rest.
  PieceId divide_out(PieceId piece, PieceId factor) {
    const std::uint64_t exponent = domain_.remove(pieces_[piece], pieces_[factor]);
    const PieceId rest = new_piece(std::move(pieces_[piece]));
    pieces_.record_break(piece, factor, exponent, rest);
    return rest;
  }

  /// Shortcut 4: divides by the pieces of the base that go into an integer, and returns the rest.
  PieceId without_base_divisors(PieceId piece) {
    if constexpr (IntegerDomain<Domain>) {
      for (std::size_t place = 0; place < base_.size() && piece != unit_piece; ++place) {
        place += Domain::first_divisor(pieces_[piece], std::span(base_).subspan(place),
                                       pieces_.values());
        if (place < base_.size()) {
          piece = divide_out(piece, base_[place]);
        }
      }
    }
    return piece;
  }

  void step() {
    Waiting top = waiting_.back();
    std::optional<Value> gcd = find_partner(top);
    if (gcd) {
      lift_until_invertible(*gcd);  // The top is still on the stack, so that it is lifted too.
    }
    waiting_.pop_back();
    if (gcd) {
      break_pair(top, std::move(*gcd));
    } else {
      base_.push_back(top.piece);
    }
  }

  /// Moves `x.next` to the first place of the base that is not coprime to x, and returns the gcd
  /// with the piece there. Nothing if there is no such place.
  std::optional<Value> find_partner(Waiting& x) {
    const Value& value = pieces_[x.piece];
    for (; x.next < base_.size(); x.next = x.following()) {
      if constexpr (IntegerDomain<Domain>) {
        if (x.next >= x.untested && domain_.tests_by_product(base_.size() - x.next)) {
          return find_partner_by_halving(value, x.next);
        }
      }
      if (auto gcd = domain_.common(value, pieces_[base_[x.next]])) {
        return gcd;
      }
    }
    return std::nullopt;
  }

  /// Shortcut 5, for all places from `place` on.
  std::optional<Value> find_partner_by_halving(const Value& value, std::size_t& place) {
    const auto gcd_with_next = [&](std::size_t count, const Value& x) {
      return count == 1
                 ? domain_.common(x, pieces_[base_[place]])
                 : domain_.shared(x, std::span(base_).subspan(place, count), pieces_.values());
    };
    // `gcd` is that of the value and the product of the `count` pieces from `place` on.
    std::size_t count = base_.size() - place;
    std::optional<Value> gcd = gcd_with_next(count, value);
    while (gcd && count > 1) {
      const std::size_t half = count / 2;
      if (std::optional<Value> lower = gcd_with_next(half, *gcd)) {
        gcd = std::move(lower);
        count = half;
      } else {
        place += half;
        count -= half;
      }
    }
    return gcd;
  }

  /// Lines (6) to (8): if the gcd is not invertible, all of L moves to its multiplier ring.
  void lift_until_invertible([[maybe_unused]] Value& gcd) {
    if constexpr (IdealDomain<Domain>) {
      if (const auto index = domain_.enlarge(gcd)) {
        domain_.lift(gcd, *index);
        for (const PieceId piece : base_) {
          domain_.lift(pieces_[piece], *index);
        }
        for (const Waiting& waiting : waiting_) {
          domain_.lift(pieces_[waiting.piece], *index);
        }
      }
    }
  }

  /// Line (10), for x and its partner y at the place `x.next`. They become gᵉ·x′ and gᶠ·y′, where g
  /// is their gcd. One divisor of y keeps the place of y, and the other pieces wait.
  void break_pair(const Waiting& x, Value gcd) {
    PieceId& y = base_[x.next];
    if (!(gcd == pieces_[y])) {
      const PieceId g = new_piece(std::move(gcd));
      if (const PieceId y_rest = divide_out(y, g); y_rest != unit_piece) {
        // x′ and y′ are coprime, as they divide x/g and y/g. And g can meet nothing but y′.
        y = y_rest;
        wait({divide_out(x.piece, g), x.following(), x.untested});
        wait({g, x.next, base_.size()});
        return;
      }
      y = g;
    }
    // The place holds g, with which x′ may still have a factor in common.
    wait({divide_out(x.piece, y), x.next, x.untested});
  }

  Domain& domain_;
  std::array<std::byte, 8192> buffer_;  ///< A tiny problem never goes to the heap for its lists.
  std::pmr::monotonic_buffer_resource memory_{buffer_.data(), buffer_.size(),
                                              std::pmr::new_delete_resource()};
  Pieces<Value> pieces_;
  std::pmr::vector<PieceId> inputs_{&memory_};
  std::pmr::vector<PieceId> base_{&memory_};
  std::pmr::vector<Waiting> waiting_{&memory_};
};

/// Fills the `exponents` and `totals` of a result from a finished scan.
template <class Domain, class Result>
void copy_exponents(Scan<Domain>& scan, std::size_t inputs, Result& result) {
  result.totals.resize(scan.base_size());
  result.exponents.reserve(inputs);
  for (std::size_t i = 0; i < inputs; ++i) {
    const std::span<const Term> row = scan.row(i);
    result.exponents.emplace_back(row.begin(), row.end());
    for (const auto& [position, exponent] : row) {
      result.totals[position] += exponent;
    }
  }
}

}  // namespace qrefine::optimized
