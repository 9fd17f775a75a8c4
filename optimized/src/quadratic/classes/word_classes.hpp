#pragma once

// Ideal classes of an order with |D| ≤ 10¹², in machine words.

#include <cstdint>
#include <vector>

namespace qrefine::optimized {

/// The invertible ideal (1, a, b), with c = (b² − D)/4a. It is reduced if the form [a, b, c] is,
/// and then a, |b| ≤ 10⁶ and |c| < 2³⁸.
struct Representative {
  std::int64_t a, b, c;
};

class WordClasses {
 public:
  explicit WordClasses(std::int64_t discriminant);

  bool is_real() const { return discriminant_ > 0; }

  // All ideals that these take and return are reduced.

  Representative one() const { return reduced(with_norm(1, discriminant_ & 1)); }

  /// Fastest if `left` has the smaller norm.
  Representative multiply(const Representative& left, const Representative& right) const;

  Representative power(Representative base, std::uint64_t exponent) const;

  /// For D > 0. Its iterates are all the reduced ideals of the class.
  Representative neighbour(const Representative& ideal) const;

  /// Ideals that generate the Picard group, those over small primes first.
  std::vector<Representative> generators() const;

 private:
  Representative with_norm(std::int64_t a, std::int64_t b) const {
    return {a, b, (b * b - discriminant_) / (4 * a)};
  }
  Representative normalized(Representative ideal) const;
  Representative reduced(Representative ideal) const;

  std::int64_t discriminant_;
  std::int64_t root_;  // ⌊√D⌋, or 0 if D < 0.
};

}  // namespace qrefine::optimized
