// docs/algorithm.md, "Primes that divide D". The order has one prime ideal over each of them, so
// an invertible sum of two ideals is one of the two at each.

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "integers/coprime/prime_support.hpp"
#include "integers/short_gcd.hpp"
#include "integers/trees/long_arithmetic.hpp"
#include "quadratic/refine/blocks.hpp"
#include "quadratic/refine/ideal_scan.hpp"
#include "quadratic/refine/short_orders.hpp"

namespace qrefine::optimized {
namespace {

Order enlarged_order(const Order& order, const Integer& d) {
  Integer discriminant = order.discriminant();
  divide_exactly(discriminant, integer_product(d, d));
  return Unchecked::order(std::move(discriminant));
}

/// Euclid's algorithm on invertible ideals whose norms are powers of q, with the lifts it needs.
class ConductorEuclid {
 public:
  ConductorEuclid(Integer q, const Order& order) : q_(std::move(q)), root_(unit_ideal(order)) {}

  /// Whether no prime is left that could ask for a lift.
  bool is_finished() const { return is_one(q_); }
  const Integer& lift() const { return lift_; }
  bool has_lost_primes() const { return has_lost_primes_; }

  /// At the primes that are left, each ideal so far is a power of this one, once lifted.
  const Ideal& root() const { return root_; }
  std::uint64_t root_exponent() const { return exponent_; }

  /// Takes an ideal of norm q^exponent. No earlier one may be larger, so that the lift divides that
  /// norm, and the order is needed only modulo the norm's fourth power.
  void add(const Order& original, const Ideal& ideal, std::uint64_t exponent) {
    if (is_one(lift_) && ideal == root_) {
      return;
    }
    Order order = enlarged_order(original, lift_);
    Ideal next = at_own_primes(lift_by(ideal, lift_, order), exponent);
    while (exponent != 0 && !is_finished()) {
      if (exponent_ != 0) {
        const Ideal multiple = unchecked_power(order, root_, exponent / exponent_);
        if (!contains(order, multiple, next)) {
          const Integer d = form_content(order, sum(order, multiple, next));
          assert(d > 1);
          order = enlarged_order(order, d);
          lift_ *= d;
          keep_primes_of(order.discriminant());
          if (is_finished()) {
            return;
          }
          root_ = at_own_primes(lift_by(root_, d, order), exponent_);
          next = at_own_primes(lift_by(next, d, order), exponent);
          continue;
        }
        exponent %= exponent_;
        if (exponent == 0) {
          break;
        }
        next = exact_quotient(order, next, multiple);
      }
      std::swap(next, root_);
      std::swap(exponent, exponent_);
    }
  }

 private:
  /// At the other primes the order has become maximal.
  void keep_primes_of(const Integer& discriminant) {
    Integer kept = take_supported_part(q_, discriminant);
    has_lost_primes_ = has_lost_primes_ || !is_one(q_);
    q_ = std::move(kept);
  }

  Ideal at_own_primes(Ideal ideal, std::uint64_t exponent) const {
    if (!has_lost_primes_) {
      return ideal;
    }
    const Integer norm = raised(q_, exponent);
    return Unchecked::reduced_ideal(gcd_of(ideal.m(), norm), gcd_of(ideal.a(), norm), ideal.b());
  }

  Integer q_;
  bool has_lost_primes_ = false;
  Integer lift_ = 1;
  Ideal root_;
  std::uint64_t exponent_ = 0;  ///< The root has the norm q^exponent_.
};

/// Lifts by an index that the minimal order is known to need, and starts afresh.
Refinement refine_after_lift(const Order& order, std::vector<Ideal> ideals, const Integer& d,
                             const Run& run) {
  const Order over = enlarged_order(order, d);
  const ShortOrders orders(
      over, ideals.size(), [&](std::size_t i) { return ideals[i].a(); }, run);
  std::vector<Integer> moduli;
  moduli.reserve(ideals.size());
  for (const Ideal& ideal : ideals) {
    moduli.emplace_back(ideal.a() << 2);
  }
  const std::vector<Integer> indices = residues_of(d, moduli, run);
  run.for_each(0, ideals.size(), total_bits(moduli), [&](std::size_t i) {
    ideals[i] = lift_by(ideals[i], indices[i] == 0 ? moduli[i] : indices[i], orders[i]);
  });
  Refinement result = refine_by_blocks(over, ideals, run);
  result.lift *= d;
  return result;
}

/// Ideal i has the index q^exponents[i].
Refinement refine_over_discriminant(const Order& order, const Integer& q, std::vector<Ideal> ideals,
                                    const std::vector<std::uint64_t>& exponents, const Run& run) {
  std::vector<std::size_t> ascending(ideals.size());
  std::iota(ascending.begin(), ascending.end(), 0);
  std::stable_sort(ascending.begin(), ascending.end(),
                   [&](std::size_t i, std::size_t j) { return exponents[i] < exponents[j]; });
  const ShortOrders orders(
      order, ideals.size(), [&](std::size_t i) { return raised(q, 4 * exponents[i]); }, run);

  Integer contents = 1;
  for (std::size_t k = 0; k < ascending.size(); ++k) {
    const std::size_t i = ascending[k];
    if (k == 0 || ideals[i] != ideals[ascending[k - 1]]) {
      contents = lcm(contents, form_content(orders[i], ideals[i]));
    }
  }
  if (!is_one(contents)) {
    return refine_after_lift(order, std::move(ideals), contents, run);
  }

  ConductorEuclid euclid(q, order);
  for (auto i = ascending.begin(); i != ascending.end() && !euclid.is_finished(); ++i) {
    euclid.add(orders[*i], ideals[*i], exponents[*i]);
  }
  if (euclid.has_lost_primes()) {
    return refine_after_lift(order, std::move(ideals), euclid.lift(), run);
  }
  Refinement result{enlarged_order(order, euclid.lift()), euclid.lift(), {euclid.root()}, {}, {}};
  for (const std::uint64_t exponent : exponents) {
    result.exponents.push_back({{0, exponent / euclid.root_exponent()}});
  }
  return result;
}

}  // namespace

void solve_discriminant_primes(const Order& order, const Integer& q,
                               const std::vector<LocalPart>& parts, const Run& run,
                               SolvedBlock& solved) {
  const Integer delta = is_odd(order.discriminant()) ? 1 : 0;
  std::vector<Ideal> ideals;
  std::vector<std::uint64_t> exponents;
  ideals.reserve(parts.size());
  for (const LocalPart& part : parts) {
    ideals.push_back(Unchecked::reduced_ideal(long_power(q, part.mu, run.tuning()),
                                              long_power(q, part.alpha, run.tuning()),
                                              part.alpha == 0 ? delta : part.b()));
    exponents.push_back(2 * part.mu + part.alpha);
  }
  std::optional<Refinement> local = scan_word_ideals(order, ideals, run.tuning());
  if (!local) {
    local = refine_over_discriminant(order, q, std::move(ideals), exponents, run);
  }
  solved.lift = std::move(local->lift);
  const std::size_t first = solved.pieces.size();
  for (Ideal& ideal : local->base) {
    solved.pieces.push_back({std::move(ideal), {}, true});
  }
  for (std::size_t j = 0; j < parts.size(); ++j) {
    for (const auto& [position, exponent] : local->exponents[j]) {
      solved.pieces[first + position].column.emplace_back(parts[j].input, exponent);
    }
  }
}

}  // namespace qrefine::optimized
