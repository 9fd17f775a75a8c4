#pragma once

// Ideal classes of an order with |D| ≤ 10¹², in machine words.

#include <cstdint>
#include <vector>

namespace qrefine::optimized {

/// The invertible ideal (1, a, b), with c = (b² − D)/4a. It is reduced if the form [a, b, c] is,
/// and then a, |b| ≤ 10⁶ and |c| < 2³⁸.
struct WordIdeal {
  std::int64_t a, b, c;
};

class WordIdeals {
 public:
  explicit WordIdeals(std::int64_t discriminant);

  bool is_real() const { return discriminant_ > 0; }

  // All ideals that these take and return are reduced.

  WordIdeal one() const { return reduced(with_norm(1, discriminant_ & 1)); }

  /// Fastest if `left` has the smaller norm.
  WordIdeal multiply(const WordIdeal& left, const WordIdeal& right) const;

  WordIdeal power(WordIdeal base, std::uint64_t exponent) const;

  /// For D > 0. Its iterates are all the reduced ideals of the class.
  WordIdeal neighbour(const WordIdeal& ideal) const;

  /// Ideals that generate the Picard group, those over small primes first.
  std::vector<WordIdeal> generators() const;

 private:
  WordIdeal with_norm(std::int64_t a, std::int64_t b) const {
    return {a, b, (b * b - discriminant_) / (4 * a)};
  }
  WordIdeal normalized(WordIdeal ideal) const;
  WordIdeal reduced(WordIdeal ideal) const;

  std::int64_t discriminant_;
  std::int64_t root_;  // ⌊√D⌋, or 0 if D < 0.
};

}  // namespace qrefine::optimized
