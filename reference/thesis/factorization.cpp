#include "thesis/factorization.hpp"

#include <algorithm>
#include <ostream>
#include <set>
#include <utility>

#include "qrefine/reference/error.hpp"
#include "thesis/ideals.hpp"
#include "thesis/orders.hpp"

namespace qrefine::reference::thesis {

namespace {

/// Appends the exponents of the rest of the base, given the product of those chosen so far. The
/// powers of a proper ideal descend for ever, so only finitely many contain the ideal.
bool extend_exponents(const Ideal& ideal, const std::vector<Ideal>& base, const Ideal& so_far,
                      Powers& exponents) {
  if (exponents.size() == base.size()) {
    return so_far == ideal;
  }
  std::vector<Ideal> products;
  for (Ideal next = so_far; contains(next, ideal); next = product(next, base[exponents.size()])) {
    products.push_back(next);
  }
  for (std::size_t e = products.size(); e-- > 0;) {
    exponents.push_back(e);
    if (extend_exponents(ideal, base, products[e], exponents)) {
      return true;
    }
    exponents.pop_back();
  }
  return false;
}

/// The ideals of `over` that pass the test and contain one of the factorization.
std::vector<Ideal> ideals_above(const Factorization& factorization, const Order& over,
                                bool (*passes)(const Ideal&)) {
  std::set<Ideal> found;
  for (const Ideal& ideal : factorization.ideals()) {
    for (const Ideal& candidate : ideals_containing(lift(ideal, over))) {
      if (is_proper(candidate) && passes(candidate)) {
        found.insert(candidate);
      }
    }
  }
  return {found.begin(), found.end()};
}

bool are_pairwise_coprime(const std::vector<Ideal>& ideals) {
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!are_coprime(ideals[i], ideals[j])) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

Factorization::Factorization(Order order, std::vector<Ideal> ideals)
    : order_(std::move(order)), ideals_(std::move(ideals)) {
  for (const Ideal& ideal : ideals_) {
    if (ideal.order() != order_) {
      throw Error("not_in_order", "a factorization holds ideals of one order");
    }
    if (!is_proper(ideal)) {
      throw Error("bad_ideal", "a factorization holds proper ideals only");
    }
  }
  std::sort(ideals_.begin(), ideals_.end());
  ideals_.erase(std::unique(ideals_.begin(), ideals_.end()), ideals_.end());
}

std::ostream& operator<<(std::ostream& out, const Factorization& factorization) {
  out << factorization.order() << ":";
  for (const Ideal& ideal : factorization.ideals()) {
    out << " " << ideal;
  }
  return out;
}

Ideal power_product_of(const Order& order, const std::vector<Ideal>& base,
                       const Powers& exponents) {
  Ideal result = unit_ideal(order);
  for (std::size_t i = 0; i < base.size(); ++i) {
    result = product(result, power(base[i], static_cast<unsigned long>(exponents.at(i))));
  }
  return result;
}

std::optional<Powers> find_exponents(const Ideal& ideal, const std::vector<Ideal>& base) {
  if (!std::all_of(base.begin(), base.end(), is_proper)) {
    throw Error("bad_ideal", "the exponent of the whole order is not determined");
  }
  Powers exponents;
  const bool found = extend_exponents(ideal, base, unit_ideal(ideal.order()), exponents);
  return found ? std::optional(exponents) : std::nullopt;
}

bool operator<=(const Factorization& coarse, const Factorization& fine) {
  const std::vector<Ideal>& as = coarse.ideals();
  const std::vector<Ideal>& bs = fine.ideals();
  const auto is_power_product = [&](const Ideal& a) {
    return find_exponents(lift(a, fine.order()), bs).has_value();
  };
  const auto contains_an_a = [&](const Ideal& b) {
    return std::any_of(as.begin(), as.end(),
                       [&](const Ideal& a) { return contains(b.module(), a.module()); });
  };
  return contains(fine.order(), coarse.order()) &&               // 1.
         std::all_of(as.begin(), as.end(), is_power_product) &&  // 2.
         std::all_of(bs.begin(), bs.end(), contains_an_a);       // 3.
}

bool is_gcd_free(const Factorization& factorization) {
  const std::vector<Ideal>& ideals = factorization.ideals();
  return std::all_of(ideals.begin(), ideals.end(), is_invertible) && are_pairwise_coprime(ideals);
}

std::vector<Factorization> gcd_free_refinements(const Factorization& coarse, const Order& over) {
  std::vector<std::vector<Ideal>> coprime_sets(1);
  for (const Ideal& candidate : ideals_above(coarse, over, is_invertible)) {
    for (std::size_t i = coprime_sets.size(); i-- > 0;) {
      std::vector<Ideal> larger = coprime_sets[i];
      larger.push_back(candidate);
      if (are_pairwise_coprime(larger)) {
        coprime_sets.push_back(std::move(larger));
      }
    }
  }
  std::vector<Factorization> result;
  for (const std::vector<Ideal>& ideals : coprime_sets) {
    if (const Factorization fine(over, ideals); coarse <= fine) {
      result.push_back(fine);
    }
  }
  return result;
}

bool is_representable(const Factorization& factorization, const Order& over) {
  // A representation without its unused ideals is a gcd-free refinement.
  return !gcd_free_refinements(factorization, over).empty();
}

Factorization maximal_refinement(const Factorization& factorization) {
  const Order maximal = maximal_order(factorization.order());
  return {maximal, ideals_above(factorization, maximal, is_maximal_ideal)};
}

}  // namespace qrefine::reference::thesis
