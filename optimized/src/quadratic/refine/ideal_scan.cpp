#include "quadratic/refine/ideal_scan.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "integers/coprime/prime_support.hpp"
#include "integers/coprime/scan.hpp"
#include "integers/gmp_calls.hpp"
#include "quadratic/ideals/unchecked.hpp"
#include "quadratic/refine/word_ideals.hpp"

namespace qrefine::optimized {
namespace {

/// The scan's domain for ideals of any size.
class LongIdeals {
 public:
  using Value = Ideal;

  /// Lines (1) and (2).
  LongIdeals(const Order& order, std::span<const Ideal> ideals) : order_(order) {
    Integer contents = 1;
    for (const Ideal& ideal : ideals) {
      contents = lcm(contents, form_content(order, ideal));
    }
    enlarge_by(contents);
  }

  const Integer& discriminant() const { return order_.discriminant(); }
  const Integer& total_lift() const { return total_lift_; }
  Ideal load(const Ideal& ideal) const { return lift_by(ideal, total_lift_, order_); }
  static Ideal unload(Ideal& ideal) { return std::move(ideal); }

  static bool is_unit(const Ideal& x) { return is_unit_ideal(x); }

  bool less(const Ideal& x, const Ideal& y) const {
    return std::forward_as_tuple(index(order_, x), x.m(), x.b()) <
           std::forward_as_tuple(index(order_, y), y.m(), y.b());
  }

  std::optional<Ideal> common(const Ideal& x, const Ideal& y) const {
    if (contains(order_, y, x)) {
      return y;
    }
    Ideal g = sum(order_, x, y);
    return is_unit_ideal(g) ? std::nullopt : std::optional(std::move(g));
  }

  /// An exact power is cheaper to guess and build than to divide.
  std::uint64_t remove(Ideal& x, const Ideal& g) const {
    const Integer size = index(order_, x);
    const auto guess = likely_exponent(size, index(order_, g));
    // `power` refuses norms of more than 2³⁰ bits.
    if (guess > 1U && bit_count(size) < 1 << 29 &&
        power(order_, g, static_cast<unsigned long>(*guess)) == x) {
      x = unit_ideal(order_);
      return *guess;
    }
    return remove_by_squaring(x, g);
  }

  std::optional<Integer> enlarge(const Ideal& g) {
    Integer d = form_content(order_, g);
    if (is_one(d)) {
      return std::nullopt;
    }
    enlarge_by(d);
    return d;
  }

  void lift(Ideal& x, const Integer& d) const { x = lift_by(x, d, order_); }

 private:
  /// First the powers of g², then at most one more g.
  std::uint64_t remove_by_squaring(Ideal& x, const Ideal& g) const {
    x = exact_quotient(order_, x, g);
    if (!contains(order_, g, x)) {
      return 1;
    }
    const Ideal square = product(order_, g, g);
    std::uint64_t exponent =
        contains(order_, square, x) ? 1 + 2 * remove_by_squaring(x, square) : 1;
    if (contains(order_, g, x)) {
      x = exact_quotient(order_, x, g);
      ++exponent;
    }
    return exponent;
  }

  void enlarge_by(const Integer& d) {
    order_ = Unchecked::order(order_.discriminant() / (d * d));
    total_lift_ *= d;
  }

  Order order_;
  Integer total_lift_ = 1;
};

template <class Domain>
Refinement scan_in_domain(Domain& domain, std::span<const Ideal> ideals) {
  Scan<Domain> scan(domain, ideals.size());
  for (const Ideal& ideal : ideals) {
    scan.add(domain.load(ideal));
  }
  scan.finish([&](const auto& x, const auto& y) { return domain.less(x, y); });
  Refinement result{Unchecked::order(domain.discriminant()), domain.total_lift(), {}, {}, {}};
  scan.unload_base(result.base);
  copy_exponents(scan, ideals.size(), result);
  return result;
}

}  // namespace

std::optional<Refinement> scan_word_ideals(const Order& order, std::span<const Ideal> ideals,
                                           const Tuning& tuning) {
  std::optional<WordIdeals> domain =
      WordIdeals::holding(order, ideals, std::min<std::size_t>(tuning.word_bits, 62));
  return domain ? std::optional(scan_in_domain(*domain, ideals)) : std::nullopt;
}

Refinement scan_ideals(const Order& order, std::span<const Ideal> ideals, const Tuning& tuning) {
  if (std::optional<Refinement> result = scan_word_ideals(order, ideals, tuning)) {
    return std::move(*result);
  }
  LongIdeals domain(order, ideals);
  return scan_in_domain(domain, ideals);
}

}  // namespace qrefine::optimized
