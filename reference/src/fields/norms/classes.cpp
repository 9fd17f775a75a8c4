#include "fields/norms/classes.hpp"

#include <algorithm>
#include <utility>

#include "reference/linear/short_vectors.hpp"

namespace qrefine::reference::any_degree::norms {
namespace {

/// Every class holds an integral ideal of at most this index. It uses 4/π < 9/7.
Integer minkowski_bound(const Order& integers) {
  const std::size_t n = integers.field().degree();
  Rational bound = Integer(sqrt(abs(discriminant(integers.module()).get_num())) + 1);
  for (std::size_t i = 1; i <= n; ++i) {
    bound *= fraction(i, n);
  }
  for (std::size_t pairs = n - Embeddings(integers.field()).size(); pairs > 0; --pairs) {
    bound *= Rational(9, 7);
  }
  return floor_of(bound);
}

/// The values at 0, …, m − 1 of the characteristic polynomial over K, which determine it.
std::vector<Element> characteristic_values(const Extension& extension, const Element& x) {
  std::vector<Element> values;
  for (std::size_t t = 0; t < extension.degree(); ++t) {
    values.push_back(extension.relative_norm(constant(extension.field(), t) - x));
  }
  return values;
}

bool generates_extension(const Extension& extension, const Element& x) {
  std::vector<Element> products;
  for (std::size_t i = 0; i < extension.base().degree(); ++i) {
    for (std::size_t j = 0; j < extension.degree(); ++j) {
      products.push_back(extension.absolute({monomial(extension.base(), i)}) * power(x, j));
    }
  }
  return Module(extension.field(), products).is_full();
}

}  // namespace

IdealClasses::IdealClasses(const Order& integers, Budget& budget)
    : integers_(integers),
      over_rationals_(integers.field()),
      cover_(over_rationals_, integers, budget),
      members_{{integers.module(), {}}} {}

std::optional<Element> IdealClasses::generator(const Module& ideal) {
  const Element size = constant(over_rationals_.base(), index(integers_.module(), ideal));
  for (const Element& n : {size, -size}) {
    if (const auto found = cover_.solutions(ideal, n, 1); !found.empty()) {
      return found[0];
    }
  }
  return std::nullopt;
}

std::vector<Element> IdealClasses::units() {
  std::vector<Element> all = cover_.units();
  for (const int n : {1, -1}) {
    for (Element& unit :
         cover_.solutions(integers_.module(), constant(over_rationals_.base(), n))) {
      all.push_back(std::move(unit));
    }
  }
  return all;
}

// The list grows by the multiples of its members, until one of those is principal.
IdealClasses::Relation IdealClasses::adjoin(const Module& ideal) {
  ++adjoined_;
  const std::size_t count = members_.size();
  for (std::size_t i = 0;; ++i) {
    members_[i].exponents.resize(adjoined_);
    Member next{product(members_[i].ideal, ideal), members_[i].exponents};
    ++next.exponents.back();
    if (const auto found = generator(next.ideal)) {
      members_.erase(members_.begin() + static_cast<std::ptrdiff_t>(i / count * count + count),
                     members_.end());
      return {next.exponents, *found};
    }
    members_.push_back(std::move(next));
  }
}

// The conjugates over K of an integer x are as long as x. So a short x that generates L has m of
// them in L, all within its ellipsoid, exactly if the extension is Galois.
bool is_galois(const Extension& extension, const Order& integers, Budget& budget) {
  Places places(extension);
  WeightedLattice lattice(places, integers.module(), RationalVector(places.size(), 1), budget);
  const WeightedLattice::Reduced reduced = lattice.reduced(Weights(places.size()));
  const std::size_t n = extension.field().degree();
  for (Integer length = n;; length += 1 + length / 8) {
    std::vector<Element> members;
    const auto keep = [&](const Vector& coordinates) {
      budget.spend(4 * n * n * n);
      members.push_back(lattice.member(reduced.basis * coordinates));
      members.push_back(-members.back());
    };
    for_each_short_vector(reduced.gram, length * reduced.scale, keep, [&] { budget.spend(1); });
    for (const Element& x : members) {
      Rational x_length = 0;
      for (std::size_t place = 0; place < places.size(); ++place) {
        x_length += places.size_of(place, x).high * (places.is_real(place) ? 1 : 2);
      }
      if (x_length <= length && generates_extension(extension, x)) {
        const std::vector<Element> values = characteristic_values(extension, x);
        return std::cmp_equal(
            extension.degree(), std::ranges::count_if(members, [&](const Element& y) {
              return trace(y) == trace(x) && characteristic_values(extension, y) == values;
            }));
      }
    }
  }
}

// By Satz 4.7 a solution needs denominators only above the primes of K that lie under generators P
// of the class group. If Pᵏ = (α) and P has g conjugates, then the σ(α)/α have norm 1, and their
// valuations are the vectors of sum 0 in kZᵍ. They raise every valuation to −k(g − 1)/g or more.
Denominator solution_denominator(const Extension& extension, const Order& integers,
                                 Budget& budget) {
  const Module& ring = integers.module();
  const Integer bound = minkowski_bound(integers);
  budget.expect(bound * 16 * ring.rank() * ring.rank());
  IdealClasses classes(integers, budget);
  Denominator result{ring, {}};
  for (Integer p = 2; p <= bound; mpz_nextprime(p.get_mpz_t(), p.get_mpz_t())) {
    budget.spend(32 * ring.rank() * ring.rank() * ring.rank());
    for (Splitting& splitting : splittings(extension, integers, p)) {
      bool is_needed = false;
      for (const Module& prime : splitting.above) {
        if (index(ring, prime) <= bound && classes.adjoin(prime).exponents.back() > 1) {
          is_needed = true;
        }
      }
      const std::size_t g = splitting.above.size();
      if (!is_needed || g == 1) {
        continue;
      }
      std::size_t k = 1;
      while (!classes.generator(power(splitting.above[0], k))) {
        ++k;
      }
      const std::size_t depth = k * (g - 1) / g;
      for (const Module& prime : splitting.above) {
        result.ideal = product(result.ideal, power(prime, depth));
      }
      splitting.exponent = depth * g * splitting.degrees[0];
      result.norm.push_back(std::move(splitting));
    }
  }
  return result;
}

}  // namespace qrefine::reference::any_degree::norms
