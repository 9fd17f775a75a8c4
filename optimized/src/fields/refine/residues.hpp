#pragma once

// Polynomials modulo an integer q > 1 that need not be prime. A polynomial is a row, constant
// first.

#include "fields/ideals/hermite.hpp"

namespace qrefine::optimized::fields {

class Residues {
 public:
  explicit Residues(const Integer& q) : q_(q) {}

  /// 1, or else a proper divisor of q that some call has met. From then on results mean nothing.
  const Integer& divisor() const { return divisor_; }

  /// Replaces `monic`, whose coefficients lie in [0, q), by its monic gcd with any polynomial.
  void take_gcd(Row& monic, const Row& other);

  /// The quotient by a monic polynomial of no higher degree.
  Row quotient(Row dividend, const Row& monic) const;

  Row reduced(Row polynomial) const;

  /// The product of the irreducible factors of f modulo each prime of q. f is monic and reduced.
  Row radical(const Row& f);

 private:
  void divide(Row& row, const Row& monic) const;

  const Integer& q_;
  Integer divisor_ = 1;
  Integer inverse_;
  Row rest_;
};

}  // namespace qrefine::optimized::fields
