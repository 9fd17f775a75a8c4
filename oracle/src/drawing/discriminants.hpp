#pragma once

// Random discriminants. All obey the restrictions of the Source, or throw Misfit.

#include "drawing/source.hpp"
#include "protocol/values.hpp"

namespace qrefine::oracle {

/// Thrown while drawing if the restrictions rule out the case that has been begun.
struct Misfit {};

/// By the Baillie-PSW test, which no known composite passes. False for a negative number.
bool is_probable_prime(const Integer& n);

/// The least prime above n.
Integer next_prime(const Integer& n);

/// Whether the discriminant is fundamental, and a short trial division with a test for a prime
/// shows it.
bool is_plainly_fundamental(const Integer& discriminant);

/// Whether the restrictions leave a family free to give the order a conductor of its choice.
bool may_choose_conductor(const Source& source);

/// A discriminant of either sign with about `bits` bits. It need not be fundamental.
Integer draw_discriminant(Source& source, unsigned bits);

/// The sign 0 stands for either. The result is conductor² times a discriminant of that size.
Integer draw_discriminant_of_sign(Source& source, unsigned bits, int sign,
                                  const Integer& conductor = 1);

/// Of the given sign, and half of the time with a small conductor.
Integer draw_signed_discriminant(Source& source, unsigned bits, int sign);

/// The factor times a number of about `bits` bits.
Integer draw_multiple_discriminant(Source& source, unsigned bits, const Integer& factor);

/// An integer above 1: a product of small primes, or any number of about `bits` bits. If the
/// restrictions fix a discriminant with small primes in its conductor, a product of those.
Integer draw_conductor(Source& source, unsigned bits);

/// The bits left for a discriminant that is to be multiplied by conductor².
unsigned bits_beside(unsigned bits, const Integer& conductor);

}  // namespace qrefine::oracle
