#pragma once

#include "qrefine/optimized/form.hpp"

namespace qrefine::optimized {

/// Throws "bad_discriminant".
inline Order order_of(const Form& form) { return Order(discriminant(form)); }

/// Multiplies `matrix` on the right by that of the step f ↦ f(−Y, X + tY).
void append_step(Substitution& matrix, const Integer& t);

/// First `left`, then `right`: the product of the matrices.
Substitution operator*(const Substitution& left, const Substitution& right);

/// Reduces forms of one discriminant in place, and keeps its scratch space between them.
class Reducer {
 public:
  explicit Reducer(const Order& order);

  /// ⌊√D⌋, or 0 if D < 0.
  const Integer& root() const { return root_; }

  bool is_reduced(const Form& form);

  /// `matrix`, if given, must be the identity, and becomes that of the reduction.
  void reduce(Form& form, Substitution* matrix = nullptr);

 private:
  void normalize(Form& form);

  Integer root_;
  Integer t_;
  Integer scratch_;
};

}  // namespace qrefine::optimized
