#include "thesis/formulas.hpp"

#include <algorithm>
#include <ostream>

#include "thesis/euklid.hpp"

namespace qrefine::reference::thesis {

namespace {

Counted counted_gcd(const Counted& a, const Counted& b) { return extended_gcd(a, b).d; }

/// The k of Satz 3.3.
Counted height(const Triple& ideal) { return std::max({ideal.m, ideal.a, magnitude(ideal.b)}); }

Counted c_of(const Triple& ideal, const Counted& discriminant) {
  return (ideal.b * ideal.b - discriminant) / (4 * ideal.a);
}

}  // namespace

Triple encode(const Ideal& ideal) { return {ideal.m(), ideal.a(), ideal.b()}; }

std::ostream& operator<<(std::ostream& out, const Triple& triple) {
  return out << "(" << triple.m << ", " << triple.a << ", " << triple.b << ")";
}

Triple coprime_sum_formula(const Triple& first, const Triple& second) {
  const auto& [m1, a1, b1] = first;
  const auto& [m2, a2, b2] = second;
  const auto [one, x, y] = extended_gcd(m1, m2);
  const Counted a = counted_gcd(counted_gcd(m1 * a1, m2 * a2), m1 * m2 * ((b1 - b2) / 2));
  return {1, a, (x * m1 * b1 + y * m2 * b2) % (2 * a)};
}

Triple sum_formula(const Triple& first, const Triple& second) {
  const Counted d = counted_gcd(first.m, second.m);
  const Triple inner =
      coprime_sum_formula({first.m / d, first.a, first.b}, {second.m / d, second.a, second.b});
  return {d, inner.a, inner.b};
}

Triple fast_sum(const Triple& first, const Triple& second) {
  if (height(first) < height(second)) {
    return fast_sum(second, first);
  }
  const auto [d, x, y] = extended_gcd(first.m, second.m);
  const Counted m1 = first.m / d;
  const Counted m2 = second.m / d;
  const Counted short_norm = m2 * second.a;
  const Counted d1 = counted_gcd((m1 % short_norm) * (first.a % short_norm), short_norm);
  const Counted a = counted_gcd(d1, (m1 % d1) * m2 * ((first.b - second.b) / 2 % d1));
  const Counted n = 2 * a;
  return {d, a, ((x % n) * (m1 % n) * (first.b % n) + (y % n) * (m2 % n) * (second.b % n)) % n};
}

Triple principal_lift(const Triple& ideal, const Counted& discriminant, const Counted& d) {
  const Counted lifted = discriminant / d / d;
  const Counted& b = ideal.b;
  const auto [g, x, y] = extended_gcd(d, (b + d * lifted) / 2);  // (3.2)
  const Counted a = magnitude(ideal.a * c_of(ideal, discriminant)) / (g * g);
  return {g, a, (b * x + (b + d) * lifted / 2 * y) / g % (2 * a)};
}

Triple lift_formula(const Triple& ideal, const Counted& discriminant, const Counted& d) {
  const Triple of_a{ideal.a, 1, discriminant / d / d % 2};
  const auto [m, a, b] = fast_sum(of_a, principal_lift(ideal, discriminant, d));
  return {ideal.m * m, a, b};
}

Triple product_formula(const Triple& first, const Triple& second, const Counted& discriminant) {
  const auto& [m1, a1, b1] = first;
  const auto& [m2, a2, b2] = second;
  const auto [d, x, y] = extended_gcd(a1, a2);
  const auto [g, x_prime, w] = extended_gcd(d, (b1 + b2) / 2);
  const Counted u = x_prime * x;
  const Counted v = x_prime * y;
  const Counted a = a1 * a2 / (g * g);
  const Counted b = (u * a1 * b2 + v * a2 * b1 + w * ((b1 * b2 + discriminant) / 2)) / g;
  return {m1 * m2 * g, a, b % (2 * a)};
}

Triple quotient_formula(const Triple& dividend, const Triple& divisor,
                        const Counted& discriminant) {
  const Triple sigma{divisor.m, divisor.a, divisor.b == 0 ? 0 : 2 * divisor.a - divisor.b};
  const auto [m, a, b] = product_formula(dividend, sigma, discriminant);
  return {m / (divisor.m * divisor.m * divisor.a), a, b};
}

Counted content_formula(const Triple& ideal, const Counted& discriminant) {
  return counted_gcd(counted_gcd(ideal.a, ideal.b), c_of(ideal, discriminant));
}

}  // namespace qrefine::reference::thesis
