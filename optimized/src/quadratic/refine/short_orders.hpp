#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"

namespace qrefine::optimized {

/// Stand-ins for an order with a long discriminant, so that many short ideals do not each read all
/// of it. Ideals that contain N have the same sums, products and lifts for every D with the same
/// residue modulo 4N. A residue may be a square: the formulas hold in every quadratic ring.
class ShortOrders {
 public:
  /// Stand-in i is good for N = modulus(i), which is asked for only if the discriminant is long.
  /// `order` must outlive this.
  template <class Modulus>
  ShortOrders(const Order& order, std::size_t count, const Modulus& modulus, const Run& run)
      : order_(order) {
    const std::size_t bits = bit_count(order.discriminant());
    if (bits <= run.tuning().discriminant_bits) {
      return;
    }
    std::vector<std::size_t> chosen;
    std::vector<Integer> moduli;
    for (std::size_t i = 0; i < count; ++i) {
      if (const Integer n = modulus(i); bit_count(n) < bits) {
        chosen.push_back(i);
        moduli.emplace_back(n << 2);
      }
    }
    std::vector<Integer> residues = residues_of(order.discriminant(), moduli, run);
    short_.resize(count);
    for (std::size_t j = 0; j < chosen.size(); ++j) {
      short_[chosen[j]] = Unchecked::order(std::move(residues[j]));
    }
  }

  const Order& operator[](std::size_t i) const {
    if (short_.empty()) {
      return order_;
    }
    const std::optional<Order>& stand_in = short_[i];
    return stand_in ? *stand_in : order_;
  }

 private:
  const Order& order_;
  std::vector<std::optional<Order>> short_;
};

}  // namespace qrefine::optimized
