#pragma once

// All that the reference asks of FLINT and Arb. A polynomial lists its coefficients, constant
// first.

#include <cstddef>
#include <utility>
#include <vector>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

/// The least degree of an irreducible factor of a monic polynomial of positive degree.
std::size_t least_factor_degree(const std::vector<Integer>& polynomial);

/// Real and imaginary parts near those of each root of a squarefree polynomial, with about
/// `precision` right bits. A real root gets the imaginary part 0. The caller proves what it needs.
std::vector<std::pair<Rational, Rational>> approximate_roots(const std::vector<Integer>& polynomial,
                                                             long precision);

/// The proved primes whose square divides n ≠ 0, ascending. Throws `limit` if n is too hard to
/// factor: the search is for primes of up to about 40 bits, in a cofactor of up to 1024 bits.
std::vector<Integer> repeated_primes(const Integer& n);

}  // namespace qrefine::reference
