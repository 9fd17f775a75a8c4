#include "reference/integers/euclid.hpp"

namespace qrefine::reference {

Bezout bezout(const Integer& a, const Integer& b) {
  Bezout result;
  mpz_gcdext(result.d.get_mpz_t(), result.x.get_mpz_t(), result.y.get_mpz_t(), a.get_mpz_t(),
             b.get_mpz_t());
  return result;
}

}  // namespace qrefine::reference
