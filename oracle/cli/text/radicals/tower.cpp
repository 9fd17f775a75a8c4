// To adjoin t with tᵖ = a to K = Q(θ), find a γ that generates the algebra A = K[t]/(tᵖ − a). Its
// characteristic polynomial χ comes from the traces of its powers. The factor of χ that vanishes at
// the complex number γ is the new minimal polynomial, and any y of A is R(γ)/χ′(γ), where R is the
// polynomial part of χ(X)·Σ Tr(yγⁱ)/Xⁱ⁺¹.

#include "text/radicals/tower.hpp"

#include <algorithm>
#include <utility>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle::radicals {
namespace {

constexpr slong most_field_degree = 128;
constexpr slong most_polynomial_bits = 1 << 18;
constexpr slong most_number_bits = 1 << 24;

/// The length of the longest integer in it.
slong height_of(const Polynomial& number) {
  flint_bitcnt_t bits = fmpz_bits(number->den);
  for (slong i = 0; i < number->length; ++i) {
    bits = std::max(bits, fmpz_bits(number->coeffs + i));
  }
  return static_cast<slong>(bits);
}

Polynomial monomial(slong degree) {
  Polynomial result;
  fmpq_poly_set_coeff_si(result, degree, 1);
  return result;
}

Polynomial product_modulo(const Polynomial& left, const Polynomial& right, const Polynomial& f) {
  Polynomial result;
  fmpq_poly_mul(result, left, right);
  fmpq_poly_rem(result, result, f);
  return result;
}

Polynomial inverse_modulo(const Polynomial& number, const Polynomial& f) {
  Polynomial common;
  Polynomial s;
  Polynomial t;
  fmpq_poly_xgcd(common, s, t, f, number);
  return t;
}

Polynomial derivative_of(const Polynomial& f) {
  Polynomial result;
  fmpq_poly_derivative(result, f);
  return result;
}

Ball value_at(const Polynomial& number, const Ball& point, slong bits) {
  Ball result;
  _arb_fmpz_poly_evaluate_acb(result, number->coeffs, number->length, point, bits);
  acb_div_fmpz(result, result, number->den, bits);
  return result;
}

/// A = K[t]/(tᵖ − a), for a with integer coefficients. Its members are lists by powers of t.
class Algebra {
 public:
  using Member = std::vector<Polynomial>;

  Algebra(Polynomial f, Polynomial a, slong p) : f_(std::move(f)), a_(std::move(a)), p_(p) {
    fmpq_poly_power_sums(traces_, f_, fmpq_poly_degree(f_) + 1);
  }

  /// Takes γ = t·θ for a negative shift, and otherwise t + shift·θ.
  void choose(slong shift) {
    const slong dimension = p_ * fmpq_poly_degree(f_);
    Member power(p_);
    fmpq_poly_one(power[0]);
    for (slong i = 0; i <= dimension; ++i) {
      Member by_t = power;
      std::rotate(by_t.begin(), by_t.end() - 1, by_t.end());
      by_t[0] = product_modulo(by_t[0], a_, f_);
      record_trace(sums_, i, power[0]);
      record_trace(theta_sums_, i, times_theta(power[0]));
      record_trace(t_sums_, i, by_t[0]);
      for (slong j = 0; j < p_; ++j) {
        power[j] = times_theta(shift < 0 ? by_t[j] : power[j]);
        if (shift >= 0) {
          fmpq_poly_scalar_mul_si(power[j], power[j], shift);
          fmpq_poly_add(power[j], power[j], by_t[j]);
        }
      }
    }
    fmpq_poly_power_sums_to_poly(characteristic_, sums_);
  }

  const Polynomial& characteristic() const { return characteristic_; }

  /// θ and t as polynomials in γ, modulo a factor of a squarefree χ.
  std::pair<Polynomial, Polynomial> images(const Polynomial& factor) const {
    Polynomial slope = derivative_of(characteristic_);
    fmpq_poly_rem(slope, slope, factor);
    const Polynomial inverse = inverse_modulo(slope, factor);
    const slong dimension = fmpq_poly_degree(characteristic_);
    const auto image = [&](const Polynomial& sums) {
      Polynomial r;
      fmpq_poly_reverse(r, characteristic_, dimension + 1);
      fmpq_poly_mullow(r, r, sums, dimension);
      fmpq_poly_reverse(r, r, dimension);
      fmpq_poly_rem(r, r, factor);
      return product_modulo(r, inverse, factor);
    };
    return {image(theta_sums_), image(t_sums_)};
  }

 private:
  Polynomial times_theta(const Polynomial& number) const {
    return product_modulo(number, monomial(1), f_);
  }

  /// The trace of a member is p times that of its constant term in K.
  void record_trace(Polynomial& sums, slong i, const Polynomial& constant) const {
    Fraction trace;
    for (slong j = 0; j < std::min(constant->length, traces_->length); ++j) {
      fmpz_addmul(&trace->num, constant->coeffs + j, traces_->coeffs + j);
    }
    fmpz_mul_si(&trace->num, &trace->num, p_);
    fmpq_poly_set_coeff_fmpz(sums, i, &trace->num);
  }

  Polynomial f_;
  Polynomial a_;
  slong p_;
  Polynomial traces_;  ///< Of the powers of θ in K.
  Polynomial sums_;    ///< Of the powers of γ; then of their products with θ, and with t.
  Polynomial theta_sums_;
  Polynomial t_sums_;
  Polynomial characteristic_;
};

Polynomial numerator_of(const Polynomial& number) {
  Polynomial result;
  fmpq_poly_scalar_mul_fmpz(result, number, number->den);
  return result;
}

/// number(point), modulo f.
Polynomial substituted(const Polynomial& number, const Polynomial& point, const Polynomial& f) {
  Polynomial result;
  Polynomial constant;
  for (slong i = number->length; i-- > 0;) {
    result = product_modulo(result, point, f);
    fmpq_poly_set_fmpz(constant, number->coeffs + i);
    fmpq_poly_add(result, result, constant);
  }
  fmpq_poly_scalar_div_fmpz(result, result, number->den);
  return result;
}

/// The polynomial r of lower degree than f with r(point) = number, modulo f. `point` generates.
Polynomial in_terms_of(const Polynomial& number, const Polynomial& point, const Polynomial& f) {
  const slong n = fmpq_poly_degree(f);
  fmpq_mat_t system;
  fmpq_mat_t target;
  fmpq_mat_t solution;
  fmpq_mat_init(system, n, n);
  fmpq_mat_init(target, n, 1);
  fmpq_mat_init(solution, n, 1);
  Polynomial power = monomial(0);
  for (slong j = 0; j < n; ++j) {
    for (slong i = 0; i < n; ++i) {
      fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(system, i, j), power, i);
    }
    fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(target, j, 0), number, j);
    power = product_modulo(power, point, f);
  }
  fmpq_mat_solve_dixon(solution, system, target);
  Polynomial result;
  for (slong i = 0; i < n; ++i) {
    fmpq_poly_set_coeff_fmpq(result, i, fmpq_mat_entry(solution, i, 0));
  }
  for (fmpq_mat_struct* matrix : {system, target, solution}) {
    fmpq_mat_clear(matrix);
  }
  return result;
}

}  // namespace

Tower::Tower() : polynomial_(monomial(1)) {}

std::size_t Tower::keep(Polynomial number) {
  kept_.push_back(std::move(number));
  return kept_.size() - 1;
}

Polynomial Tower::multiply(const Polynomial& left, const Polynomial& right) const {
  const slong length = std::min(left->length + right->length, polynomial_->length) - 1;
  if ((height_of(left) + height_of(right)) * length > most_number_bits) {
    throw Error("limit", "an expression in radicals has more than 2^24 bits");
  }
  return product_modulo(left, right, polynomial_);
}

Polynomial Tower::power(Polynomial base, mpz_class exponent) const {
  if (exponent < 0) {
    if (base->length == 0) {
      throw Error("zero", "division by 0");
    }
    if (base->length > 1 && height_of(base) * polynomial_->length > most_polynomial_bits) {
      throw Error("limit", "a divisor with radicals has more than 2^18 bits");
    }
    base = inverse_modulo(base, polynomial_);
    exponent = -exponent;
  }
  Polynomial result = monomial(0);
  for (std::size_t bit = mpz_sizeinbase(exponent.get_mpz_t(), 2); bit-- > 0;) {
    result = multiply(result, result);
    if (mpz_tstbit(exponent.get_mpz_t(), bit) != 0) {
      result = multiply(result, base);
    }
  }
  return result;
}

// The number and its complex conjugate are roots of its minimal polynomial. That is injective on a
// rectangle on which a ball for its derivative avoids 0.
bool Tower::is_negative_real(const Polynomial& number) const {
  if (number->length <= 1) {
    return number->length == 1 && fmpz_sgn(number->coeffs) < 0;
  }
  const Polynomial integral = numerator_of(number);
  Polynomial slope;
  for (slong bits = 128;; bits *= 2) {
    Ball value = value_at(integral, generator(bits), bits);
    if (arb_is_positive(&value->real) != 0 || arb_is_nonzero(&value->imag) != 0) {
      return false;
    }
    if (arb_is_negative(&value->real) == 0) {
      continue;
    }
    if (acb_is_real(value) != 0) {
      return true;
    }
    if (slope->length == 0) {
      Algebra algebra(polynomial_, integral, 1);
      algebra.choose(0);
      fmpq_poly_gcd(slope, algebra.characteristic(), derivative_of(algebra.characteristic()));
      Polynomial minimal;
      fmpq_poly_div(minimal, algebra.characteristic(), slope);
      slope = derivative_of(minimal);
    }
    Ball mirrored;
    acb_conj(mirrored, value);
    acb_union(value, value, mirrored, bits);
    if (acb_contains_zero(value_at(slope, value, bits)) == 0) {
      return true;
    }
  }
}

Ball Tower::next_generator(const Step& step, const Ball& theta, slong bits) {
  Ball t = value_at(step.radicand, theta, bits);
  if (step.is_negative) {
    arb_zero(&t->imag);
  }
  acb_root_ui(t, t, step.p, bits);
  if (step.shift < 0) {
    acb_mul(t, t, theta, bits);
  } else {
    acb_addmul_si(t, theta, step.shift, bits);
  }
  return t;
}

Ball Tower::generator(slong bits) const {
  Ball theta;
  for (const Step& step : steps_) {
    theta = next_generator(step, theta, bits);
  }
  return theta;
}

Polynomial Tower::vanishing_factor(const Polynomial& multiple, const Step& step) const {
  IntegerPolynomial numerator;
  fmpq_poly_get_numerator(numerator, multiple);
  Factors factors;
  fmpz_poly_factor(factors, numerator);
  std::vector<Polynomial> candidates(factors->num);
  for (slong i = 0; i < factors->num; ++i) {
    fmpq_poly_set_fmpz_poly(candidates[i], factors->p + i);
  }
  for (slong bits = 128; candidates.size() > 1; bits *= 2) {
    const Ball gamma = next_generator(step, generator(bits), bits);
    std::erase_if(candidates, [&](const Polynomial& factor) {
      return acb_contains_zero(value_at(factor, gamma, bits)) == 0;
    });
  }
  return candidates.at(0);
}

Polynomial Tower::adjoin_root(const Polynomial& radicand, slong p) {
  const slong n = fmpq_poly_degree(polynomial_);
  if (n * p > most_algebra_dimension) {
    throw Error("limit", "the radicals need a field of too high a degree");
  }
  // t is d times the root, for the denominator d of the radicand.
  Polynomial scale;
  fmpq_poly_set_fmpz(scale, radicand->den);
  Step step{multiply(radicand, power(scale, p)), is_negative_real(radicand), p, 0};
  if (height_of(step.radicand) * n * n * p > 4 * most_polynomial_bits) {
    throw Error("limit", "a number under a root is too long");
  }

  // t and t·θ give the shortest polynomials, if they generate. All but finitely many shifts do.
  Algebra algebra(polynomial_, step.radicand, p);
  for (algebra.choose(0); fmpq_poly_is_squarefree(algebra.characteristic()) == 0;) {
    step.shift = step.shift == 0 ? -1 : std::max<slong>(step.shift, 0) + 1;
    algebra.choose(step.shift);
  }
  Polynomial factor = vanishing_factor(algebra.characteristic(), step);
  const slong degree = fmpq_poly_degree(factor);
  if (degree > most_field_degree) {
    throw Error("limit", "the radicals need a field of a degree above 128");
  }
  if (degree > n && degree * height_of(factor) > most_polynomial_bits) {
    throw Error("limit", "the field of the radicals has too long a polynomial");
  }

  auto [theta, root] = algebra.images(factor);
  fmpq_poly_scalar_div_fmpz(root, root, scale->coeffs);
  if (degree == n) {
    return in_terms_of(root, theta, factor);
  }
  for (Polynomial& number : kept_) {
    number = substituted(number, theta, factor);
  }
  polynomial_ = std::move(factor);
  steps_.push_back(std::move(step));
  return root;
}

}  // namespace qrefine::oracle::radicals
