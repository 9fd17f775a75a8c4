#include "quadratic/relations/logarithms.hpp"

#include <mpfr.h>

#include <algorithm>
#include <map>

#include "integers/flint_integer.hpp"
#include "runtime/own_settings.hpp"

#include <flint/fmpq.h>

namespace qrefine::optimized {
namespace {

/// An integer within 2 of 2^scale·λ(α).
///
/// λ = ±log q for q = (|x| + |y|√D)²/|x² − y²D| ≥ 1, in which nothing cancels. Six operations
/// rounded down, each by a factor above 1 − 2^(1−p), lower log q by less than 2^(6−p). The
/// logarithm, which is below 2^40, loses less than 2^(41−p), and the last floor less than 1.
Integer scaled_logarithm(const Integer& discriminant, const Element& element, std::size_t scale) {
  const int sign = sgn(element.x) * sgn(element.y);
  Integer result;
  if (sign == 0) {
    return result;
  }
  const Integer x = abs(element.x);
  const Integer square = element.y * element.y * discriminant;
  const Integer norm = abs(x * x - square);
  free_caches_at_thread_exit();
  const OwnSettings settings;
  mpfr_t value;
  mpfr_init2(value, static_cast<mpfr_prec_t>(scale + 48));
  mpfr_set_z(value, raw(square), MPFR_RNDD);
  mpfr_sqrt(value, value, MPFR_RNDD);
  mpfr_add_z(value, value, raw(x), MPFR_RNDD);
  mpfr_sqr(value, value, MPFR_RNDD);
  mpfr_div_z(value, value, raw(norm), MPFR_RNDD);
  mpfr_log(value, value, MPFR_RNDD);
  mpfr_mul_2ui(value, value, scale, MPFR_RNDD);
  mpfr_get_z(raw(result), value, MPFR_RNDD);
  mpfr_clear(value);
  return sign * result;
}

/// For each power product, an integer within 2 of 2^scale·λ.
///
/// Each number gets as many guard bits as its own longest exponent needs, so that its term is off
/// by less than 1/(number of terms). One long exponent then does not slow the others.
std::vector<Integer> scaled_logarithms(const Numbers& numbers,
                                       const std::vector<SparseVector>& products,
                                       std::size_t scale) {
  std::map<std::size_t, std::size_t> exponent_bits;
  for (const SparseVector& product : products) {
    for (const auto& [i, exponent] : product) {
      exponent_bits[i] = std::max(exponent_bits[i], bit_count(exponent));
    }
  }
  const std::size_t guard = bit_count(Integer(exponent_bits.size())) + 2;
  std::map<std::size_t, Integer> logarithms;
  for (const auto& [i, bits] : exponent_bits) {
    logarithms[i] =
        scaled_logarithm(numbers.discriminant, numbers.elements[i], scale + guard + bits);
  }
  std::vector<Integer> sums;
  for (const SparseVector& product : products) {
    Integer sum;  // At the scale + guard, where each term is off by less than 2 + 1.
    for (const auto& [i, exponent] : product) {
      sum += (exponent * logarithms[i]) >> exponent_bits[i];
    }
    sums.emplace_back(sum >> guard);
  }
  return sums;
}

/// At the scale 2^4, ±1 gives less than 2, and any other unit more than 16·0.96 − 2.
constexpr std::size_t deciding_scale = 4;
bool is_logarithm_of_torsion(const Integer& scaled) { return abs(scaled) < 8; }

/// The fraction of least denominator within 2^(−bits) of numerator/denominator, or a little more.
Rational simplest_near(const Integer& numerator, const Integer& denominator, std::size_t bits) {
  const Integer middle = (numerator << bits) / denominator;
  const FlintInteger unit(Integer(1) << bits);
  FlintInteger top;
  FlintInteger bottom;
  _fmpq_simplest_between(top, bottom, FlintInteger(middle - 2), unit, FlintInteger(middle + 2),
                         unit);
  return {from_flint(top), from_flint(bottom)};
}

}  // namespace

bool is_plus_or_minus_one(const Numbers& numbers, const SparseVector& exponents) {
  return is_logarithm_of_torsion(scaled_logarithms(numbers, {exponents}, deciding_scale).front());
}

std::vector<Integer> logarithm_ratios(const Numbers& numbers,
                                      const std::vector<SparseVector>& units) {
  std::vector<Integer> ratios(units.size());
  const std::vector<Integer> rough = scaled_logarithms(numbers, units, deciding_scale);
  const auto largest =
      std::max_element(rough.begin(), rough.end(),
                       [](const Integer& a, const Integer& b) { return abs(a) < abs(b); });
  if (largest == rough.end() || is_logarithm_of_torsion(*largest)) {
    return ratios;
  }
  // The units are ±ε^n, and the pivot has |n| ≤ |λ|/0.96 ≤ |rough| < 2^b. So λ/λ(pivot) has a
  // denominator below 2^b, and two such fractions are more than 2^(−2b) apart. The ratio is below
  // 2 in size and |λ(pivot)| > 0.96, so at the scale 2^(2b+8) it is known to within 2^(−2b−4).
  const std::size_t b = bit_count(*largest);
  const std::vector<Integer> fine = scaled_logarithms(numbers, units, 2 * b + 8);
  std::vector<Rational> fractions;
  Integer denominator = 1;
  for (const Integer& logarithm : fine) {
    fractions.push_back(simplest_near(logarithm, fine[largest - rough.begin()], 2 * b + 4));
    denominator = lcm(denominator, fractions.back().get_den());
  }
  for (std::size_t j = 0; j < units.size(); ++j) {
    ratios[j] = denominator / fractions[j].get_den() * fractions[j].get_num();
  }
  return ratios;
}

}  // namespace qrefine::optimized
