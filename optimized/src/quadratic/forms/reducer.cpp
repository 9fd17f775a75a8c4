#include "quadratic/forms/reducer.hpp"

#include <cassert>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {
namespace {

void negate_form(Form& form) {
  form.a = -form.a;
  form.b = -form.b;
  form.c = -form.c;
}

int compare_magnitudes(const Integer& left, const Integer& right) {
  return mpz_cmpabs(raw(left), raw(right));
}

}  // namespace

void append_step(Substitution& matrix, const Integer& t) {
  matrix.p.swap(matrix.q);
  matrix.q = -matrix.q;
  add_product(matrix.q, matrix.p, t);
  matrix.r.swap(matrix.s);
  matrix.s = -matrix.s;
  add_product(matrix.s, matrix.r, t);
}

Substitution operator*(const Substitution& left, const Substitution& right) {
  Substitution result{left.p * right.p, left.p * right.q, left.r * right.p, left.r * right.q};
  add_product(result.p, left.q, right.r);
  add_product(result.q, left.q, right.s);
  add_product(result.r, left.s, right.r);
  add_product(result.s, left.s, right.s);
  return result;
}

Reducer::Reducer(const Order& order) {
  if (order.discriminant() > 0) {
    root_ = sqrt(order.discriminant());
  }
}

bool Reducer::is_reduced(const Form& form) {
  if (root_ == 0) {
    const int outer = compare_magnitudes(form.a, form.c);
    const int inner = compare_magnitudes(form.b, form.a);
    return outer <= 0 && inner <= 0 && (sgn(form.b) != -sgn(form.a) || (outer < 0 && inner < 0));
  }
  // (√D − b)(√D + b) = −4ac, so for 0 < b < √D both 2|a| and 2|c| lie between √D − b and √D + b
  // as soon as the smaller is above √D − b.
  if (form.b <= 0 || form.b > root_) {
    return false;
  }
  scratch_ = abs(compare_magnitudes(form.a, form.c) < 0 ? form.a : form.c);
  scratch_ <<= 1;
  scratch_ += form.b;
  return scratch_ > root_;
}

// Moves b into (top − 2|a|, top] for top = max(|a|, ⌊√D⌋), by X ↦ X + tY. While |a| > √|D| the new
// |c| is at most |a|/2, so the number of steps is linear in the length of the form.
void Reducer::normalize(Form& form) {
  auto& [a, b, c] = form;
  if (compare_magnitudes(a, root_) > 0) {
    scratch_ = abs(a);
    scratch_ -= b;
  } else {
    scratch_ = root_ - b;
  }
  scratch_ >>= 1;
  (a > 0 ? mpz_fdiv_q : mpz_cdiv_q)(raw(t_), raw(scratch_), raw(a));
  scratch_ = a * t_;
  b += scratch_;
  add_product(c, b, t_);
  b += scratch_;
}

void Reducer::reduce(Form& form, Substitution* matrix) {
  assert(matrix == nullptr || *matrix == Substitution{});
  if (is_reduced(form)) {
    return;
  }
  const bool is_negative_definite = root_ == 0 && form.a < 0;
  if (is_negative_definite) {
    negate_form(form);
  }
  normalize(form);
  if (matrix != nullptr) {
    matrix->q = t_;
  }
  while (!is_reduced(form)) {
    form.a.swap(form.c);
    form.b = -form.b;
    normalize(form);
    if (matrix != nullptr) {
      append_step(*matrix, t_);
    }
  }
  if (is_negative_definite) {
    negate_form(form);
  }
}

}  // namespace qrefine::optimized
