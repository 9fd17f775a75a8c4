#pragma once

#include <gmpxx.h>

namespace qrefine::reference {

using Integer = mpz_class;
using Rational = mpq_class;

/// The remainder in [0, |modulus|), as in §1.1. Throws `zero` if the modulus is 0.
Integer mod(const Integer& value, const Integer& modulus);

/// The q with value = q·modulus + mod(value, modulus). Throws `zero` if the modulus is 0.
Integer div(const Integer& value, const Integer& modulus);

/// Whether `value` is a multiple of `divisor`. Only 0 is a multiple of 0.
bool divides(const Integer& divisor, const Integer& value);

bool is_square(const Integer& value);

/// The fraction in lowest terms. Throws `zero` if the denominator is 0.
Rational fraction(const Integer& numerator, const Integer& denominator);

bool is_integer(const Rational& value);

}  // namespace qrefine::reference
