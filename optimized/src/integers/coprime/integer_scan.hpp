#pragma once

// The scan on the absolute values of non-zero integers.

#include <functional>
#include <optional>
#include <span>
#include <utility>

#include "integers/coprime/prime_support.hpp"
#include "integers/coprime/scan.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/odd_word.hpp"
#include "integers/short_gcd.hpp"
#include "integers/trees/trees.hpp"
#include "integers/words.hpp"

namespace qrefine::optimized {

/// A word that has the same gcd with x as the product of the pieces' words.
template <class WordOf>
mp_limb_t word_product(mp_limb_t x, std::span<const PieceId> pieces, const WordOf& word_of) {
  mp_limb_t product = 1;
  if (x % 2 == 1) {
    const OddWord modulus(x);
    // Three products side by side, since each step waits for the one before.
    mp_limb_t second = 1;
    mp_limb_t third = 1;
    for (const PieceId piece : pieces) {
      product = std::exchange(second, std::exchange(third, modulus.times(product, word_of(piece))));
    }
    product = modulus.times(modulus.times(product, second), third);
  } else {
    for (const PieceId piece : pieces) {
      product = static_cast<mp_limb_t>(UnsignedDoubleWord{product} * word_of(piece) % x);
    }
  }
  return product;
}

struct WordIntegers {
  using Value = mp_limb_t;

  static Value load(const Integer& n) { return low_limb(n); }
  static Integer unload(Value x) { return x; }
  static bool is_unit(Value x) { return x == 1; }
  bool tests_by_product(std::size_t count) const { return count >= tuning.product_test_count; }

  template <class ValueOf>
  static std::size_t first_divisor(Value x, std::span<const PieceId> pieces,
                                   const ValueOf& value_of) {
    const auto divides_x = [&](PieceId piece) { return x % value_of(piece) == 0; };
    return std::find_if(pieces.begin(), pieces.end(), divides_x) - pieces.begin();
  }

  static std::optional<Value> common(Value x, Value y) {
    const Value g = word_gcd(x, y);
    return g == 1 ? std::nullopt : std::optional(g);
  }

  template <class ValueOf>
  static std::optional<Value> shared(Value x, std::span<const PieceId> pieces,
                                     const ValueOf& value_of) {
    return common(x, word_product(x, pieces, value_of));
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
  /// A positive number, ready to be tried as a divisor.
  struct Value {
    explicit Value(Integer number) : n(std::move(number)) { prepare(); }

    void prepare() {
      word = limb_count(n) == 1 && is_odd(n) ? std::optional(OddWord(low_limb(n))) : std::nullopt;
    }

    friend bool operator==(const Value& x, const Value& y) { return x.n == y.n; }
    friend bool operator<(const Value& x, const Value& y) { return x.n < y.n; }

    Integer n;
    std::optional<OddWord> word;
  };

  explicit LongIntegers(const Tuning& tuning) : tuning_(tuning) {}

  static Value load(const Integer& n) { return Value(abs(n)); }
  static Integer unload(Value& x) { return std::move(x.n); }
  static bool is_unit(const Value& x) { return is_one(x.n); }
  bool tests_by_product(std::size_t count) const { return count >= tuning_.product_test_count; }

  template <class ValueOf>
  static std::size_t first_divisor(const Value& x, std::span<const PieceId> pieces,
                                   const ValueOf& value_of) {
    const auto search = [&](auto limbs) -> std::size_t {
      for (std::size_t i = 0; i < pieces.size(); ++i) {
        const Value& g = value_of(pieces[i]);
        if (g.word ? g.word->divides(limbs) : limb_count(g.n) <= 2 && divides(g.n, x.n)) {
          return i;
        }
      }
      return pieces.size();
    };
    // Fixed lengths let the compiler unroll the test.
    const std::span<const mp_limb_t> limbs(mpz_limbs_read(raw(x.n)), limb_count(x.n));
    switch (limbs.size()) {
      case 1:
        return search(limbs.first<1>());
      case 2:
        return search(limbs.first<2>());
      case 3:
        return search(limbs.first<3>());
      default:
        return search(limbs);
    }
  }

  std::optional<Value> common(const Value& x, const Value& y) { return proper_gcd(x.n, y.n); }

  template <class ValueOf>
  std::optional<Value> shared(const Value& x, std::span<const PieceId> pieces,
                              const ValueOf& value_of) {
    if (limb_count(x.n) == 1) {
      const mp_limb_t modulus = low_limb(x.n);
      product_ = word_product(modulus, pieces, [&](PieceId piece) {
        const Value& y = value_of(piece);
        return y.word ? y.word->value() : mpz_fdiv_ui(raw(y.n), modulus);
      });
    } else {
      product_ = 1;
      for (const PieceId piece : pieces) {
        multiply_lazily(product_, value_of(piece).n, x.n);
      }
    }
    return proper_gcd(x.n, product_);
  }

  std::uint64_t remove(Value& x, const Value& g) const {
    const std::uint64_t exponent = remove_powers(x.n, g.n, tuning_);
    x.prepare();
    return exponent;
  }

 private:
  std::optional<Value> proper_gcd(const Integer& x, const Integer& y) {
    set_gcd(gcd_, x, y);
    return is_one(gcd_) ? std::nullopt : std::optional(Value(std::move(gcd_)));
  }

  const Tuning& tuning_;
  Integer gcd_;
  Integer product_;
};

/// What a scan has shown by giving up: the first `count` numbers of its list outgrow `base_limit`.
/// It holds for every list that starts with them.
struct Outgrown {
  std::size_t count = SIZE_MAX;
  std::size_t base_limit = 0;
};

/// Passes the finished scan to `use`, unless the base outgrows `base_limit` or is `known` to.
template <class Domain, class Use>
bool scan_integers(std::span<const Integer> numbers, std::size_t base_limit, const Tuning& tuning,
                   Outgrown& known, const Use& use) {
  if (numbers.size() >= known.count && base_limit <= known.base_limit) {
    return false;
  }
  Domain domain{tuning};
  Scan<Domain> scan(domain, numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (!scan.add(Domain::load(numbers[i]), base_limit)) {
      known = {i + 1, base_limit};
      return false;
    }
  }
  scan.finish(std::less<>());
  use(scan);
  return true;
}

/// Does the same if the problem is small enough for a scan to be the fastest way.
template <class Use>
bool scan_if_small(std::span<const Integer> numbers, const Tuning& tuning, Outgrown& known,
                   const Use& use) {
  std::size_t words = 0;
  if (numbers.size() <= tuning.word_scan_count) {
    words = std::count_if(numbers.begin(), numbers.end(),
                          [&](const Integer& n) { return bit_count(n) <= tuning.word_bits; });
  }
  if (words == numbers.size()) {
    return scan_integers<WordIntegers>(numbers, SIZE_MAX, tuning, known, use);
  }
  if (numbers.size() > tuning.scan_count && 6 * words < numbers.size()) {
    return false;
  }
  // The scan is quadratic in the base, and even a few numbers can have thousands of elements.
  const std::size_t base_limit = total_bits(numbers) > tuning.scan_bits
                                     ? tuning.scan_base
                                     : 2 * tuning.scan_count + 4 * numbers.size();
  return scan_integers<LongIntegers>(numbers, base_limit, tuning, known, use);
}

}  // namespace qrefine::optimized
