// Let R be the least order in which all inputs aᵢ are invertible, and aʷ = ∏ (aᵢR)^wᵢ. Wherever the
// inputs have a coprime base, R + aʷ is a power product of it (Lemma 2.15), so the least order
// holds the blow-up of R + aʷ. In that blow-up, aʷ or its inverse is integral at each maximal
// ideal.
//
// A few w suffice. One whose products with two columns have opposite signs keeps those members of
// the base from lying over one maximal ideal. Where only the column c lives, aʷ is then a unit for
// w·c = 0, and integral for w·c = gcd(c). So the inputs are powers of one local generator.

#include "operations/fields/refine/forced_order.hpp"

#include <cstddef>
#include <map>
#include <utility>

#include "protocol/limits.hpp"
#include "protocol/values.hpp"

namespace qrefine::oracle {
namespace {

class ForcedLifts {
  using Ideal = reference::any_degree::Ideal;
  using Module = reference::any_degree::Module;
  using Order = reference::any_degree::Order;

 public:
  /// Only the primes of `gained` can need a lift, so each input is cut down to its part over them.
  ForcedLifts(const Order& order, const std::vector<Ideal>& inputs, const Integer& gained)
      : first_(order), reached_(order) {
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const Integer& whole = inputs[i].index();
      Integer high_power;
      mpz_powm_ui(high_power.get_mpz_t(), gained.get_mpz_t(), bit_length(whole), whole.get_mpz_t());
      if (const Integer size = gcd(whole, high_power); size > 1) {
        const Ideal part = sum(inputs[i], Ideal(order, {constant(order.field(), size)}));
        first_ = reached_ = product(first_, blow_up(part));
        parts_.emplace(i, part.module());
      }
    }
  }

  const Order& reached() const { return reached_; }

  /// Euclid's algorithm on the column's entries, followed on the inputs. Its steps are unimodular,
  /// so those that end at 0 give a basis of {w : w·c = 0}, less the w for which aʷ is integral.
  void join(const SparseVector& column) {
    Module generator = first_.module();
    Integer value = 0;
    for (const auto& [input, exponent] : column) {
      Module other = part(input);
      for (Integer rest = static_cast<unsigned long>(exponent); rest != 0; std::swap(value, rest)) {
        generator = product(generator, raised(other, -(value / rest)));
        value %= rest;
        std::swap(generator, other);
      }
      force(other);
    }
    force(generator);
  }

  /// With s = c + d, the vector w = sⱼeᵢ − sᵢeⱼ has w·c = −w·d. That is not 0 for some j, unless
  /// the columns are proportional.
  void separate(const SparseVector& c, const SparseVector& d) {
    std::map<std::size_t, unsigned long> in_c(c.begin(), c.end());
    std::map<std::size_t, Integer> s(in_c.begin(), in_c.end());
    for (const auto& [input, exponent] : d) {
      s[input] += static_cast<unsigned long>(exponent);
    }
    const std::size_t i = c.front().first;
    for (const auto& [j, s_j] : s) {
      if (in_c[i] * s_j != in_c[j] * s.at(i)) {
        const Integer common = gcd(s_j, s.at(i));
        force(product(raised(part(i), s_j / common), raised(part(j), -s.at(i) / common)));
        return;
      }
    }
  }

 private:
  Module part(std::size_t input) const { return product(parts_.at(input), first_.module()); }

  Module raised(const Module& module, const Integer& exponent) const {
    if (exponent == 0) {
      return first_.module();
    }
    const reference::Rational least = module.basis().front().coefficient(0);
    if (abs(exponent) * (bit_length(least.get_num() * least.get_den()) - 1) > limits::number_bits) {
      throw Error("limit", "the exponents are too large to judge whether the order is the least");
    }
    return power(exponent > 0 ? module : colon(first_.module(), module), abs(exponent));
  }

  void force(const Module& power_product) {
    const Module lifted = product(sum(first_.module(), power_product), reached_.module());
    if (lifted != reached_.module()) {
      reached_ = blow_up(lifted);
    }
  }

  Order first_;
  Order reached_;
  std::map<std::size_t, Module> parts_;
};

}  // namespace

reference::any_degree::Order forced_order(const reference::any_degree::Order& order,
                                          const std::vector<reference::any_degree::Ideal>& inputs,
                                          const reference::any_degree::Order& sufficient,
                                          const std::vector<Integer>& indices,
                                          const std::vector<SparseVector>& columns) {
  const Integer gained = index(sufficient, order);
  std::vector<std::size_t> relevant;
  for (std::size_t j = 0; j < columns.size(); ++j) {
    if (!columns[j].empty() && gcd(indices[j], gained) > 1) {
      relevant.push_back(j);
    }
  }
  ForcedLifts lifts(order, inputs, gained);
  for (const std::size_t j : relevant) {
    if (lifts.reached() != sufficient) {
      lifts.join(columns[j]);
    }
  }
  for (const std::size_t j : relevant) {
    for (const std::size_t k : relevant) {
      if (j < k && lifts.reached() != sufficient && gcd(indices[j], indices[k]) > 1) {
        lifts.separate(columns[j], columns[k]);
      }
    }
  }
  return lifts.reached();
}

}  // namespace qrefine::oracle
