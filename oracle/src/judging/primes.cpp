#include "judging/primes.hpp"

#include <string>

#include "protocol/values.hpp"
#include "qrefine/oracle/error.hpp"
#include "qrefine/reference/refine.hpp"

// FLINT 3 wants GMP first.
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>

namespace qrefine::oracle {
namespace {

struct FlintNumber {
  explicit FlintNumber(const Integer& n) {
    struct CacheOwner {
      ~CacheOwner() { flint_cleanup(); }
    };
    thread_local const CacheOwner owner;  // FLINT keeps tables of primes for each thread.
    fmpz_set_mpz(&value, n.get_mpz_t());
  }
  FlintNumber(const FlintNumber&) = delete;
  FlintNumber& operator=(const FlintNumber&) = delete;
  ~FlintNumber() { fmpz_clear(&value); }

  fmpz value = 0;
};

/// Factors whose primes are those of n. Elliptic curves look for those that are quick to find.
std::vector<Integer> factors_by_curves(const Integer& n) {
  const std::size_t bits = bit_length(n);
  if (bits > 4096) {
    return {n};
  }
  fmpz_factor_t found;
  fmpz_factor_init(found);
  const FlintNumber number(n);
  fmpz_factor_smooth(found, &number.value, bits <= 256 ? 52 : 36, /*proved=*/0);
  std::vector<Integer> factors(found->num);
  for (slong i = 0; i < found->num; ++i) {
    fmpz_get_mpz(factors[i].get_mpz_t(), found->p + i);
  }
  fmpz_factor_clear(found);
  return factors;
}

[[noreturn]] void refuse_to_factor(const Integer& n) {
  throw Error("limit", "the checker cannot factor " + show(n) +
                           "; give its primes in the request, as \"factors\"");
}

}  // namespace

std::vector<Integer> read_hints(const Field& request) {
  return request.has("factors") ? request["factors"].integers() : std::vector<Integer>();
}

Integer square_root_modulo_prime(const Integer& n, const Integer& p) {
  const FlintNumber residue(reference::mod(n, p));
  const FlintNumber prime(p);
  FlintNumber found(0);
  Integer root;
  if (fmpz_sqrtmod(&found.value, &residue.value, &prime.value) != 0) {
    fmpz_get_mpz(root.get_mpz_t(), &found.value);
  }
  return root;
}

bool PrimeJudge::is_prime(const Integer& n) {
  const std::uint64_t bits = bit_length(n);
  if (tests_ += bits * bits; bits > 16384 || tests_ > std::uint64_t{1} << 32) {
    throw Error("limit", "the checker tests primes of up to 16384 bits, and a few that long");
  }
  const FlintNumber number(n);
  if (n < 2 || fmpz_is_probabprime(&number.value) == 0) {
    return false;
  }
  if (bits <= 64) {
    return true;  // The test has no exception there.
  }
  if (bits <= 1024 && proofs_ + bits * bits * bits <= std::uint64_t{4} << 30) {
    proofs_ += bits * bits * bits;
    return fmpz_is_prime(&number.value) == 1;
  }
  has_trusted_ = true;
  return true;
}

std::vector<Integer> PrimeJudge::prime_divisors(const Integer& n) {
  if (bit_length(n) <= 16384 && is_prime(n)) {
    return {n};
  }
  std::vector<Integer> primes;
  Integer rest = n;
  for (unsigned long p = 2; p < reference::kTrialDivisionBound && p * p <= rest; ++p) {
    if (mpz_divisible_ui_p(rest.get_mpz_t(), p) != 0) {
      mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), primes.emplace_back(p).get_mpz_t());
    }
  }
  for (const Integer& factor : rest == 1 ? std::vector<Integer>() : factors_by_curves(rest)) {
    if (bit_length(factor) > 16384 || !is_prime(factor)) {
      refuse_to_factor(factor);
    }
    primes.push_back(factor);
  }
  return primes;
}

std::vector<reference::PrimePower> PrimeJudge::factors_of(const Integer& n) {
  std::vector<Integer> numbers = {n};
  for (const Integer& hint : hints_) {
    if (Integer common = gcd(hint, n); common > 1) {
      numbers.push_back(std::move(common));
    }
  }
  std::vector<reference::PrimePower> factors;
  Integer rest = abs(n);
  for (const Integer& piece : reference::refine(numbers).base) {
    for (const Integer& prime : prime_divisors(piece)) {
      if (const auto exponent = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t())) {
        factors.push_back({prime, exponent});
      }
    }
  }
  if (rest != 1) {
    refuse_to_factor(rest);
  }
  return factors;
}

}  // namespace qrefine::oracle
