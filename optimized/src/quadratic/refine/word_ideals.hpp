#pragma once

#include <optional>
#include <span>

#include "integers/words.hpp"
#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

struct WordIdeal {
  Word m;
  Word a;
  Word b;

  friend bool operator==(const WordIdeal&, const WordIdeal&) = default;
};

/// The scan's domain for ideals in machine words. |D| < 2⁶³, and the inputs have norms below 2⁶².
/// Every later ideal divides an input, so m·a and b fit a word, and a product of two such fits two.
class WordIdeals {
 public:
  using Value = WordIdeal;

  /// The domain after line (2). Nothing if a norm has more than `bits` ≤ 62 bits, or D is too long.
  static std::optional<WordIdeals> holding(const Order& order, std::span<const Ideal> ideals,
                                           std::size_t bits);

  Integer discriminant() const { return discriminant_; }
  Integer total_lift() const { return total_lift_; }

  /// An input, in the current order.
  WordIdeal load(const Ideal& ideal) const;
  static Ideal unload(const WordIdeal& ideal);

  static bool is_unit(const WordIdeal& x) { return x.a == 1 && x.m == 1; }
  static bool less(const WordIdeal& x, const WordIdeal& y);
  static std::optional<WordIdeal> common(const WordIdeal& x, const WordIdeal& y);
  std::uint64_t remove(WordIdeal& x, const WordIdeal& g) const;
  std::optional<Word> enlarge(const WordIdeal& g);
  void lift(WordIdeal& x, Word d) const;

 private:
  explicit WordIdeals(Word discriminant) : discriminant_(discriminant) {}

  WordIdeal divide(const WordIdeal& x, const WordIdeal& g) const;

  Word discriminant_;
  Word total_lift_ = 1;
};

}  // namespace qrefine::optimized
