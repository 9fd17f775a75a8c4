// docs/class-groups.md derives both bounds.

#include "quadratic/classes/class_bounds.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numbers>
#include <vector>

#include "integers/flint_integer.hpp"

#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

/// For D > 0 the formulas give hR. The narrow class number times its period is twice that.
double per_period(const Classes& classes) {
  return (classes.is_narrow() ? 2 : 1) / (classes.period() * (1 - 1e-6));
}

/// Counts the invertible ideals (1, a, b) by the factors of a, as their number is multiplicative.
class IdealCounter {
 public:
  /// Primes above `known`, which is at least √bound, count as split.
  IdealCounter(DoubleWord discriminant, Word bound, Word known)
      : discriminant_(discriminant), primes_(primes_up_to(bound)) {
    for (std::size_t i = 0; i < primes_.size() && prime(i) <= known; ++i) {
      sums_.push_back(sums_.back() + ideals_of_norm(discriminant, prime(i), 1));
    }
  }

  /// Those with a ≤ n, where a has no prime before number `first`.
  Word count(Word n, std::size_t first = 0) const {
    Word total = 1;
    std::size_t i = first;
    for (; i < primes_.size() && prime(i) * prime(i) <= n; ++i) {
      const Word p = prime(i);
      const Word once = sums_[i + 1] - sums_[i];
      const bool is_regular = once == 2 || discriminant_ % p != 0;
      int exponent = 1;
      for (Word rest = n / p; rest > 0; rest /= p, ++exponent) {
        if (const Word ideals = is_regular ? once : ideals_of_norm(discriminant_, p, exponent)) {
          total += ideals * count(rest, i + 1);
        }
      }
    }
    if (i == primes_.size() || prime(i) > n) {
      return total;
    }
    const auto end = std::upper_bound(primes_.begin(), primes_.end(), static_cast<mp_limb_t>(n));
    return total + over_first(end - primes_.begin()) - over_first(i);
  }

 private:
  Word prime(std::size_t i) const { return static_cast<Word>(primes_[i]); }

  Word over_first(std::size_t count) const {
    const std::size_t known = std::min(count, sums_.size() - 1);
    return sums_[known] + 2 * static_cast<Word>(count - known);
  }

  DoubleWord discriminant_;
  std::span<const mp_limb_t> primes_;
  std::vector<Word> sums_ = {0};  ///< The ideals of prime norm, over the first i primes.
};

}  // namespace

std::span<const mp_limb_t> primes_up_to(Word bound) {
  free_caches_at_thread_exit();
  // Fewer than 1.26·x/log x primes lie below x.
  const double x = static_cast<double>(std::max<Word>(bound, 17));
  const auto most = static_cast<std::size_t>(1.26 * x / std::log(x));
  const mp_limb_t* primes = n_primes_arr_readonly(most);
  return {primes, std::upper_bound(primes, primes + most, static_cast<mp_limb_t>(bound))};
}

int splitting(DoubleWord discriminant, Word prime) {
  if (prime == 2) {
    return (discriminant & 1) == 0 ? 0 : (discriminant & 7) == 1 ? 1 : -1;
  }
  return n_jacobi(word_residue(discriminant, prime), prime);
}

Word norm_bound(DoubleWord discriminant) {
  return std::lround(std::sqrt(std::abs(static_cast<double>(discriminant)) / 3));
}

ClassEstimate estimate_class_number(const Classes& classes) {
  const DoubleWord discriminant = classes.forms().discriminant();
  const double size = std::abs(static_cast<double>(discriminant));
  // The length that balances this sum against the search that follows it.
  const double y = std::max(size > 1e12 ? 16384 : 64.0, 3 * std::pow(size, 0.2));
  const double x = y / 4;
  const double log_4 = std::log(4);
  double sum = 0;
  for (const mp_limb_t prime : primes_up_to(static_cast<Word>(y))) {
    const auto p = static_cast<double>(prime);
    const int symbol = splitting(discriminant, static_cast<Word>(prime));
    double n = p;
    for (int k = 1, sign = symbol; n <= y; ++k, sign *= symbol, n *= p) {
      sum += sign / (k * n) * (n <= x ? 1 : std::log(y / n) / log_4);
    }
  }
  const auto decay = [](double n) { return 1 / (std::sqrt(n) * std::log(n)); };
  const double error =
      (2 * std::log(size) + 4) * (decay(x) + decay(y)) / log_4 + (2 * std::log2(size) + 2) / x;
  assert(size <= 1e12 || 2 * error < 0.65);
  const double value = std::exp(sum) * std::sqrt(size) *
                       (discriminant < 0 ? std::numbers::inv_pi : per_period(classes) / 2);
  return {value, 1 / std::sqrt(y * std::log(y)), value * std::exp(error + 0.001)};
}

// Let D = p²ᵐ·d with the largest m for which d is a discriminant. Then the forms [pᵏ, b, c] with p
// prime to c have b = p^(k/2)·b′ if k ≤ 2m, and otherwise b = pᵐ·b′ with b′² − d = 4p^(k − 2m)·c.
Word ideals_of_norm(DoubleWord discriminant, Word prime, int exponent) {
  int symbol = splitting(discriminant, prime);
  int m = 0;
  for (; symbol == 0 && discriminant % (DoubleWord{prime} * prime) == 0 &&
         ((discriminant / prime / prime) & 3) < 2;
       ++m) {
    discriminant /= DoubleWord{prime} * prime;
    symbol = splitting(discriminant, prime);
  }
  const auto power = [&](int e) { return static_cast<Word>(n_pow(prime, e)); };
  if (exponent < 2 * m) {
    return exponent % 2 == 1 ? 0 : power(exponent / 2 - 1) * (prime - 1);
  }
  if (exponent == 2 * m) {
    return power(m - 1) * (prime - 1 - symbol);
  }
  if (symbol == 1) {
    return m == 0 ? 2 : 2 * power(m - 1) * (prime - 1);
  }
  return symbol == 0 && exponent == 2 * m + 1 ? power(m) : 0;
}

double count_class_bound(const Classes& classes, bool is_hasty) {
  const DoubleWord discriminant = classes.forms().discriminant();
  const Word bound = norm_bound(discriminant);
  assert(bound < 1'000'000);
  const IdealCounter counter(discriminant, bound,
                             is_hasty ? std::max<Word>(bound / 32, 1000) : bound);
  if (discriminant < 0) {
    return static_cast<double>(counter.count(bound));
  }
  // hR ≤ Σ arcosh(N/a) over the ideals, which is the integral of count(N/cosh t) over t > 0. The
  // integrand falls, so a sum over the left ends of steps is above it.
  const double reach = std::sqrt(static_cast<double>(discriminant) / 3) * (1 + 1e-9);
  double sum = 0;
  for (int quarters = 0; reach >= std::cosh(quarters / 4.0); ++quarters) {
    sum += static_cast<double>(counter.count(static_cast<Word>(reach / std::cosh(quarters / 4.0))));
  }
  return sum / 4 * per_period(classes);
}

}  // namespace qrefine::optimized
