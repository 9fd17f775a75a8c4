// Berlekamp's method. If J is a product of distinct primes over p, the x with xᵖ ≡ x are those that
// are congruent to an integer modulo each of them. J is prime if it is always the same integer.

#include "fields/norms/primes.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "reference/linear/hermite.hpp"

namespace qrefine::reference::any_degree::norms {
namespace {

Element power_modulo(const Module& ring, const Element& x, const Integer& exponent,
                     const Integer& p) {
  if (exponent == 1) {
    return x;
  }
  const Element half = power_modulo(ring, x, exponent / 2, p);
  Vector result = coordinates(ring, exponent % 2 == 0 ? half * half : half * half * x).value();
  for (Integer& entry : result) {
    entry = mod(entry, p);
  }
  return combination(ring, result);
}

Matrix columns_in(const Module& ring, const std::vector<Element>& members) {
  std::vector<Vector> columns;
  columns.reserve(members.size());
  for (const Element& member : members) {
    columns.push_back(coordinates(ring, member).value());
  }
  return Matrix::from_columns(ring.rank(), columns);
}

/// `frobenius` is the matrix of x ↦ xᵖ − x modulo p.
void split_ideal(const Module& ring, const Integer& p, const Matrix& frobenius, const Module& ideal,
                 std::vector<Module>& primes) {
  const Element one = constant(ring.field(), 1);
  const Module constants = sum(ideal, Module(ring.field(), {one}));
  const Matrix fixed = kernel(concatenate(frobenius, columns_in(ring, ideal.basis())));
  for (std::size_t j = 0; j < fixed.columns(); ++j) {
    Vector top = fixed.column(j);
    top.resize(ring.rank());
    // Some shift of x is a square modulo one prime and not modulo another.
    for (Element x = combination(ring, top); !contains(constants, x); x = x + one) {
      const Element y = p == 2 ? x : power_modulo(ring, x, (p - 1) / 2, p) - one;
      const Module part = sum(ideal, product(y, ring));
      if (part != ideal && part != ring) {
        split_ideal(ring, p, frobenius, part, primes);
        split_ideal(ring, p, frobenius, colon(ideal, part), primes);
        return;
      }
    }
  }
  primes.push_back(ideal);
}

/// Appends `start` times each product of the first `count` primes that has the norm below^left.
void list_local_ideals(const Splitting& splitting, std::size_t count, std::size_t left,
                       Module start, std::vector<Module>& ideals, Budget& budget) {
  const std::size_t degree = splitting.degrees[count - 1];
  for (;; left -= degree) {
    if (count > 1) {
      list_local_ideals(splitting, count - 1, left, start, ideals, budget);
    } else if (left == 0) {
      ideals.push_back(start);
    }
    if (left < degree) {
      return;
    }
    budget.spend(2 * start.rank() * start.rank() * start.rank());
    start = product(start, splitting.above[count - 1]);
  }
}

}  // namespace

std::vector<Module> primes_over(const Order& integers, const Integer& p) {
  const Module& ring = integers.module();
  std::vector<Element> differences;
  for (const Element& member : ring.basis()) {
    differences.push_back(power_modulo(ring, member, p, p) - member);
  }
  std::vector<Module> primes;
  split_ideal(ring, p, columns_in(ring, differences), radical(integers, p), primes);
  return primes;
}

std::size_t valuation(const Order& integers, const Module& prime, const Element& member) {
  std::size_t exponent = 0;
  for (Module ideal = integers.module(); contains(ideal = product(ideal, prime), member);) {
    ++exponent;
  }
  return exponent;
}

std::vector<Splitting> splittings(const Extension& extension, const Order& integers,
                                  const Integer& p) {
  const std::vector<Module> upper = primes_over(integers, p);
  std::vector<Splitting> result;
  for (const Module& below : primes_over(extension.base_integers(), p)) {
    Splitting& splitting = result.emplace_back(Splitting{below, {}, {}});
    const Integer size = index(extension.base_integers().module(), below).get_num();
    for (const Module& prime : upper) {
      if (std::ranges::all_of(below.basis(), [&](const Element& member) {
            return contains(prime, extension.absolute({member}));
          })) {
        splitting.above.push_back(prime);
        Integer rest = index(integers.module(), prime).get_num();
        splitting.degrees.push_back(
            mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), size.get_mpz_t()));
      }
    }
  }
  return result;
}

std::vector<Splitting> splittings_of(const Extension& extension, const Order& integers,
                                     const Element& n, const Factorizer& factorize) {
  // The content is easier to factor apart from the norm of the rest.
  Integer content = 0;
  const Vector all = coordinates(extension.base_integers().module(), n).value();
  for (const Integer& coordinate : all) {
    content = gcd(content, coordinate);
  }
  std::set<Integer> primes;
  for (const Integer& part : Vector{content, norm(fraction(1, content) * n).get_num()}) {
    for (const PrimePower& factor : factorize(part)) {
      primes.insert(factor.prime);
    }
  }
  std::vector<Splitting> result;
  for (const Integer& p : primes) {
    for (Splitting& splitting : splittings(extension, integers, p)) {
      splitting.exponent = valuation(extension.base_integers(), splitting.below, n);
      if (splitting.exponent > 0) {
        result.push_back(std::move(splitting));
      }
    }
  }
  return result;
}

Integer count_ideals(const std::vector<Splitting>& norm) {
  Integer count = 1;
  for (const Splitting& splitting : norm) {
    Vector ways(splitting.exponent + 1);
    ways[0] = 1;
    for (const std::size_t degree : splitting.degrees) {
      for (std::size_t total = degree; total < ways.size(); ++total) {
        ways[total] += ways[total - degree];
      }
    }
    count *= ways.back();
  }
  return count;
}

std::vector<Module> list_ideals(const std::vector<Splitting>& norm, const Module& factor,
                                Budget& budget) {
  // Each ideal is to be searched, which takes at least this.
  budget.expect(count_ideals(norm) * 32 * factor.rank() * factor.rank());
  std::vector<Module> ideals = {factor};
  for (const Splitting& splitting : norm) {
    for (const Module& start : std::exchange(ideals, {})) {
      list_local_ideals(splitting, splitting.above.size(), splitting.exponent, start, ideals,
                        budget);
    }
  }
  return ideals;
}

}  // namespace qrefine::reference::any_degree::norms
