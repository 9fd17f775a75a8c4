#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <span>
#include <utility>
#include <vector>

#include "integers/coprime/sparse_rows.hpp"

namespace qrefine::optimized {

/// Names a piece, for as long as its Pieces live.
using PieceId = std::size_t;

/// The piece 1, which is not stored.
inline constexpr PieceId unit_piece = -1;

/// Every value that has come up in a scan, and what became of it. A piece is either whole, or was
/// broken into factor^exponent·rest. So no exponents are kept up to date during the scan: at its
/// end the whole pieces are the base, and the breaks below an input spell out its row.
template <class Value>
class Pieces {
 public:
  Pieces(std::size_t expected, std::pmr::memory_resource* memory) : pieces_(memory), row_(memory) {
    pieces_.reserve(expected);
    row_.reserve(8);
  }

  /// Spoils the references that operator[] has given.
  PieceId add(Value value) {
    pieces_.push_back({std::move(value)});
    return pieces_.size() - 1;
  }

  /// The value of a whole piece.
  Value& operator[](PieceId piece) {
    assert(is_whole(piece));
    return pieces_[piece].value;
  }

  /// A function from a PieceId to its value, valid until the next add.
  auto values() const {
    return [pieces = pieces_.data()](PieceId piece) -> const Value& { return pieces[piece].value; };
  }

  /// Notes that a whole piece is factor^exponent·rest. Only `rest` may be the unit.
  void record_break(PieceId piece, PieceId factor, std::uint64_t exponent, PieceId rest) {
    assert(is_whole(piece) && is_whole(factor) && factor != piece && exponent > 0);
    pieces_[piece].factor = factor;
    pieces_[piece].exponent = exponent;
    pieces_[piece].rest = rest;
  }

  void set_position(PieceId piece, std::size_t position) { pieces_[piece].position = position; }

  /// A piece as a power product of whole ones, which must all have their positions, by ascending
  /// position. Valid until the next call.
  std::span<const Term> row(PieceId piece) {
    row_.clear();
    append_terms(piece, 1);
    std::sort(row_.begin(), row_.end());
    std::size_t size = 0;
    for (const Term& term : row_) {
      if (size > 0 && row_[size - 1].first == term.first) {
        row_[size - 1].second += term.second;
      } else {
        row_[size++] = term;
      }
    }
    return {row_.data(), size};
  }

 private:
  struct Entry {
    Value value;
    PieceId factor = unit_piece;
    std::uint64_t exponent = 0;
    PieceId rest = unit_piece;
    std::size_t position = SIZE_MAX;
  };

  bool is_whole(PieceId piece) const { return pieces_[piece].factor == unit_piece; }

  /// Each term stands for a proper factor, so a piece of n bits has at most n of them.
  void append_terms(PieceId piece, std::uint64_t exponent) {
    for (; piece != unit_piece; piece = pieces_[piece].rest) {
      const Entry& entry = pieces_[piece];
      if (is_whole(piece)) {
        assert(entry.position != SIZE_MAX);
        row_.emplace_back(entry.position, exponent);
      } else {
        append_terms(entry.factor, exponent * entry.exponent);
      }
    }
  }

  std::pmr::vector<Entry> pieces_;
  std::pmr::vector<Term> row_;
};

}  // namespace qrefine::optimized
