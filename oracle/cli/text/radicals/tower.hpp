#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

#include "text/radicals/flint.hpp"

namespace qrefine::oracle::radicals {

/// The most that a field's degree times that of a root to adjoin may be.
inline constexpr slong most_algebra_dimension = 512;

/// A subfield Q(θ) of C that grows by one root at a time. A number is a polynomial in θ of lower
/// degree than the field's. Every member may throw "limit".
class Tower {
 public:
  /// Q, with θ = 0.
  Tower();

  /// The minimal polynomial of θ, which is an algebraic integer.
  const Polynomial& polynomial() const { return polynomial_; }

  /// Keeps a number for `kept`, which gives it in terms of the θ of that time.
  std::size_t keep(Polynomial number);
  const Polynomial& kept(std::size_t place) const { return kept_[place]; }
  void forget(std::size_t place) { kept_[place] = {}; }

  Polynomial multiply(const Polynomial& left, const Polynomial& right) const;

  /// Throws "zero" for a negative power of 0.
  Polynomial power(Polynomial base, mpz_class exponent) const;

  bool is_negative_real(const Polynomial& number) const;

  /// The p-th root of a number other than 0, with its argument in (−π/p, π/p]. This may change θ,
  /// and so outdates all numbers that are not kept.
  Polynomial adjoin_root(const Polynomial& radicand, slong p);

 private:
  /// With t the p-th root of the radicand, the new θ is t·θ if `shift` < 0, and otherwise
  /// t + shift·θ.
  struct Step {
    Polynomial radicand;  ///< With integer coefficients.
    bool is_negative;
    slong p;
    slong shift;
  };

  Ball generator(slong bits) const;
  static Ball next_generator(const Step& step, const Ball& theta, slong bits);
  Polynomial vanishing_factor(const Polynomial& multiple, const Step& step) const;

  Polynomial polynomial_;
  std::vector<Step> steps_;
  std::vector<Polynomial> kept_;
};

}  // namespace qrefine::oracle::radicals
