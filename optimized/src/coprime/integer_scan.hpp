#pragma once

// The scan on the absolute values of non-zero integers.

#include <functional>
#include <optional>
#include <span>

#include "coprime/prime_support.hpp"
#include "coprime/scan.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/odd_word.hpp"
#include "integers/short_gcd.hpp"
#include "integers/words.hpp"
#include "trees/trees.hpp"

namespace qrefine::optimized {

/// A word that has the same gcd with x as the product of the slots' words.
template <class WordOf>
mp_limb_t word_product(mp_limb_t x, std::span<const std::size_t> slots, const WordOf& word_of) {
  mp_limb_t product = 1;
  if (x % 2 == 1) {
    const OddWord modulus(x);
    for (const std::size_t slot : slots) {
      product = modulus.times(product, word_of(slot));
    }
  } else {
    for (const std::size_t slot : slots) {
      product = static_cast<mp_limb_t>(UnsignedDoubleWord{product} * word_of(slot) % x);
    }
  }
  return product;
}

struct WordIntegers {
  using Value = mp_limb_t;

  static Value load(const Integer& n) { return low_limb(n); }
  static bool is_unit(Value x) { return x == 1; }
  static bool plainly_divides(Value g, Value x) { return g <= x && x % g == 0; }
  bool screens(std::size_t count) const { return count >= tuning.screen_count; }

  static std::optional<Value> common(Value x, Value y) {
    const Value g = word_gcd(x, y);
    return g == 1 ? std::nullopt : std::optional(g);
  }

  template <class ValueOf>
  static std::optional<Value> shared(Value x, std::span<const std::size_t> slots,
                                     const ValueOf& value_of) {
    return common(x, word_product(x, slots, value_of));
  }

  static std::uint64_t remove(Value& x, Value g) {
    std::uint64_t exponent = 0;
    do {
      x /= g;
      ++exponent;
    } while (x % g == 0);
    return exponent;
  }

  const Tuning& tuning;
};

class LongIntegers {
 public:
  using Value = Integer;

  explicit LongIntegers(const Tuning& tuning) : tuning_(tuning) {}

  static Integer load(const Integer& n) { return abs(n); }
  static bool is_unit(const Integer& x) { return is_one(x); }
  bool screens(std::size_t count) const { return count >= tuning_.screen_count; }

  static bool plainly_divides(const Integer& g, const Integer& x) {
    return limb_count(g) == 1 && is_odd(g) ? OddWord(low_limb(g)).divides(x)
                                           : limb_count(g) <= 2 && divides(g, x);
  }

  std::optional<Integer> common(const Integer& x, const Integer& y) {
    set_gcd(gcd_, x, y);
    return is_one(gcd_) ? std::nullopt : std::optional(std::move(gcd_));
  }

  template <class ValueOf>
  std::optional<Integer> shared(const Integer& x, std::span<const std::size_t> slots,
                                const ValueOf& value_of) {
    if (limb_count(x) == 1) {
      product_ = word_product(low_limb(x), slots, [&](std::size_t slot) {
        const Integer& y = value_of(slot);
        return limb_count(y) == 1 ? low_limb(y) : mpz_fdiv_ui(raw(y), low_limb(x));
      });
      return common(x, product_);
    }
    product_ = 1;
    for (const std::size_t slot : slots) {
      multiply_lazily(product_, value_of(slot), x);
    }
    return common(x, product_);
  }

  std::uint64_t remove(Integer& x, const Integer& g) const { return remove_powers(x, g, tuning_); }

 private:
  const Tuning& tuning_;
  Integer gcd_;
  Integer product_;
};

/// Passes the finished scan to `use`, unless the base outgrows `base_limit`.
template <class Domain, class Use>
bool scan_integers(std::span<const Integer> numbers, std::size_t base_limit, const Tuning& tuning,
                   const Use& use) {
  Domain domain{tuning};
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
  std::size_t words = 0;
  if (numbers.size() <= tuning.word_scan_count) {
    words = std::count_if(numbers.begin(), numbers.end(),
                          [&](const Integer& n) { return bit_count(n) <= tuning.word_bits; });
  }
  if (words == numbers.size()) {
    return scan_integers<WordIntegers>(numbers, SIZE_MAX, tuning, use);
  }
  return (numbers.size() <= tuning.scan_count || 3 * words >= numbers.size()) &&
         scan_integers<LongIntegers>(
             numbers, total_bits(numbers) > tuning.scan_bits ? tuning.scan_base : SIZE_MAX, tuning,
             use);
}

}  // namespace qrefine::optimized
