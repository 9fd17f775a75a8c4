// The maximal order after Buchmann and Lenstra: each part of the discriminant is taken for a prime
// until it splits, and only the parts that stay in the discriminant are factored.

#include <algorithm>
#include <utility>

#include "fields/ideals/access.hpp"
#include "fields/ideals/field.hpp"
#include "fields/ideals/order.hpp"
#include "fields/primes/local_orders.hpp"
#include "fields/primes/primes.hpp"
#include "integers/coprime/coprime_base.hpp"
#include "integers/factoring.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/small_primes.hpp"
#include "runtime/own_settings.hpp"

namespace qrefine::optimized::fields {
namespace {

/// The discriminant is q^depth times a number coprime to q.
LocalOrder local_order(const Order& order, const Integer& q, std::uint64_t depth) {
  if (!is_one(gcd(Access::data(order).determinant, q))) {
    return radical_order(order, q);
  }
  // At q the order is Z[x]. The square of any denominator divides q^depth, so its over-orders and
  // their radicals depend only on f modulo q^(depth + 2).
  const Integer part = raised(q, depth);
  const Integer precision = part * q * q;
  Row f = model(order.field());
  for (Integer& coefficient : f) {
    coefficient %= precision;
  }
  LocalOrder local = polygon_order(Access::field(f, part), q);
  if (!local.is_settled && is_one(local.divisor)) {
    local = radical_order(std::move(local.order), q);
  }
  const Integer denominator = Access::data(local.order).denominator;
  if (is_one(denominator) || !is_one(local.divisor)) {
    local.order = order;
    return local;
  }
  Rows rows = Access::data(local.order).rows;
  if (!root_in(order)) {
    rows = rows_times(rows, scalar_rows(rows.size(), Access::data(order).determinant));
  }
  local.order = joined(order, std::move(rows), denominator);
  return local;
}

class Approximation {
 public:
  Approximation(Order start, FactoringAids aids)
      : order_(std::move(start)), aids_(std::move(aids)) {
    aids_.unproved = nullptr;
  }

  ApproximateOrder run() && {
    Integer rest = abs(order_.discriminant());
    if (!rest.fits_ulong_p()) {
      for (const Integer& p : prime_divisors_between(rest, 1, 1 << 15)) {
        mpz_remove(raw(rest), raw(rest), raw(p));
        order_ = settled_at(order_, p);
      }
    }
    split(rest, aids_.hints);
    while (!stable_.empty()) {
      factor_stable();
    }
    std::ranges::sort(unfactored_);
    return {std::move(order_), std::move(unfactored_)};
  }

  static Order settled_at(const Order& order, const Integer& p) {
    Integer rest = order.discriminant();
    const std::uint64_t depth = mpz_remove(raw(rest), raw(rest), raw(p));
    return depth < 2 ? order : local_order(order, p, depth).order;
  }

 private:
  /// Climbs at the parts of q in a coprime base with the numbers.
  void split(const Integer& q, std::vector<Integer> numbers) {
    if (numbers.empty()) {
      climb(q);
      return;
    }
    for (Integer& number : numbers) {
      number = abs(number);
    }
    numbers.push_back(q);
    const CoprimeBase parts = coprime_base(std::move(numbers), Run());
    for (const auto& [position, exponent] : parts.rows[parts.rows.size() - 1]) {
      climb(parts.base[position]);
    }
  }

  /// q fits a word, or has no prime below 2¹⁵.
  void climb(const Integer& q) {
    if (q.fits_ulong_p()) {
      for (const PrimePower& factor : factor_integer(q)) {
        order_ = settled_at(order_, factor.prime);
      }
      return;
    }
    if (const auto power = as_power(q)) {
      climb(power->first);
      return;
    }
    Integer rest = order_.discriminant();
    const std::uint64_t depth = mpz_remove(raw(rest), raw(rest), raw(q));
    Integer divisor = gcd(rest, q);
    if (depth > 0 && is_one(divisor)) {
      LocalOrder local = local_order(order_, q, depth);
      order_ = std::move(local.order);
      divisor = is_one(local.divisor) ? gcd(order_.discriminant(), q) : local.divisor;
    }
    if (divisor == q) {
      stable_.push_back(q);
    } else if (!is_one(divisor)) {
      split(q, {divisor});
    }
  }

  /// The order is maximal at each prime that divides a stable modulus once.
  void factor_stable() {
    aids_.hints = std::exchange(stable_, {});
    Integer whole = 1;
    for (const Integer& q : aids_.hints) {
      whole *= q;
    }
    const PartialFactors found = factor_partly(whole, aids_, /*stops_at_powers=*/true);
    for (const auto& [prime, exponent] : found.primes) {
      order_ = exponent > 1 ? settled_at(order_, prime) : order_;
    }
    for (const auto& [part, exponent] : found.rest) {
      if (exponent > 1) {
        climb(part);
      } else {
        unfactored_.push_back(part);
      }
    }
  }

  Order order_;
  FactoringAids aids_;
  std::vector<Integer> stable_;
  std::vector<Integer> unfactored_;
};

// If x/m is integral, its polynomial is shorter, and its ring holds Z[x].
ApproximateOrder approximation(const Order& start, FactoringAids aids) {
  const OwnSettings settings;
  const auto& field = Access::data(start.field());
  if (is_one(field.scale) || !is_one(Access::data(start).determinant)) {
    return Approximation(start, std::move(aids)).run();
  }
  const std::size_t n = start.field().degree();
  Integer discriminant = field.discriminant;
  divide_exactly(discriminant, raised(field.scale, n * (n - 1)));
  const Field reduced = Access::field(scaled_down(field.model, field.scale), discriminant);
  aids.hints.push_back(field.scale);
  ApproximateOrder found = Approximation(equation_order(reduced), std::move(aids)).run();
  Rows rows = Access::data(found.order).rows;
  Integer factor = 1;
  for (std::size_t j = n - 1; j-- > 0;) {
    factor *= field.scale;
    for (Row& row : rows) {
      row[j] *= factor;
    }
  }
  found.order =
      Access::order(start.field(), std::move(rows), factor * Access::data(found.order).denominator);
  return found;
}

}  // namespace

ApproximateOrder approximate_maximal_order(const Order& start, const FactoringAids& aids) {
  FactoringAids brief = aids;
  brief.effort /= 32;
  return approximation(start, std::move(brief));
}

Order maximal_order(const Order& start, const FactoringAids& aids) {
  ApproximateOrder found = approximation(start, aids);
  if (!found.unfactored.empty()) {
    throw Error("limit", "no order is proved maximal, as a divisor of the discriminant with " +
                             std::to_string(bit_count(found.unfactored.back())) +
                             " bits stays unfactored; give its primes as \"factors\"");
  }
  return std::move(found.order);
}

Order maximal_order(const Field& field) { return maximal_order(Order(field)); }

Order maximal_at(const Order& start, const Integer& p) {
  const OwnSettings settings;
  require_probable_prime(p);
  return Approximation::settled_at(start, p);
}

}  // namespace qrefine::optimized::fields
