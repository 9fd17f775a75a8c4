#include "integers/interval.hpp"

#include <mpfr.h>

#include <algorithm>
#include <cassert>
#include <vector>

namespace qrefine::reference {
namespace {

using IncreasingFunction = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

/// While it lives, MPFR has its whole exponent range. Then the host's range and flags return.
class WholeRange {
 public:
  WholeRange() {
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
  }
  WholeRange(const WholeRange&) = delete;
  WholeRange& operator=(const WholeRange&) = delete;
  ~WholeRange() {
    mpfr_set_emin(least_);
    mpfr_set_emax(greatest_);
    mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
  }

 private:
  mpfr_exp_t least_ = mpfr_get_emin();
  mpfr_exp_t greatest_ = mpfr_get_emax();
  mpfr_flags_t flags_ = mpfr_flags_save();
};

Rational rounded_value(IncreasingFunction function, const Rational& argument, long precision,
                       mpfr_rnd_t direction) {
  const WholeRange range;
  mpfr_t value;
  mpfr_init2(value, precision);
  mpfr_set_q(value, argument.get_mpq_t(), direction);
  function(value, value, direction);
  Rational result;
  mpfr_get_q(result.get_mpq_t(), value);
  result.canonicalize();
  mpfr_clear(value);
  return result;
}

Interval image_under(IncreasingFunction function, const Interval& interval, long precision) {
  struct CacheOwner {
    ~CacheOwner() { mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE); }
  };
  thread_local const CacheOwner owner;  // MPFR keeps π and log 2 for each thread.
  return {rounded_value(function, interval.low, precision, MPFR_RNDD),
          rounded_value(function, interval.high, precision, MPFR_RNDU)};
}

}  // namespace

Interval operator+(const Interval& left, const Interval& right) {
  return {left.low + right.low, left.high + right.high};
}

Interval operator*(const Rational& factor, const Interval& interval) {
  const Rational first = factor * interval.low;
  const Rational second = factor * interval.high;
  return {std::min(first, second), std::max(first, second)};
}

Interval operator/(const Interval& dividend, const Interval& divisor) {
  assert(!divisor.holds_zero());
  const Interval first = Rational(1 / divisor.low) * dividend;
  const Interval second = Rational(1 / divisor.high) * dividend;
  return {std::min(first.low, second.low), std::max(first.high, second.high)};
}

Interval square_root(const Integer& radicand, long precision) {
  return image_under(mpfr_sqrt, {radicand, radicand}, precision);
}

Interval logarithm(const Interval& positive, long precision) {
  assert(positive.low > 0);
  return image_under(mpfr_log, positive, precision);
}

Interval arc_tangent(const Interval& interval, long precision) {
  return image_under(mpfr_atan, interval, precision);
}

// The continued fraction that both ends share, closed by the least integer that fits.
Rational simplest_fraction(Interval interval) {
  std::vector<Integer> quotients;
  for (;;) {
    const Integer ceiling = -div(-interval.low.get_num(), interval.low.get_den());
    if (ceiling <= interval.high) {
      Rational result = ceiling;
      for (; !quotients.empty(); quotients.pop_back()) {
        result = quotients.back() + 1 / result;
      }
      return result;
    }
    const Integer& floor = quotients.emplace_back(ceiling - 1);
    interval = {1 / (interval.high - floor), 1 / (interval.low - floor)};
  }
}

}  // namespace qrefine::reference
