#pragma once

// Cutting numbers along sets of primes, without knowing the primes.

#include <span>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

/// Divides n > 0 by its largest divisor made of primes of `primes`, and returns that divisor.
/// `primes` matters only modulo n.
Integer take_supported_part(Integer& n, const Integer& primes);

/// A number above 1 whose primes are among those of numbers[0] and form whole elements of the
/// coprime base of `numbers`. They are at most about half of numbers[0], or one element.
Integer narrow_support(std::span<const Integer> numbers);

}  // namespace qrefine::optimized
