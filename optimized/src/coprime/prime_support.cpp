#include "coprime/prime_support.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {
namespace {

/// Euclid's algorithm on the exponents of x > 1 and y, whose primes are among those of x. Returns a
/// number that has some primes of x but not all, or nothing if both are powers of one number.
std::optional<Integer> separate_primes(Integer x, Integer y) {
  while (!is_one(y)) {
    if (y < x) {
      swap(x, y);
    }
    // power ≤ y. If it does not divide y, it is ahead of y at one prime and behind at another.
    const Integer power = raised(x, std::max<std::size_t>(1, (bit_count(y) - 1) / bit_count(x)));
    const Integer common = gcd(power, y);
    divide_exactly(y, common);
    if (common != power) {
      return y;
    }
  }
  return std::nullopt;
}

}  // namespace

Integer take_supported_part(Integer& n, const Integer& primes) {
  Integer part = gcd(n, primes);
  if (is_one(part)) {
    return part;
  }
  divide_exactly(n, part);
  // Each round doubles the exponents taken so far, or exhausts the prime.
  Integer more;
  while (!is_one(n)) {
    mpz_gcd(raw(more), raw(n), raw(part));
    if (is_one(more)) {
      break;
    }
    divide_exactly(n, more);
    part *= more;
  }
  return part;
}

Integer narrow_support(std::span<const Integer> numbers) {
  Integer support = numbers.front();
  const std::size_t goal = bit_count(support) / 2;
  for (std::size_t i = 1; i < numbers.size() && bit_count(support) > goal;) {
    Integer other = numbers[i];
    if (const auto some = separate_primes(support, take_supported_part(other, support))) {
      Integer part = take_supported_part(support, *some);
      if (part > support) {
        support = std::move(part);
      }
    } else {
      ++i;
    }
  }
  return support;
}

}  // namespace qrefine::optimized
