#include "fields/refine/residues.hpp"

#include <algorithm>
#include <utility>

#include "fields/ideals/flint_objects.hpp"
#include "runtime/own_settings.hpp"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

namespace qrefine::optimized::fields {
namespace {

Row radical_modulo_prime(const Row& f, ulong p) {
  const OwnSettings settings;
  Owned<nmod_poly_struct, nmod_poly_init, nmod_poly_clear> image(p);
  Owned<nmod_poly_factor_struct, nmod_poly_factor_init, nmod_poly_factor_clear> parts;
  fmpz_poly_get_nmod_poly(image, IntegerPolynomial(f));
  nmod_poly_factor_squarefree(parts, image);
  nmod_poly_set(image, parts->p);
  for (slong i = 1; i < parts->num; ++i) {
    nmod_poly_mul(image, image, parts->p + i);
  }
  nmod_poly_make_monic(image, image);
  return {image->coeffs, image->coeffs + image->length};
}

}  // namespace

/// Leaves the remainder in the entries below the divisor's degree, and the quotient above.
void Residues::divide(Row& row, const Row& monic) const {
  const std::size_t degree = monic.size() - 1;
  for (std::size_t i = row.size(); i-- > 0;) {
    if (sgn(row[i]) != 0) {
      reduce_modulo(row[i], q_);
    }
    for (std::size_t j = 0; i >= degree && j < degree && sgn(row[i]) != 0; ++j) {
      mpz_submul(raw(row[i - degree + j]), raw(row[i]), raw(monic[j]));
    }
  }
}

void Residues::take_gcd(Row& monic, const Row& other) {
  rest_ = other;
  while (monic.size() > 1) {
    divide(rest_, monic);
    std::size_t length = std::min(rest_.size(), monic.size() - 1);
    while (length > 0 && sgn(rest_[length - 1]) == 0) {
      --length;
    }
    if (length == 0) {
      return;
    }
    rest_.resize(length);
    if (!is_one(rest_.back())) {
      if (mpz_invert(raw(inverse_), raw(rest_.back()), raw(q_)) == 0) {
        divisor_ = gcd(rest_.back(), q_);
        monic = {1};
        return;
      }
      for (Integer& coefficient : rest_) {
        coefficient *= inverse_;
        reduce_modulo(coefficient, q_);
      }
    }
    monic.swap(rest_);
  }
}

Row Residues::quotient(Row dividend, const Row& monic) const {
  divide(dividend, monic);
  dividend.erase(dividend.begin(), dividend.begin() + signed_size(monic.size() - 1));
  return dividend;
}

Row Residues::reduced(Row polynomial) const {
  for (Integer& coefficient : polynomial) {
    reduce_modulo(coefficient, q_);
  }
  return polynomial;
}

// f/gcd(f, f′) serves at primes above the degree.
Row Residues::radical(const Row& f) {
  Row derivative;
  for (ulong k = 1; k < f.size(); ++k) {
    if (k > 1 && q_ % k == 0) {
      if (q_ == k) {
        return radical_modulo_prime(f, k);
      }
      divisor_ = k;
      return {1};
    }
    derivative.emplace_back(f[k] * k);
  }
  Row repeated = f;
  take_gcd(repeated, derivative);
  return quotient(f, repeated);
}

}  // namespace qrefine::optimized::fields
