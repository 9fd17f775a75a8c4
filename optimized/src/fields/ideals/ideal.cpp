#include "fields/ideals/ideal.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "fields/ideals/field.hpp"
#include "fields/ideals/order.hpp"
#include "fields/ideals/polynomial_ideals.hpp"
#include "fields/ideals/remainders.hpp"
#include "integers/coprime/prime_support.hpp"

namespace qrefine::optimized::fields {
namespace {

/// Adds the multiples of the members to an ideal. Those that lie in it by then are passed over, and
/// the multiplication rows of the others go to `used`.
void add_multiples(Span& ideal, const Order& order, const Rows& members, std::vector<Rows>& used) {
  for (const Row& member : members) {
    if (ideal.insert(member)) {
      const Rows& multiples = used.emplace_back(multiplication_rows(order, member));
      std::for_each(multiples.begin() + 1, multiples.end(),
                    [&](const Row& row) { ideal.insert(row); });
    }
  }
}

Ideal coprime_product(const Ideal& left, const Ideal& right) {
  return Access::ideal(left.order(), coprime_intersection(Access::rows(left), Access::rows(right)));
}

/// The members have no common divisor but 1.
Ideal ideal_of_members(const Order& order, Rows all) {
  const auto& data = Access::data(order);
  Integer integer;
  Rows members;
  Rows polynomials;
  for (Row& member : all) {
    if (is_rational(member)) {
      integer = gcd(integer, member.front());
    } else {
      polynomials.push_back(numerator_of(order, member));
      members.push_back(std::move(member));
    }
  }
  Subresultants chain;
  if (integer == 0) {  // A member divides its norm within the order.
    if (polynomials.size() == 1) {
      chain = subresultants(model(data.field), polynomials[0]);
      integer = abs(chain.resultant);
    } else {
      integer = gcd(norm(data.field, polynomials[0]), norm(data.field, polynomials[1]));
    }
    divide_exactly(integer, raised(data.denominator, data.field.degree()));
  }
  const Integer apart = take_supported_part(integer, data.determinant);
  Ideal ideal =
      polynomial_ideal(order, integer, std::move(polynomials), std::move(chain.polynomials));
  return is_one(apart) ? std::move(ideal)
                       : coprime_product(ideal, generated(order, apart, members));
}

Ideal read_generators(const Order& order, const std::vector<Element>& generators) {
  Rows members;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    std::optional<Row> member = coordinates(order, to_model(order.field(), generators[i]));
    if (!member) {
      throw Error("not_in_order", "generator " + std::to_string(i + 1) + " lies outside the order");
    }
    members.push_back(std::move(*member));
  }
  Integer content;
  for (const Row& member : members) {
    for (std::size_t i = 0; i < member.size() && !is_one(content); ++i) {
      content = gcd(content, member[i]);
    }
  }
  if (content == 0) {
    throw Error("zero", "the generators give the zero ideal");
  }
  if (is_one(content)) {
    return ideal_of_members(order, std::move(members));
  }
  Integer divisor = content;
  cancel_content(members, divisor);
  return integer_multiple(ideal_of_members(order, std::move(members)), content);
}

/// Nothing unless the order is Z[x] at the primes of both, and they have few key polynomials.
std::optional<Ideal> polynomial_product(const Ideal& left, const Ideal& right, const Integer& m) {
  const Order& order = left.order();
  if (!is_one(gcd(m, Access::data(order).determinant))) {
    return std::nullopt;
  }
  const Rows first = key_polynomials(left);
  const Rows second = key_polynomials(right);
  if (first.size() * second.size() > order.field().degree()) {
    return std::nullopt;
  }
  Rows products;
  for (const Row& a : first) {
    for (const Row& b : second) {
      products.push_back(multiply(order.field(), a, b));
    }
  }
  return polynomial_ideal(order, m, std::move(products));
}

}  // namespace

Ideal::Ideal(const Order& order, const std::vector<Element>& generators)
    : Ideal(read_generators(order, generators)) {}

Ideal::Ideal(std::vector<std::vector<Integer>> rows, Order order)
    : order_(std::move(order)), rows_(std::move(rows)) {}

std::vector<Element> Ideal::basis() const { return written_basis(order_, rows_); }

Ideal generated(const Order& order, const Integer& integer, const Rows& members) {
  Span span(order.field().degree(), integer);
  std::vector<Rows> used;
  add_multiples(span, order, members, used);
  return Access::ideal(order, std::move(span).basis());
}

Ideal integer_multiple(const Ideal& ideal, const Integer& factor) {
  Rows rows = Access::rows(ideal);
  for (Row& row : rows) {
    scale_row(row, factor);
  }
  return Access::ideal(ideal.order(), std::move(rows));
}

void require_order(const Ideal& ideal, const Order& order) {
  if (ideal.order() != order) {
    throw Error("not_in_order", "an ideal belongs to another order");
  }
}

std::vector<Rows> generator_matrices(const Ideal& ideal) {
  const Rows& rows = Access::rows(ideal);
  Span span(rows.size(), minimum(ideal));
  std::vector<Rows> used{scalar_rows(rows.size(), minimum(ideal))};
  add_multiples(span, ideal.order(), rows, used);
  return used;
}

Ideal sum(const Ideal& left, const Ideal& right) {
  require_order(right, left.order());
  Span span(Access::rows(left).size(), gcd(minimum(left), minimum(right)));
  for (const Ideal* ideal : {&left, &right}) {
    for (const Row& row : Access::rows(*ideal)) {
      span.insert(row);
    }
  }
  return Access::ideal(left.order(), std::move(span).basis());
}

Ideal product(const Ideal& left, const Ideal& right) {
  require_order(right, left.order());
  if (gcd(minimum(left), minimum(right)) == 1) {
    return coprime_product(left, right);
  }
  const Integer m = minimum(left) * minimum(right);
  if (std::optional<Ideal> found = polynomial_product(left, right, m)) {
    return std::move(*found);
  }
  Span span(Access::rows(left).size(), m);
  for (const Rows& matrix : generator_matrices(right)) {
    for (const Row& row : Access::rows(left)) {
      span.insert(row_times(row, matrix));
    }
  }
  return Access::ideal(left.order(), std::move(span).basis());
}

bool contains(const Ideal& outer, const Ideal& inner) {
  require_order(inner, outer.order());
  Row rest;
  return std::all_of(Access::rows(inner).begin(), Access::rows(inner).end(),
                     [&](const Row& row) { return solve_row(rest = row, Access::rows(outer)); });
}

Ideal power(const Ideal& ideal, const Integer& exponent) {
  if (exponent < 0) {
    throw Error("not_divisible", "the exponent is negative");
  }
  if (exponent == 0 || is_whole(ideal)) {
    return generated(ideal.order(), 1);
  }
  if (exponent * Access::rows(ideal).size() * (bit_count(minimum(ideal)) - 1) > 1L << 30) {
    throw Error("limit", "the index of the power could have more than 2^30 bits");
  }
  return positive_power(ideal, exponent);
}

Ideal positive_power(const Ideal& ideal, const Integer& exponent) {
  Ideal result = ideal;
  for (std::size_t bit = bit_count(exponent) - 1; bit-- > 0;) {
    result = product(result, result);
    if (mpz_tstbit(raw(exponent), bit) != 0) {
      result = product(result, ideal);
    }
  }
  return result;
}

Integer index(const Ideal& ideal) { return pivot_product(Access::rows(ideal)); }

bool is_written_before(const Ideal& left, const Ideal& right) {
  if (is_one(Access::data(left.order()).determinant)) {
    return Access::rows(left) < Access::rows(right);
  }
  const std::vector<Element> first = left.basis();
  const std::vector<Element> second = right.basis();
  return std::lexicographical_compare(first.begin(), first.end(), second.begin(), second.end(),
                                      [](const Element& a, const Element& b) {
                                        return std::tie(a.coefficients, a.denominator) <
                                               std::tie(b.coefficients, b.denominator);
                                      });
}

Ideal extended(const Ideal& ideal, const Order& to) {
  if (ideal.order() == to) {
    return ideal;
  }
  Rows members;
  for (const Row& row : Access::rows(ideal)) {
    members.push_back(moved_member(ideal.order(), row, to));
  }
  // At a prime where the orders agree, the lattice needs only new coordinates.
  if (std::optional<Rows> rows = with_pivots_of(Access::rows(ideal), members)) {
    return Access::ideal(to, std::move(*rows));
  }
  return generated(to, minimum(ideal), members);
}

Ideal lift(const Ideal& ideal, const Order& to) {
  if (!contains(to, ideal.order())) {
    throw Error("not_an_overorder", "the order to lift to does not contain that of the ideal");
  }
  return extended(ideal, to);
}

}  // namespace qrefine::optimized::fields
