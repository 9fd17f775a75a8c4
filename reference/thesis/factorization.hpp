#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <vector>

#include "qrefine/reference/ideal.hpp"

namespace qrefine::reference::thesis {

// §2.1 and §2.3. Nothing here calls refine.

/// Definition 2.1: an order and a set of its proper, non-zero ideals.
class Factorization {
 public:
  /// Sorts the ideals and drops repeats. Throws `bad_ideal` for the whole order, and
  /// `not_in_order` for an ideal of another.
  Factorization(Order order, std::vector<Ideal> ideals);

  const Order& order() const { return order_; }
  const std::vector<Ideal>& ideals() const { return ideals_; }

  bool operator==(const Factorization& other) const = default;

 private:
  Order order_;
  std::vector<Ideal> ideals_;
};

std::ostream& operator<<(std::ostream& out, const Factorization& factorization);

using Powers = std::vector<std::uint64_t>;

/// ∏ base[i]^exponents[i].
Ideal power_product_of(const Order& order, const std::vector<Ideal>& base, const Powers& exponents);

/// Exponents that make the ideal a power product of proper ideals, which need be neither coprime
/// nor invertible. Found by search.
std::optional<Powers> find_exponents(const Ideal& ideal, const std::vector<Ideal>& base);

/// Definition 2.2: `fine` is a refinement of `coarse`.
bool operator<=(const Factorization& coarse, const Factorization& fine);

/// Definition 2.3.
bool is_gcd_free(const Factorization& factorization);

/// Every gcd-free refinement in one over-order, by search among the ideals above the given ones.
std::vector<Factorization> gcd_free_refinements(const Factorization& coarse, const Order& over);

/// Definition 2.17, by that search.
bool is_representable(const Factorization& factorization, const Order& over);

/// Bemerkung 2.23: the maximal order, with its primes above the given ideals.
Factorization maximal_refinement(const Factorization& factorization);

}  // namespace qrefine::reference::thesis
