#pragma once

// The scan on the absolute values of non-zero integers.

#include <functional>
#include <optional>
#include <span>

#include "coprime/scan.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/words.hpp"
#include "refine/tuning.hpp"

namespace qrefine::optimized {

struct WordIntegers {
  using Value = Word;

  static Word load(const Integer& n) { return static_cast<Word>(low_limb(n)); }
  static bool is_unit(Word x) { return x == 1; }

  static std::optional<Word> common(Word x, Word y) {
    const Word g = word_gcd(x, y);
    return g == 1 ? std::nullopt : std::optional(g);
  }

  static std::uint64_t remove(Word& x, Word g) {
    std::uint64_t exponent = 0;
    do {
      x /= g;
      ++exponent;
    } while (x % g == 0);
    return exponent;
  }
};

class LongIntegers {
 public:
  using Value = Integer;

  static Integer load(const Integer& n) { return abs(n); }
  static bool is_unit(const Integer& x) { return is_one(x); }

  std::optional<Integer> common(const Integer& x, const Integer& y) {
    mpz_gcd(raw(gcd_), raw(x), raw(y));
    return is_one(gcd_) ? std::nullopt : std::optional(std::move(gcd_));
  }

  static std::uint64_t remove(Integer& x, const Integer& g) {
    // mpz_remove squares g repeatedly, which pays only for high powers.
    for (std::uint64_t exponent = 1; exponent <= 4; ++exponent) {
      divide_exactly(x, g);
      if (!divides(g, x)) {
        return exponent;
      }
    }
    return 4 + mpz_remove(raw(x), raw(x), raw(g));
  }

 private:
  Integer gcd_;
};

/// Passes the finished scan to `use`, unless the base outgrows `base_limit`.
template <class Domain, class Use>
bool scan_integers(std::span<const Integer> numbers, std::size_t base_limit, const Use& use) {
  Domain domain;
  Scan<Domain> scan(domain, numbers.size());
  for (const Integer& number : numbers) {
    if (!scan.add(Domain::load(number), base_limit)) {
      return false;
    }
  }
  scan.finish(std::less<>());
  use(scan);
  return true;
}

/// Does the same if the problem is small enough for a scan to be the fastest way.
template <class Use>
bool scan_if_small(std::span<const Integer> numbers, const Tuning& tuning, const Use& use) {
  if (numbers.size() <= tuning.word_scan_count &&
      std::all_of(numbers.begin(), numbers.end(),
                  [&](const Integer& n) { return bit_count(n) <= tuning.word_bits; })) {
    return scan_integers<WordIntegers>(numbers, SIZE_MAX, use);
  }
  return numbers.size() <= tuning.scan_count &&
         scan_integers<LongIntegers>(numbers, tuning.scan_base, use);
}

}  // namespace qrefine::optimized
