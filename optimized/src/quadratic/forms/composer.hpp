#pragma once

#include "quadratic/forms/partial_euclid.hpp"
#include "quadratic/forms/reducer.hpp"

namespace qrefine::optimized {

/// Composes forms of one discriminant by Shanks's NUCOMP, which reduces the product while its
/// numbers are still half as long. It keeps its scratch space between calls.
class Composer {
 public:
  explicit Composer(const Order& order) : reducer_(order) {}

  /// The result is reduced, and may be one of the factors. These need not be reduced.
  void compose(Form& result, const Form& left, const Form& right);

 private:
  void multiply_ideals(const Form& first, const Form& second);
  void shorten_product(Form& result);

  Reducer reducer_;
  PartialEuclid euclid_;
  // The product is h(uX + kY, Y)/u.
  Form h_;
  Integer u_, k_;
  Integer g_, n_, x_, w_;
};

}  // namespace qrefine::optimized
