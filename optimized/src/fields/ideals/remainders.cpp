#include "fields/ideals/remainders.hpp"

#include <utility>

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/interruption.hpp"

namespace qrefine::optimized::fields {

void drop_leading_zeros(Row& polynomial) {
  while (!polynomial.empty() && sgn(polynomial.back()) == 0) {
    polynomial.pop_back();
  }
}

Row pseudo_remainder(Row dividend, const Row& divisor, const Integer& modulus) {
  Interruption::poll();
  while (dividend.size() >= divisor.size()) {
    const Integer top = std::move(dividend.back());
    dividend.pop_back();
    const std::size_t shift = dividend.size() + 1 - divisor.size();
    for (std::size_t j = 0; j < dividend.size(); ++j) {
      dividend[j] *= divisor.back();
      if (j >= shift) {
        mpz_submul(raw(dividend[j]), raw(top), raw(divisor[j - shift]));
      }
      if (sgn(modulus) != 0) {
        reduce_modulo(dividend[j], modulus);
      }
    }
  }
  drop_leading_zeros(dividend);
  return dividend;
}

// Collins's sequence: each pseudo-remainder has a known factor.
Subresultants subresultants(const Row& f, Row g) {
  drop_leading_zeros(g);
  Rows chain{f, std::move(g)};
  Integer lead = 1;
  Integer minor = 1;
  int sign = 1;
  while (true) {
    const Row& before = chain[chain.size() - 2];
    const std::size_t gap = before.size() - chain.back().size();
    const Integer factor = lead * raised(minor, gap);
    lead = chain.back().back();
    minor = raised(lead, gap) / raised(minor, gap - 1);
    if (chain.back().size() == 1) {
      return {sign * minor, std::move(chain)};
    }
    sign = before.size() % 2 == 0 && chain.back().size() % 2 == 0 ? -sign : sign;
    Row next = pseudo_remainder(before, chain.back(), 0);
    for (Integer& coefficient : next) {
      divide_exactly(coefficient, factor);
    }
    chain.push_back(std::move(next));
  }
}

}  // namespace qrefine::optimized::fields
