#include "fields/ideals/order.hpp"

#include <algorithm>
#include <cassert>
#include <memory>
#include <string>
#include <utility>

#include "fields/ideals/access.hpp"
#include "fields/ideals/field.hpp"
#include "integers/gmp_calls.hpp"

namespace qrefine::optimized::fields {
namespace {

/// The lattice rows/denominator, of any rank, in powers of x.
struct Module {
  Rows rows;
  Integer denominator;

  /// Returns whether the element was new.
  bool add(Element element) {
    if (const Integer common = lcm(denominator, element.denominator); common != denominator) {
      for (Row& row : rows) {
        scale_row(row, common / denominator);
      }
      denominator = common;
    }
    scale_row(element.coefficients, denominator / element.denominator);
    Span span(std::move(rows), 0);
    const bool has_grown = span.insert(element.coefficients);
    rows = std::move(span).basis();
    return has_grown;
  }

  /// Adds the products with all powers of an algebraic integer.
  void close_under(const Field& field, const Element& factor) {
    std::vector<Element> fresh;
    for (const Row& row : rows) {
      fresh.push_back({row, denominator});
    }
    for (std::size_t i = 0; i < fresh.size(); ++i) {
      if (Element next = multiply(field, fresh[i], factor); add(next)) {
        fresh.push_back(std::move(next));
      }
    }
  }
};

/// Every order lies in Z[x]/disc(f), which spares the polynomial for most others.
bool is_algebraic_integer(const Field& field, const Element& element) {
  return is_one(element.denominator) ||
         (divides(element.denominator, Access::data(field).discriminant) &&
          is_one(characteristic_polynomial(field, element).back()));
}

Order generated_order(const Field& field, std::vector<Element> generators) {
  const std::size_t n = field.degree();
  Module ring{scalar_rows(n, 0), 1};
  ring.rows[0][0] = 1;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    generators[i] = to_model(field, std::move(generators[i]));
    if (!is_algebraic_integer(field, generators[i])) {
      throw Error("bad_order", "generator " + std::to_string(i + 1) +
                                   " of the order is not an algebraic integer");
    }
  }
  for (const Element& generator : generators) {
    if (ring.add(generator)) {
      ring.close_under(field, generator);
    }
  }
  const auto rank = std::count_if(ring.rows.begin(), ring.rows.end(),
                                  [](const Row& row) { return !is_zero(row); });
  if (rank != static_cast<long>(n)) {
    throw Error("bad_order", "the generators of the order give a ring of rank " +
                                 std::to_string(rank) + ", not " + std::to_string(n));
  }
  return Access::order(field, std::move(ring.rows), std::move(ring.denominator));
}

/// For the user's f = Σ aᵢyⁱ, the ring with the basis 1, aₙy, aₙy² + aₙ₋₁y, and so on.
Order polynomial_order(const Field& field) {
  const Row& f = field.polynomial();
  if (is_one(f.back())) {
    return equation_order(field);
  }
  const std::size_t n = field.degree();
  const Integer denominator = raised(f.back(), n - 1);
  Rows rows = scalar_rows(n, denominator);
  Integer scale = denominator;
  for (std::size_t j = 1; j < n; ++j) {
    divide_exactly(scale, f.back());
    for (std::size_t k = j; k < n; ++k) {
      rows[k][j] = f[n - k + j] * scale;
    }
  }
  return Access::order(field, std::move(rows), denominator);
}

/// Turns a member's numerator over the square of the order's denominator into its coordinates.
void solve_product(const Order& order, Row& row) {
  const auto& data = Access::data(order);
  for (Integer& entry : row) {
    divide_exactly(entry, data.denominator);
  }
  [[maybe_unused]] const bool is_member = solve_row(row, data.rows);
  assert(is_member);
}

Rows numerators_of(const Order& order, const Rows& members) {
  Rows rows;
  rows.reserve(members.size());
  for (const Row& member : members) {
    rows.push_back(numerator_of(order, member));
  }
  return rows;
}

}  // namespace

Order Access::order(const Field& field, Rows rows, Integer denominator) {
  reduce_triangular(rows);
  cancel_content(rows, denominator);
  assert(rows[0][0] == denominator);
  Integer determinant = pivot_product(rows);
  Integer discriminant = data(field).discriminant * determinant * determinant;
  divide_exactly(discriminant, raised(denominator, 2 * field.degree()));
  Order result;
  result.data_ = std::make_shared<const Order::Data>(
      Order::Data{field, std::move(rows), std::move(denominator), std::move(determinant),
                  std::move(discriminant)});
  return result;
}

Order equation_order(const Field& field) {
  return Access::order(field, scalar_rows(field.degree(), 1), 1);
}

Order::Order(const Field& field) : Order(polynomial_order(field)) {}

Order::Order(const Field& field, const std::vector<Element>& generators)
    : Order(generated_order(field, generators)) {}

const Field& Order::field() const { return data_->field; }

std::vector<Element> Order::basis() const {
  return written_basis(*this, scalar_rows(field().degree(), 1));
}

const Integer& Order::discriminant() const { return data_->discriminant; }

// The first entry of the rows is the denominator.
bool Order::operator==(const Order& other) const {
  return data_ == other.data_ || (field() == other.field() && data_->rows == other.data_->rows);
}

std::optional<Row> coordinates(const Order& order, Element element) {
  const auto& data = Access::data(order);
  if (!is_one(data.determinant) || !is_one(element.denominator)) {
    for (Integer& entry : element.coefficients) {
      entry *= data.denominator;
      if (!divides(element.denominator, entry)) {
        return std::nullopt;
      }
      divide_exactly(entry, element.denominator);
    }
    if (!solve_row(element.coefficients, data.rows)) {
      return std::nullopt;
    }
  }
  return std::move(element.coefficients);
}

Row numerator_of(const Order& order, const Row& member) {
  const auto& data = Access::data(order);
  return is_one(data.determinant) ? member : row_times(member, data.rows);
}

Element element_of(const Order& order, const Row& member) {
  return normalized(order.field(), {numerator_of(order, member), Access::data(order).denominator});
}

Row moved_member(const Order& from, const Row& member, const Order& to) {
  return coordinates(to, {numerator_of(from, member), Access::data(from).denominator}).value();
}

Row multiply(const Order& order, const Row& left, const Row& right) {
  Row result = multiply(order.field(), numerator_of(order, left), numerator_of(order, right));
  solve_product(order, result);
  return result;
}

Rows multiplication_rows(const Order& order, const Row& member) {
  const auto& data = Access::data(order);
  if (is_rational(member)) {
    return scalar_rows(member.size(), member[0]);
  }
  if (is_one(data.determinant)) {
    return shifts(data.field, member);
  }
  const Rows matrix = shifts(data.field, numerator_of(order, member));
  Rows result(member.size());
  result[0] = member;
  for (std::size_t i = 1; i < member.size(); ++i) {
    result[i] = row_times(data.rows[i], matrix);
    solve_product(order, result[i]);
  }
  return result;
}

std::vector<Element> written_basis(const Order& order, const Rows& triangular) {
  Rows rows = numerators_of(order, triangular);
  reduce_triangular(rows);
  std::vector<Element> basis;
  basis.reserve(rows.size());
  for (Row& row : rows) {
    basis.push_back(from_model(order.field(), {std::move(row), Access::data(order).denominator}));
  }
  return basis;
}

Order over_order(const Order& order, const Rows& triangular, const Integer& denominator) {
  return Access::order(order.field(), numerators_of(order, triangular),
                       denominator * Access::data(order).denominator);
}

bool contains(const Order& outer, const Order& inner) {
  const auto& data = Access::data(inner);
  return outer.field() == inner.field() &&
         std::all_of(data.rows.begin(), data.rows.end(), [&](const Row& row) {
           return coordinates(outer, {row, data.denominator}).has_value();
         });
}

Integer index(const Order& outer, const Order& inner) {
  assert(contains(outer, inner));
  return sqrt(inner.discriminant() / outer.discriminant());
}

// As one of the two is the sum at each prime, the pivots of the sum are the gcds of theirs.
Order joined(const Order& order, Rows triangular, const Integer& denominator) {
  const auto& data = Access::data(order);
  const Integer common = lcm(data.denominator, denominator);
  const Integer own_scale = common / data.denominator;
  const Integer other_scale = common / denominator;
  Integer pivot;
  Integer s;
  Integer t;
  for (std::size_t i = 0; i < triangular.size(); ++i) {
    mpz_gcdext(raw(pivot), raw(s), raw(t), raw(Integer(data.rows[i][i] * own_scale)),
               raw(Integer(triangular[i][i] * other_scale)));
    scale_row(triangular[i], t * other_scale);
    add_multiple(triangular[i], s * own_scale, data.rows[i]);
  }
  return Access::order(order.field(), std::move(triangular), common);
}

Order coprime_join(const Order& left, const Order& right) {
  return joined(left, Access::data(right).rows, Access::data(right).denominator);
}

}  // namespace qrefine::optimized::fields
