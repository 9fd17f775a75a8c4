#include "fields/ideals/field.hpp"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <utility>

#include "fields/ideals/access.hpp"
#include "fields/ideals/flint_objects.hpp"
#include "fields/ideals/remainders.hpp"
#include "integers/coprime/coprime_base.hpp"
#include "qrefine/optimized/interruption.hpp"
#include "runtime/own_settings.hpp"

namespace qrefine::optimized::fields {
namespace {

constexpr std::size_t most_degree = 128;
constexpr std::size_t most_polynomial_bits = 1 << 18;

void validate_shape(const Row& polynomial) {
  if (polynomial.size() < 2) {
    throw Error("bad_polynomial", "the polynomial is constant");
  }
  if (polynomial.back() == 0) {
    throw Error("bad_polynomial", "the leading coefficient of the polynomial is 0");
  }
  const std::size_t degree = polynomial.size() - 1;
  if (degree > most_degree) {
    throw Error("limit", "the polynomial has a degree above 128");
  }
  for (const Integer& coefficient : polynomial) {
    if (degree * bit_count(coefficient) > most_polynomial_bits) {
      throw Error("limit", "a coefficient of the polynomial has more than 2^18/degree bits");
    }
  }
  if (degree * degree * bit_count(polynomial.back()) > most_polynomial_bits) {
    throw Error("limit", "the leading coefficient has more than 2^18/degree^2 bits");
  }
}

/// Multiplies the entries by 1, a, a², and so on.
template <typename Iterator>
void scale_by_powers(Iterator entry, Iterator end, const Integer& a) {
  for (Integer factor = 1; entry != end; ++entry, factor *= a) {
    *entry *= factor;
  }
}

Integer root_scale(const Row& monic) {
  Integer scale = 1;
  Row numbers(monic.rbegin() + 1, monic.rend());
  Integer content;
  for (Integer& number : numbers) {
    number = abs(number);
    content = gcd(content, number);
  }
  if (content <= 1) {
    return scale;
  }
  const CoprimeBase parts = coprime_base(numbers, Run());
  std::vector<std::uint64_t> exponents(parts.base.size(), UINT64_MAX);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    for (const auto& [position, exponent] : parts.rows[i]) {
      exponents[position] = std::min<std::uint64_t>(exponents[position], exponent / (i + 1));
    }
  }
  for (std::size_t j = 0; j < exponents.size(); ++j) {
    scale *= divides(parts.base[j], content) ? raised(parts.base[j], exponents[j]) : Integer(1);
  }
  return scale;
}

/// FLINT works modulo many primes. With long coefficients in a low degree, that is the slower way.
Integer discriminant_of(const IntegerPolynomial& f) {
  const auto n = static_cast<std::size_t>(fmpz_poly_degree(f));
  if (n > 8) {
    FlintInteger discriminant;
    fmpz_poly_discriminant(discriminant, f);
    return from_flint(discriminant);
  }
  IntegerPolynomial derivative;
  fmpz_poly_derivative(derivative, f);
  const Row row = f.row(n + 1);
  return subresultants(row, derivative.row(n)).resultant / row.back() * (n % 4 < 2 ? 1 : -1);
}

}  // namespace

Field::Field(std::vector<Integer> polynomial) {
  validate_shape(polynomial);
  const OwnSettings settings;
  const std::size_t n = polynomial.size() - 1;
  IntegerPolynomial primitive(polynomial);
  fmpz_poly_primitive_part(primitive, primitive);
  polynomial = primitive.row(n + 1);
  Integer scale = is_one(polynomial.back()) ? root_scale(polynomial) : Integer(1);
  const IntegerPolynomial f(scaled_down(polynomial, scale));
  PolynomialFactors factors;
  fmpz_poly_factor(factors, f);
  if (factors->num != 1 || factors->exp[0] != 1) {
    slong least = f->length;
    for (slong i = 0; i < factors->num; ++i) {
      least = std::min(least, fmpz_poly_degree(factors->p + i));
    }
    throw Error("bad_polynomial",
                "the polynomial is reducible: it has a factor of degree " + std::to_string(least));
  }
  Row monic = polynomial;
  monic.back() = 1;
  scale_by_powers(monic.rbegin() + 1, monic.rend(), polynomial.back());
  const Integer square =
      raised(polynomial.back(), n < 3 ? 0 : (n - 1) * (n - 2)) * raised(scale, n * (n - 1));
  data_ = std::make_shared<const Data>(
      Data{std::move(polynomial), std::move(monic), discriminant_of(f) * square, std::move(scale)});
}

Field Access::field(const Row& monic, Integer discriminant) {
  Field result;
  result.data_ =
      std::make_shared<const Field::Data>(Field::Data{monic, monic, std::move(discriminant)});
  return result;
}

const std::vector<Integer>& Field::polynomial() const { return data_->polynomial; }

bool Field::operator==(const Field& other) const {
  return data_ == other.data_ || polynomial() == other.polynomial();
}

Element normalized(const Field& field, Element element) {
  if (element.coefficients.size() > field.degree()) {
    throw Error("syntax", "an element has more coefficients than the degree of its field");
  }
  if (element.denominator == 0) {
    throw Error("zero", "an element has the denominator 0");
  }
  element.coefficients.resize(field.degree());
  if (!is_one(element.denominator)) {
    Integer content = element.denominator;
    for (const Integer& coefficient : element.coefficients) {
      content = gcd(content, coefficient);
    }
    content *= sgn(element.denominator);
    for (Integer& coefficient : element.coefficients) {
      divide_exactly(coefficient, content);
    }
    divide_exactly(element.denominator, content);
  }
  return element;
}

const Row& model(const Field& field) { return Access::data(field).model; }

Row scaled_down(Row monic, const Integer& m) {
  Integer factor = 1;
  for (auto entry = monic.rbegin(); entry != monic.rend(); ++entry, factor *= m) {
    divide_exactly(*entry, factor);
  }
  return monic;
}

Element to_model(const Field& field, Element element) {
  element = normalized(field, std::move(element));
  const Integer& a = field.polynomial().back();
  if (is_one(a)) {
    return element;
  }
  scale_by_powers(element.coefficients.rbegin(), element.coefficients.rend(), a);
  element.denominator *= raised(a, field.degree() - 1);
  return normalized(field, std::move(element));
}

Element from_model(const Field& field, Element element) {
  if (const Integer& a = field.polynomial().back(); !is_one(a)) {
    scale_by_powers(element.coefficients.begin(), element.coefficients.end(), a);
  }
  return normalized(field, std::move(element));
}

bool is_rational(const Row& row) {
  return std::all_of(row.begin() + 1, row.end(), [](const Integer& c) { return sgn(c) == 0; });
}

bool is_zero(const Row& row) { return sgn(row[0]) == 0 && is_rational(row); }

void reduce_by(Row& row, const Row& monic) {
  const std::size_t degree = monic.size() - 1;
  for (std::size_t i = row.size(); i-- > degree;) {
    for (std::size_t j = 0; j < degree && sgn(row[i]) != 0; ++j) {
      mpz_submul(raw(row[i - degree + j]), raw(row[i]), raw(monic[j]));
    }
  }
  row.resize(degree);
}

Row multiply(const Field& field, const Row& left, const Row& right) {
  Interruption::poll();
  Row result(left.size() + right.size());
  for (std::size_t i = 0; i < left.size(); ++i) {
    for (std::size_t j = 0; j < right.size() && sgn(left[i]) != 0; ++j) {
      add_product(result[i + j], left[i], right[j]);
    }
  }
  reduce_by(result, model(field));
  return result;
}

Rows shifts(const Field& field, const Row& row) {
  const Row& f = model(field);
  const std::size_t n = field.degree();
  Rows result(n);
  result[0] = row;
  for (std::size_t i = 1; i < n; ++i) {
    result[i].resize(n);
    std::copy_n(result[i - 1].begin(), n - 1, result[i].begin() + 1);
    const Integer& top = result[i - 1].back();
    for (std::size_t j = 0; j < n && sgn(top) != 0; ++j) {
      mpz_submul(raw(result[i][j]), raw(top), raw(f[j]));
    }
  }
  return result;
}

Integer norm(const Field& field, const Row& row) {
  if (is_rational(row)) {
    return raised(row[0], field.degree());
  }
  const OwnSettings settings;
  FlintInteger result;
  fmpz_poly_resultant(result, IntegerPolynomial(model(field)), IntegerPolynomial(row));
  return from_flint(result);
}

Element add(const Field& field, const Element& left, const Element& right) {
  Element result{Row(field.degree()), left.denominator * right.denominator};
  for (std::size_t i = 0; i < field.degree(); ++i) {
    result.coefficients[i] =
        left.coefficients[i] * right.denominator + right.coefficients[i] * left.denominator;
  }
  return normalized(field, std::move(result));
}

Element multiply(const Field& field, const Element& left, const Element& right) {
  return normalized(field, {multiply(field, left.coefficients, right.coefficients),
                            left.denominator * right.denominator});
}

Element inverse(const Field& field, const Element& element) {
  assert(!is_zero(element.coefficients));
  const OwnSettings settings;
  RationalPolynomial f;
  RationalPolynomial value;
  fmpq_poly_set_fmpz_poly(f, IntegerPolynomial(model(field)));
  fmpq_poly_set_fmpz_poly(value, IntegerPolynomial(element.coefficients));
  RationalPolynomial common;
  RationalPolynomial s;
  RationalPolynomial t;
  fmpq_poly_xgcd(common, s, t, f, value);
  Element result{{}, from_flint(t->den)};
  for (slong i = 0; i < t->length; ++i) {
    result.coefficients.emplace_back(from_flint(t->coeffs + i) * element.denominator);
  }
  return normalized(field, std::move(result));
}

Rational norm(const Field& field, const Element& element) {
  Rational result(norm(field, element.coefficients), raised(element.denominator, field.degree()));
  result.canonicalize();
  return result;
}

// From the traces of the powers up to the n-th. Each is a product of a small power and a large one,
// and the trace of a product is a bilinear form: so 2√n multiplications in the field suffice.
Row characteristic_polynomial(const Field& field, const Element& element) {
  const OwnSettings settings;
  const slong n = signed_size(field.degree());
  RationalPolynomial f;
  fmpq_poly_set_fmpz_poly(f, IntegerPolynomial(model(field)));
  RationalPolynomial traces;
  fmpq_poly_power_sums(traces, f, 2 * n - 1);

  std::deque<RationalPolynomial> small(2);
  fmpq_poly_one(small[0]);
  fmpq_poly_set_fmpz_poly(small[1], IntegerPolynomial(element.coefficients));
  fmpq_poly_scalar_div_fmpz(small[1], small[1], FlintInteger(element.denominator));
  slong step = 1;
  for (; step * step <= n; ++step) {
    RationalPolynomial& next = small.emplace_back();
    fmpq_poly_mul(next, small[step], small[1]);
    fmpq_poly_rem(next, next, f);
  }

  RationalPolynomial large;
  fmpq_poly_one(large);
  RationalPolynomial form;  // Its coefficient n − 1 + i is the trace of large·xⁱ.
  RationalPolynomial sums;
  for (slong k = 0; k <= n; ++k) {
    if (k % step == 0) {
      fmpq_poly_mul(large, large, small[std::min(k, step)]);
      fmpq_poly_rem(large, large, f);
      fmpq_poly_reverse(form, large, n);
      fmpq_poly_mullow(form, form, traces, 2 * n - 1);
    }
    const RationalPolynomial& power = small[k % step];
    Fraction sum;
    for (slong i = 0; i < power->length && n - 1 + i < form->length; ++i) {
      fmpz_addmul(&sum->num, power->coeffs + i, form->coeffs + n - 1 + i);
    }
    fmpz_mul(&sum->den, power->den, form->den);
    fmpq_canonicalise(sum);
    fmpq_poly_set_coeff_fmpq(sums, k, sum);
  }
  IntegerPolynomial result;
  fmpq_poly_power_sums_to_fmpz_poly(result, sums);
  fmpz_poly_primitive_part(result, result);
  return result.row(n + 1);
}

// Newton's identities.
Row power_traces(const Field& field) {
  const Row& f = model(field);
  const std::size_t n = field.degree();
  Row traces(n);
  traces[0] = n;
  for (std::size_t k = 1; k < n; ++k) {
    traces[k] = -f[n - k] * k;
    for (std::size_t j = 1; j < k; ++j) {
      traces[k] -= f[n - j] * traces[k - j];
    }
  }
  return traces;
}

}  // namespace qrefine::optimized::fields
