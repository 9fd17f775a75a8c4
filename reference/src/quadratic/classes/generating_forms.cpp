// Every class of ideals holds some (1, a, b) with a ≤ √(|Δ|/3): a reduced definite form has such an
// a, and of two neighbours in a cycle one has. That ideal is the product of the (1, q, b), where q
// runs through the prime powers of a, and these are invertible if it is. So the invertible ideals
// (1, q, b) with a prime power q up to the bound generate the group, whatever the conductor.

#include <array>

#include "reference/quadratic/classes/picard.hpp"
#include "reference/quadratic/forms/neighbours.hpp"

namespace qrefine::reference {
namespace {

/// A root of a non-zero square d modulo an odd prime. If t² − d is no square, which holds for half
/// of all t, then (t + √d)^((p − 1)/2) takes the values 1 and −1 at the two roots. So it is v√d
/// with v²d = 1, and vd is a root.
long root_modulo_prime(long d, long p) {
  using Surd = std::array<long, 2>;
  const GroupLaw<Surd> law{
      {1, 0}, [=](const Surd& x, const Surd& y) {
        return Surd{(x[0] * y[0] + x[1] * y[1] * d) % p, (x[0] * y[1] + x[1] * y[0]) % p};
      }};
  for (long t = 0;; ++t) {
    const long root = law.power({t, 1}, (p - 1) / 2)[1] * d % p;
    if (root * root % p == d) {
      return root;
    }
  }
}

}  // namespace

std::vector<long> sieve_primes(long bound) {
  std::vector<bool> is_composite(bound + 1);
  std::vector<long> primes;
  for (long n = 2; n <= bound; ++n) {
    if (!is_composite[n]) {
      primes.push_back(n);
      for (long multiple = n * n; multiple <= bound; multiple += n) {
        is_composite[multiple] = true;
      }
    }
  }
  return primes;
}

std::vector<Form> generating_forms(const Order& order) {
  const long delta = order.discriminant().get_si();
  const long bound = Integer(sqrt(abs(order.discriminant()) / 3)).get_si();
  std::vector<Form> forms;
  const auto offer = [&](long a, long b) {
    if ((b * b - delta) % (4 * a) == 0) {
      const Form form{a, b, (b * b - delta) / (4 * a)};
      if (content(form) == 1) {
        forms.push_back(form);
      }
    }
  };
  // −b gives the inverse class, so 0 ≤ b ≤ a is enough.
  for (const long p : sieve_primes(bound)) {
    if (2 * delta % p == 0) {
      for (long q = p; q <= bound; q *= p) {
        for (long b = 0; b <= q; ++b) {
          offer(q, b);
        }
      }
    } else if (mpz_kronecker_si(order.discriminant().get_mpz_t(), p) == 1) {
      // Here (1, pᵉ, b) is a power of (1, p, b). One of the two roots has the parity of Δ.
      const long root = root_modulo_prime((delta % p + p) % p, p);
      offer(p, root);
      offer(p, p - root);
    }
  }
  return forms;
}

}  // namespace qrefine::reference
