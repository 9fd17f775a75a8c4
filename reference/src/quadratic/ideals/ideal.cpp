#include "qrefine/reference/ideal.hpp"

#include <ostream>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference {
namespace {

template <typename Value>
std::string printed(const Value& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

/// Matches the Hermite basis p/n, (q + r√Δ)/n with ma, m(b + √Δ)/2.
Ideal standard_form_of(const Order& order, const Module& module) {
  if (module.rank() == 0) {
    throw Error("zero", "the zero ideal has no standard form");
  }
  if (module.is_full() && same_field(order.discriminant(), module.radicand())) {
    const Module lattice = module.over(order.discriminant());
    const Integer& n = lattice.denominator();
    const Integer& p = lattice.columns()[0].x;
    const auto& [q, r] = lattice.columns()[1];
    if (divides(n, 2 * r) && divides(2 * r, p) && divides(r, q)) {
      return {order, 2 * r / n, p / (2 * r), q / r};
    }
  }
  throw Error("bad_ideal", "the module " + printed(module) + " is no ideal of " + printed(order));
}

const Order& common_order(const Ideal& left, const Ideal& right) {
  if (left.order() != right.order()) {
    throw Error("not_in_order", "ideals of " + printed(left.order()) + " and of " +
                                    printed(right.order()) + " do not combine");
  }
  return left.order();
}

}  // namespace

Ideal::Ideal(Order order, Integer m, Integer a, Integer b)
    : order_(std::move(order)), m_(std::move(m)), a_(std::move(a)), b_(std::move(b)) {
  if (m_ <= 0 || a_ <= 0) {
    throw Error("bad_ideal", "m and a must be positive in " + printed(*this));
  }
  if (!divides(4 * a_, b_ * b_ - order_.discriminant())) {
    throw Error("bad_ideal", "4a does not divide b^2 - D in " + printed(*this) +
                                 " for D = " + order_.discriminant().get_str());
  }
  b_ = mod(b_, 2 * a_);
}

Ideal::Ideal(const Order& order, const Module& module) : Ideal(standard_form_of(order, module)) {}

Integer Ideal::c() const { return (b_ * b_ - order_.discriminant()) / (4 * a_); }

Module Ideal::module() const {
  return {order_.discriminant(), {{2 * m_ * a_, 0}, {m_ * b_, m_}}, 2};
}

bool operator<(const Ideal& left, const Ideal& right) {
  const Integer left_index = index(left);
  const Integer right_index = index(right);
  return std::tie(left_index, left.m(), left.a(), left.b(), left.order().discriminant()) <
         std::tie(right_index, right.m(), right.a(), right.b(), right.order().discriminant());
}

Ideal unit_ideal(const Order& order) { return {order, 1, 1, order.discriminant()}; }

bool is_proper(const Ideal& ideal) { return ideal.m() != 1 || ideal.a() != 1; }

Ideal generated_ideal(const Order& order, const std::vector<Element>& generators) {
  for (const Element& generator : generators) {
    if (!contains(order, generator)) {
      throw Error("not_in_order", printed(generator) + " is not in " + printed(order));
    }
  }
  return {order, product(order.module(), Module(order.discriminant(), generators))};
}

Ideal sum(const Ideal& left, const Ideal& right) {
  return {common_order(left, right), sum(left.module(), right.module())};
}

Ideal product(const Ideal& left, const Ideal& right) {
  return {common_order(left, right), product(left.module(), right.module())};
}

Ideal quotient(const Ideal& dividend, const Ideal& divisor) {
  const Order& order = common_order(dividend, divisor);
  if (!is_invertible(divisor)) {
    throw Error("not_invertible", "the divisor " + printed(divisor) + " is not invertible");
  }
  if (!contains(divisor, dividend)) {
    throw Error("not_divisible", printed(divisor) + " does not contain " + printed(dividend));
  }
  // Korollar 1.69: the inverse of M is σ(M)/N(M).
  const Module sigma = conjugate(divisor.module());
  const Module inverse(sigma.radicand(), sigma.columns(), sigma.denominator() * norm(divisor));
  return {order, product(dividend.module(), inverse)};
}

bool contains(const Ideal& ideal, const Ideal& other) { return sum(ideal, other) == ideal; }

Ideal conjugate(const Ideal& ideal) { return {ideal.order(), conjugate(ideal.module())}; }

Ideal power(const Ideal& ideal, const Integer& exponent) {
  if (!is_proper(ideal)) {
    return ideal;
  }
  if (exponent < 0) {
    throw Error("not_divisible", "a negative power of a proper ideal is no ideal");
  }
  if (exponent * (mpz_sizeinbase(norm(ideal).get_mpz_t(), 2) - 1) > (1 << 30)) {
    throw Error("limit", "the norm of the power would have more than 2^30 bits");
  }
  if (exponent <= 1) {
    return exponent == 0 ? unit_ideal(ideal.order()) : ideal;
  }
  const Ideal root = power(ideal, exponent / 2);
  const Ideal square = product(root, root);
  return divides(2, exponent) ? square : product(square, ideal);
}

Integer index(const Ideal& ideal) { return ideal.m() * ideal.m() * ideal.a(); }

Integer multiplier_index(const Ideal& ideal) { return gcd(gcd(ideal.a(), ideal.b()), ideal.c()); }

Integer norm(const Ideal& ideal) { return index(ideal) * multiplier_index(ideal); }

bool is_invertible(const Ideal& ideal) { return multiplier_index(ideal) == 1; }

Order multiplier_ring(const Ideal& ideal) {
  return overorder(ideal.order(), multiplier_index(ideal));
}

Ideal lift(const Ideal& ideal, const Order& over) {
  if (index(over, ideal.order()) == 1) {
    return ideal;
  }
  return {over, product(over.module(), ideal.module())};
}

bool are_coprime(const Ideal& left, const Ideal& right) {
  common_order(left, right);
  // The sum contains both numbers ma, so it is the whole order if these are coprime.
  return gcd(left.m() * left.a(), right.m() * right.a()) == 1 || !is_proper(sum(left, right));
}

std::ostream& operator<<(std::ostream& out, const Ideal& ideal) {
  return out << "(" << ideal.m() << ", " << ideal.a() << ", " << ideal.b() << ")";
}

}  // namespace qrefine::reference
