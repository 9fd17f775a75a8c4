#pragma once

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

/// A closed interval that holds a real number. Each function returns one that holds its result.
struct Interval {
  Rational low;
  Rational high;

  Rational width() const { return high - low; }
  Rational middle() const { return (low + high) / 2; }
  bool holds_zero() const { return low <= 0 && high >= 0; }
};

Interval operator+(const Interval& left, const Interval& right);
Interval operator-(const Interval& left, const Interval& right);
Interval operator*(const Interval& left, const Interval& right);
Interval operator*(const Rational& factor, const Interval& interval);

/// The divisor must not hold 0.
Interval operator/(const Interval& dividend, const Interval& divisor);

Interval square(const Interval& interval);

/// The largest absolute value in the interval.
Rational magnitude(const Interval& interval);

Rational power_of_two(long exponent);

// These round outwards, to `precision` bits.
Interval rounded(const Interval& interval, long precision);
Interval pi(long precision);
Interval square_root(const Integer& radicand, long precision);
Interval logarithm(const Interval& positive, long precision);
Interval arc_tangent(const Interval& interval, long precision);

/// A fraction of least denominator in the interval.
Rational simplest_fraction(Interval interval);

}  // namespace qrefine::reference
