// fmpz_factor is not used: it has no bound on its time, and its quadratic sieve writes files.

#include "integers/factoring.hpp"

#include <array>
#include <map>
#include <string>

#include "integers/flint_integer.hpp"
#include "qrefine/optimized/error.hpp"
#include "runtime/own_settings.hpp"

#include <flint/fmpz_factor.h>
#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

constexpr unsigned long trial_prime_count = 3512;  // The primes below 2^15.
constexpr std::size_t longest_proved_prime = 1024;
constexpr std::size_t longest_split_composite = 4096;

/// A first-stage bound of the elliptic curve method, and the curves to try before the next.
struct CurveStage {
  unsigned long bound;
  unsigned long curves;
};
constexpr std::array<CurveStage, 5> curve_stages = {
    {{100, 8}, {400, 16}, {2000, 40}, {11000, 200}, {50000, 1000}}};

class Factorizer {
 public:
  explicit Factorizer(std::uint64_t effort) : effort_(effort) {}

  std::vector<PrimePower> factor(Integer n) {
    if (!n.fits_ulong_p()) {
      remove_small_primes(n);
    }
    while (!is_one(n)) {
      find_primes_of(n);
      remove_known_primes(n);
    }
    std::vector<PrimePower> factors;
    for (const auto& [prime, exponent] : exponents_) {
      factors.push_back({prime, exponent});
    }
    return factors;
  }

 private:
  void remove_known_primes(Integer& n) {
    for (auto& [prime, exponent] : exponents_) {
      exponent += mpz_remove(raw(n), raw(n), raw(prime));
    }
  }

  void remove_small_primes(Integer& n) {
    const FlintInteger number(n);
    fmpz_factor_t found;
    fmpz_factor_init(found);
    fmpz_factor_trial_range(found, number, 0, trial_prime_count);
    for (slong i = 0; i < found->num; ++i) {
      exponents_.emplace(from_flint(found->p + i), 0);
    }
    fmpz_factor_clear(found);
    remove_known_primes(n);
  }

  /// Notes at least one prime factor of n > 1.
  void find_primes_of(Integer n) {
    while (!n.fits_ulong_p()) {
      if (FlintInteger root;
          mpz_perfect_power_p(raw(n)) != 0 && fmpz_is_perfect_power(root, FlintInteger(n)) != 0) {
        n = from_flint(root);
      } else if (bit_count(n) > longest_split_composite) {
        give_up(n, "is too long to factor");
      } else if (fmpz_is_probabprime(FlintInteger(n)) == 0) {
        n = proper_divisor(n);
      } else if (bit_count(n) <= longest_proved_prime && fmpz_is_prime(FlintInteger(n)) == 1) {
        exponents_.emplace(n, 0);
        return;
      } else {
        give_up(n, "seems prime, but only primes of up to 1024 bits are proved");
      }
    }
    n_factor_t found;
    n_factor_init(&found);
    n_factor(&found, n.get_ui(), /*proved=*/1);
    for (int i = 0; i < found.num; ++i) {
      exponents_.emplace(found.p[i], 0);
    }
  }

  Integer proper_divisor(const Integer& n) {
    const FlintInteger number(n);
    const std::uint64_t product_cost = (limb_count(n) + 6) * (limb_count(n) + 6);
    for (const auto [bound, curves] : curve_stages) {
      for (unsigned long i = 0; i < curves && bound * product_cost <= effort_; ++i) {
        effort_ -= bound * product_cost;
        FlintInteger found;
        fmpz_factor_ecm(found, 1, bound, 50 * bound, random_.state, number);
        // Whatever the curve left in `found`, this gcd divides n.
        if (Integer divisor = gcd(n, from_flint(found)); !is_one(divisor) && divisor != n) {
          return divisor;
        }
      }
    }
    give_up(n, "is composite, and no factor was found in reasonable time");
  }

  [[noreturn]] static void give_up(const Integer& n, const char* cause) {
    throw Error("limit", "a number has to be factored, but its divisor of " +
                             std::to_string(bit_count(n)) + " bits " + cause);
  }

  std::uint64_t effort_;
  FlintRandom random_;
  std::map<Integer, std::uint64_t> exponents_;
};

}  // namespace

std::vector<PrimePower> factor_integer(const Integer& n, std::uint64_t effort) {
  if (n == 0) {
    throw Error("zero", "0 has no prime factorization");
  }
  free_caches_at_thread_exit();
  const OwnSettings settings;
  return Factorizer(effort).factor(abs(n));
}

}  // namespace qrefine::optimized
