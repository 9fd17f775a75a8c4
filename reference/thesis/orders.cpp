#include "thesis/orders.hpp"

#include "reference/integers/trial_division.hpp"
#include "thesis/modules.hpp"
#include "thesis/numbers.hpp"

namespace qrefine::reference::thesis {

Element standard_generator(const Order& order) {
  return {order.discriminant(), fraction(order.discriminant(), 2), fraction(1, 2)};
}

std::vector<Order> overorders(const Order& order) {
  const Integer& discriminant = order.discriminant();
  std::vector<Order> result;
  for (const Integer& d : divisors(discriminant)) {
    if (divides(d * d, discriminant) && is_discriminant(discriminant / (d * d))) {
      result.push_back(overorder(order, d));
    }
  }
  return result;
}

bool is_maximal_order(const Order& order) { return overorders(order).size() == 1; }

Order maximal_order(const Order& order) {
  // A larger order holds an α outside this one with pα inside, for a prime p with p² | Δ. A
  // rational α is not integral, so up to a factor prime to p, α is (k + ω)/p.
  const Integer& discriminant = order.discriminant();
  for (const auto& [p, exponent] : trial_division(discriminant)) {
    for (Integer k = 0; exponent >= 2 && k < p; ++k) {
      const Element alpha =
          fraction(1, p) * (standard_generator(order) + Element(discriminant, k, 0));
      if (is_integral(alpha)) {
        const Module larger = sum(order.module(), product(alpha, order.module()));
        return maximal_order(Order(Integer(module_discriminant(larger))));
      }
    }
  }
  return order;
}

Order least_common_order(const Order& order, const std::vector<Integer>& indices) {
  Integer d = 1;
  for (const Integer& each : indices) {
    d = lcm(d, each);
  }
  return overorder(order, d);
}

}  // namespace qrefine::reference::thesis
