// Algorithm 2.6 with blow-ups, on Hermite bases. An entry is tested for invertibility only when it
// is about to divide another or to join the base: dividing it by an invertible ideal leaves its
// blow-up as it is.

#include <map>
#include <utility>

#include "fields/ideals/ideal.hpp"
#include "fields/refine/blocks.hpp"
#include "integers/gmp_calls.hpp"

namespace qrefine::optimized::fields {
namespace {

/// An ideal, with its exponent in each input.
struct Entry {
  Ideal ideal;
  std::map<std::size_t, std::uint64_t> column;

  void count(const Entry& other, std::uint64_t times) {
    for (const auto& [input, exponent] : other.column) {
      column[input] += times * exponent;
    }
  }
};

/// Divides by the highest power of a proper invertible ideal, and returns its exponent.
std::uint64_t remove_ideal_powers(Ideal& ideal, const Ideal& divisor) {
  std::uint64_t count = 0;
  for (; count < 2; ++count) {
    if (!contains(divisor, ideal)) {
      return count;
    }
    ideal = colon(ideal, divisor);
  }
  if (!contains(divisor, ideal)) {
    return count;
  }
  count += 2 * remove_ideal_powers(ideal, product(divisor, divisor));
  if (contains(divisor, ideal)) {
    ideal = colon(ideal, divisor);
    ++count;
  }
  return count;
}

class LatticeScan {
 public:
  explicit LatticeScan(Order order) : order_(std::move(order)) {}

  void add(Entry entry) {
    pending_.push_back(std::move(entry));
    while (!pending_.empty()) {
      Entry next = std::move(pending_.back());
      pending_.pop_back();
      next.ideal = extended(next.ideal, order_);
      settle(std::move(next));
    }
  }

  std::vector<Entry>& base() { return base_; }

 private:
  void settle(Entry entry) {
    for (Entry& known : base_) {
      if (const std::uint64_t times = remove_ideal_powers(entry.ideal, known.ideal); times > 0) {
        known.count(entry, times);
      }
      if (is_whole(entry.ideal)) {
        return;
      }
    }
    for (std::size_t j = 0; j < base_.size(); ++j) {
      Ideal common = sum(entry.ideal, base_[j].ideal);
      if (!is_whole(common)) {
        if (make_invertible(common) && common == base_[j].ideal && stride(entry, base_[j])) {
          return;
        }
        common = extended(common, order_);
        Entry known = std::move(base_[j]);
        base_.erase(base_.begin() + static_cast<long>(j));
        Entry shared{common, known.column};
        shared.count(entry, 1);
        for (Entry* multiple : {&entry, &known}) {
          multiple->ideal = colon(extended(multiple->ideal, order_), common);
          pending_.push_back(std::move(*multiple));
        }
        pending_.push_back(std::move(shared));
        return;
      }
    }
    if (!is_whole(entry.ideal)) {
      make_invertible(entry.ideal);
      base_.push_back(std::move(entry));
    }
  }

  // A lift has made B divide A. Lift by lift, a high power of B would take quadratic time. But the
  // blow-up of A + Bᵗ is forced too, for any t. Let t be the greatest that the indices allow. Then
  // either Bᵗ divides A in that order, or the sum cuts off some of the primes of A.
  bool stride(Entry& entry, Entry& known) {
    entry.ideal = extended(entry.ideal, order_);
    make_invertible(entry.ideal);
    Integer rest = index(entry.ideal);
    const std::uint64_t t = mpz_remove(raw(rest), raw(rest), raw(index(known.ideal)));
    if (t < 2) {
      return false;
    }
    const Ideal high = positive_power(known.ideal, Integer(static_cast<long>(t)));
    Ideal common = sum(entry.ideal, high);
    make_invertible(common);
    entry.ideal = colon(extended(entry.ideal, order_), common);
    if (index(common) == index(high)) {
      known.count(entry, t);
    } else {
      pending_.push_back({std::move(common), entry.column});
    }
    pending_.push_back(std::move(entry));
    return true;
  }

  /// Returns whether the order grew.
  bool make_invertible(Ideal& ideal) {
    Order ring = blow_up(ideal);
    if (ring == order_) {
      return false;
    }
    order_ = std::move(ring);
    ideal = extended(ideal, order_);
    for (Entry& known : base_) {
      known.ideal = extended(known.ideal, order_);
    }
    return true;
  }

  Order order_;
  std::vector<Entry> base_;     ///< Proper, invertible and pairwise coprime ideals of the order.
  std::vector<Entry> pending_;  ///< Ideals of the order or of an earlier one.
};

}  // namespace

std::vector<Piece> solve_by_lattices(const Order& order, const std::vector<Input>& inputs,
                                     const Block& block) {
  // At a small prime, many inputs have the same part.
  std::map<Rows, std::map<std::size_t, std::uint64_t>> parts;
  for (const auto& [position, exponent] : block.members) {
    parts[Access::rows(part_of(order, inputs[position], raised(block.q, exponent)))][position] = 1;
  }
  LatticeScan scan(order);
  for (auto& [rows, column] : parts) {
    scan.add({Access::ideal(order, rows), std::move(column)});
  }
  std::vector<Piece> pieces;
  for (Entry& entry : scan.base()) {
    pieces.push_back({{entry.column.begin(), entry.column.end()}, 0, {}, std::move(entry.ideal)});
  }
  return pieces;
}

}  // namespace qrefine::optimized::fields
