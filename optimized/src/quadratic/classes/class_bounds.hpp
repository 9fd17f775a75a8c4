#pragma once

// What is known of a class number before any class is. The bounds need only be within a factor of
// 2: a subgroup of more than half the bound is the whole group.

#include <span>

#include "quadratic/forms/giant_steps.hpp"

namespace qrefine::optimized {

/// The primes up to the bound, until the next call.
std::span<const mp_limb_t> primes_up_to(Word bound);

/// The Kronecker symbol (D/p), for a prime p.
int splitting(DoubleWord discriminant, Word prime);

/// ⌊√(|D|/3)⌋, or 1 more. Every class holds an ideal of at most this norm.
Word norm_bound(DoubleWord discriminant);

/// From the class number formula and a part of the Euler product.
struct ClassEstimate {
  double value;
  double relative_error;  ///< The usual one, which is no bound.
  /// Under GRH the class number is at most this, and if |D| > 10¹² more than half of it.
  double bound_under_grh;
};

ClassEstimate estimate_class_number(const Classes& classes);

/// The number of invertible ideals (1, pᵏ, b), for k ≥ 1.
Word ideals_of_norm(DoubleWord discriminant, Word prime, int exponent);

/// An upper bound on the class number that assumes nothing, for |D| ≤ 10¹². It is typically 1.2
/// times too large. `is_hasty` takes the larger primes for split, which makes that 1.6.
double count_class_bound(const Classes& classes, bool is_hasty);

}  // namespace qrefine::optimized
