#pragma once

// Ideals at the primes where an order equals Z[x]. There most ideals are (m, x − r), and nearly all
// hold a monic polynomial of a low degree d. Modulo that, an ideal is a lattice of rank d, and its
// Hermite basis takes about n·d products instead of n³.

#include "fields/ideals/access.hpp"

namespace qrefine::optimized::fields {

/// The ideal of an integer m > 0 and polynomials of degree at most n. m must be coprime to the
/// order's determinant. `hints` are further members of the ideal. Without any, some are sought.
Ideal polynomial_ideal(const Order& order, Integer m, Rows polynomials, Rows hints = {});

/// Where the order is Z[x], these rows of the Hermite basis generate the ideal: the first, and each
/// with another pivot than the one before. The result has their numerators, as polynomials.
Rows key_polynomials(const Ideal& ideal);

}  // namespace qrefine::optimized::fields
