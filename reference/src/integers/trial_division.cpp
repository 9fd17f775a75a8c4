#include "reference/integers/trial_division.hpp"

#include <algorithm>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference {

std::vector<PrimePower> trial_division(const Integer& n) {
  if (n == 0) {
    throw Error("zero", "0 has no prime factorization");
  }
  std::vector<PrimePower> factors;
  Integer rest = abs(n);
  for (unsigned long p = 2; p * p <= rest; p += p == 2 ? 1 : 2) {
    if (p > kTrialDivisionBound) {
      throw Error("limit",
                  "the reference engine factors by trial division up to 2^22, which leaves a "
                  "factor above 2^44 here");
    }
    if (mpz_divisible_ui_p(rest.get_mpz_t(), p) != 0) {
      const Integer prime = p;
      factors.push_back({prime, mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t())});
    }
  }
  if (rest > 1) {
    factors.push_back({rest, 1});
  }
  return factors;
}

std::vector<Integer> divisors(const Integer& n) {
  std::vector<Integer> result{1};
  for (const auto& [prime, exponent] : trial_division(n)) {
    const std::size_t count = result.size() * exponent;
    for (std::size_t i = 0; i < count; ++i) {
      const Integer multiple = result[i] * prime;
      result.push_back(multiple);
    }
  }
  std::sort(result.begin(), result.end());
  return result;
}

}  // namespace qrefine::reference
