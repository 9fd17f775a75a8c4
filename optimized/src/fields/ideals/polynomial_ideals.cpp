#include "fields/ideals/polynomial_ideals.hpp"

#include <algorithm>
#include <utility>

#include "fields/ideals/field.hpp"
#include "fields/ideals/order.hpp"
#include "fields/ideals/remainders.hpp"
#include "integers/coprime/prime_support.hpp"

namespace qrefine::optimized::fields {
namespace {

void reduce_coefficients(Row& polynomial, const Integer& m) {
  for (Integer& coefficient : polynomial) {
    if (sgn(coefficient) != 0 && mpz_cmpabs(raw(coefficient), raw(m)) >= 0) {
      reduce_modulo(coefficient, m);
    }
  }
  drop_leading_zeros(polynomial);
}

/// Multiplies by x, modulo m and a monic polynomial.
void shift_modulo(Row& rest, const Row& monic, const Integer& m) {
  rest.emplace(rest.begin());
  for (std::size_t j = 0; j + 1 < rest.size() && sgn(rest.back()) != 0; ++j) {
    mpz_submul(raw(rest[j]), raw(rest.back()), raw(monic[j]));
    reduce_modulo(rest[j], m);
  }
  rest.pop_back();
}

/// The Hermite basis in Z[x] of the ideal of m and the polynomials, f among them. It holds `monic`.
Rows basis_through(const Row& monic, const Integer& m, const Rows& polynomials, std::size_t n) {
  const std::size_t d = monic.size() - 1;
  Rows powers = scalar_rows(d, 1);
  while (powers.size() <= n) {
    shift_modulo(powers.emplace_back(Row(powers.back())), monic, m);
  }
  Span span(d, m);
  for (const Row& polynomial : polynomials) {
    Row rest(d);
    for (std::size_t i = 0; i < polynomial.size(); ++i) {
      add_multiple(rest, polynomial[i], powers[i]);
    }
    while (span.insert(rest)) {
      shift_modulo(rest, monic, m);
    }
  }
  Rows rows = std::move(span).basis();
  for (std::size_t i = d; i < n; ++i) {
    for (Integer& entry : rows.emplace_back(std::move(powers[i]))) {
      entry = -entry;
    }
  }
  for (std::size_t i = 0; i < n; ++i) {
    rows[i].resize(n);
    if (i >= d) {
      rows[i][i] = 1;
    }
  }
  reduce_triangular(rows);
  return rows;
}

/// From powers of x to coordinates.
Rows carried_into(const Order& order, Rows basis) {
  const Integer& determinant = Access::data(order).determinant;
  if (is_one(determinant)) {
    return basis;
  }
  Element root{Row(basis.size())};
  root.coefficients[1] = 1;
  const bool holds_root = coordinates(order, root).has_value();
  Rows images = basis;
  for (Row& row : images) {
    scale_row(row, holds_root ? Integer(1) : determinant);
    row = coordinates(order, {std::move(row)}).value();
  }
  return with_pivots_of(basis, std::move(images)).value();
}

}  // namespace

// Each member, from the lowest degree up, serves at the primes of m that its leading coefficient
// lacks. f serves at all that are left.
Ideal polynomial_ideal(const Order& order, Integer m, Rows polynomials, Rows hints) {
  const std::size_t n = order.field().degree();
  polynomials.push_back(model(order.field()));
  for (Row& polynomial : polynomials) {
    reduce_coefficients(polynomial, m);
  }
  std::erase_if(polynomials, [](const Row& polynomial) { return polynomial.empty(); });
  std::ranges::stable_sort(polynomials, {}, &Row::size);
  if (hints.empty() && polynomials.size() > 1) {
    for (hints = {polynomials[1], polynomials[0]}; hints.back().size() > 2;) {
      hints.push_back(pseudo_remainder(hints[hints.size() - 2], hints.back(), m));
    }
  }
  std::vector<const Row*> members;
  for (const Rows* list : {&polynomials, &hints}) {
    for (const Row& member : *list) {
      members.push_back(&member);
    }
  }
  std::ranges::stable_sort(members, {}, &Row::size);

  Rows basis;
  for (const Row* member : members) {
    if (member->size() < 2 || is_one(m)) {
      continue;
    }
    Integer part = std::move(m);
    m = take_supported_part(part, abs(member->back()));
    if (!is_one(part)) {
      Row monic = *member;
      Integer inverse;
      mpz_invert(raw(inverse), raw(monic.back()), raw(part));
      scale_row(monic, inverse);
      reduce_coefficients(monic, part);
      Rows more = basis_through(monic, part, polynomials, n);
      basis = basis.empty() ? std::move(more) : coprime_intersection(basis, more);
    }
  }
  return Access::ideal(order,
                       basis.empty() ? scalar_rows(n, 1) : carried_into(order, std::move(basis)));
}

Rows key_polynomials(const Ideal& ideal) {
  const Rows& rows = Access::rows(ideal);
  Rows keys;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (i == 0 || rows[i][i] != rows[i - 1][i - 1]) {
      keys.push_back(numerator_of(ideal.order(), rows[i]));
    }
  }
  return keys;
}

}  // namespace qrefine::optimized::fields
