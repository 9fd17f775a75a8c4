#include "integers/coprime/prime_support.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "integers/short_gcd.hpp"
#include "integers/trees/long_arithmetic.hpp"

namespace qrefine::optimized {
namespace {

double binary_logarithm(const Integer& n) {
  long exponent = 0;
  const double mantissa = mpz_get_d_2exp(&exponent, raw(n));
  return std::log2(mantissa) + static_cast<double>(exponent);
}

/// The e that makes gᵉ look like n > 0 in floating point, for g > 1. Only a guess.
std::optional<std::uint64_t> likely_exponent(const Integer& n, const Integer& g) {
  assert(n > 0 && g > 1);
  const double ratio = binary_logarithm(n) / binary_logarithm(g);
  if (std::abs(ratio - std::round(ratio)) < 1e-6) {
    return std::llround(ratio);
  }
  return std::nullopt;
}

/// mpz_remove, with the divisions that are faster at great lengths: first the powers of g².
std::uint64_t remove_by_squaring(Integer& n, const Integer& g) {
  if (limb_count(n) <= 800) {
    return mpz_remove(raw(n), raw(n), raw(g));
  }
  if (!divides(g, n)) {
    return 0;
  }
  divide_exactly(n, g);
  std::uint64_t exponent = 1 + 2 * remove_by_squaring(n, integer_product(g, g));
  if (divides(g, n)) {
    divide_exactly(n, g);
    ++exponent;
  }
  return exponent;
}

}  // namespace

std::uint64_t remove_powers(Integer& n, const Integer& g, const Tuning& tuning) {
  assert(g > 1 && divides(g, n));
  for (std::uint64_t exponent = 1; exponent <= tuning.low_exponent; ++exponent) {
    divide_exactly(n, g);
    if (!divides(g, n)) {
      return exponent;
    }
  }
  // Euclid's algorithm ends on an exact power, which is cheaper to guess and build than to divide.
  if (const auto guess = likely_exponent(n, g); guess && long_power(g, *guess, tuning) == n) {
    n = 1;
    return tuning.low_exponent + *guess;
  }
  return tuning.low_exponent + remove_by_squaring(n, g);
}

std::size_t private_percentage(std::span<const Integer> numbers, std::size_t bits) {
  assert(!numbers.empty() && std::is_sorted(numbers.begin(), numbers.end()));
  // The sample lies at even steps through the bits, but takes no number far above the average.
  const std::size_t step = bits / std::clamp<std::size_t>(numbers.size() / 32, 1, 6);
  std::vector<bool> sampled(numbers.size());
  Integer sample = 1;
  for (std::size_t i = 0, passed = step / 2; i < numbers.size(); ++i) {
    passed += bit_count(numbers[i]);
    const bool last =
        i + 1 == numbers.size() || bit_count(numbers[i + 1]) > 4 * bits / numbers.size();
    if (passed >= step || (last && is_one(sample))) {
      passed %= step;
      sampled[i] = true;
      sample *= numbers[i];
    }
    if (last) {
      break;
    }
  }
  Integer others = 1;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (!sampled[i]) {
      multiply_lazily(others, numbers[i], sample);
    }
  }
  const std::size_t sample_bits = bit_count(sample);
  take_supported_part(sample, others);
  return 100 * (bit_count(sample) - 1) / sample_bits;
}

Integer take_supported_part(Integer& n, const Integer& primes) {
  assert(n > 0);
  if (primes == 0) {
    return std::exchange(n, 1);
  }
  Integer part;
  set_gcd(part, n, primes);
  if (is_one(part)) {
    return part;
  }
  divide_exactly(n, part);
  // Each round doubles the exponents taken so far, or exhausts the prime.
  Integer more;
  while (!is_one(n)) {
    set_gcd(more, n, part);
    if (is_one(more)) {
      break;
    }
    divide_exactly(n, more);
    multiply_by(part, more);
  }
  return part;
}

}  // namespace qrefine::optimized
