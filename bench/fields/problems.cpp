#include "fields/problems.hpp"

#include <map>
#include <numeric>
#include <random>
#include <set>

#include "fields/ideals/field.hpp"
#include "fields/ideals/flint_objects.hpp"
#include "fields/ideals/ideal.hpp"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

namespace qrefine::bench {
namespace {

using fields::Element;
using fields::Ideal;
using fields::Row;
using optimized::Integer;

/// Ideals (p, x − r) with primes p of 64 bits: all that there are for each p.
std::vector<Ideal> linear_primes(const fields::Order& order, std::size_t count,
                                 std::mt19937_64& random) {
  const fields::IntegerPolynomial f(order.field().polynomial());
  std::vector<Ideal> primes;
  while (primes.size() < count) {
    const ulong p = n_nextprime((random() >> 2) + (ulong{1} << 63), 0);
    fields::Owned<nmod_poly_struct, nmod_poly_init, nmod_poly_clear> image(p);
    fields::Owned<nmod_poly_factor_struct, nmod_poly_factor_init, nmod_poly_factor_clear> factors;
    fmpz_poly_get_nmod_poly(image, f);
    nmod_poly_roots(factors, image, 0);
    std::set<ulong> constants;
    for (slong i = 0; i < factors->num; ++i) {
      constants.insert(factors->p[i].coeffs[0]);
    }
    for (const ulong constant : constants) {
      primes.emplace_back(order, std::vector<Element>{{{p}}, {{constant, 1}}});
    }
  }
  return primes;
}

std::vector<Element> random_elements(std::size_t count, std::size_t degree, long most,
                                     std::mt19937_64& random) {
  std::vector<Element> pool(count, {Row(degree)});
  for (Element& element : pool) {
    while (fields::is_zero(element.coefficients)) {
      for (Integer& coefficient : element.coefficients) {
        coefficient = static_cast<long>(random() % (2 * most + 1)) - most;
      }
    }
  }
  return pool;
}

Element product_from(const fields::Field& field, const std::vector<Element>& pool, int factors,
                     std::mt19937_64& random) {
  Element result = fields::normalized(field, {{1}});
  for (int i = 0; i < factors; ++i) {
    result = multiply(field, result, pool[random() % pool.size()]);
  }
  return result;
}

bool are_coprime(const std::vector<Ideal>& base) {
  std::vector<Integer> minima;
  minima.reserve(base.size());
  for (const Ideal& ideal : base) {
    minima.push_back(fields::minimum(ideal));
  }
  const optimized::IntegerRefinement integers = optimized::refine(minima);
  std::vector<std::vector<std::size_t>> sharing(integers.base.size());
  for (std::size_t j = 0; j < base.size(); ++j) {
    for (const auto& term : integers.exponents[j]) {
      for (const std::size_t i : sharing[term.first]) {
        if (!fields::is_whole(sum(base[i], base[j]))) {
          return false;
        }
      }
      sharing[term.first].push_back(j);
    }
  }
  return true;
}

/// Q(y, z) with y¹⁶ = 2 and z³ = 3, by x = yz, so that x⁴⁸ = 2³·3¹⁶.
FieldNumbers radical_numbers(std::mt19937_64& random) {
  Row polynomial(49);
  polynomial.front() = -8 * optimized::raised(3, 16);
  polynomial.back() = 1;
  FieldNumbers problem{fields::Field(polynomial), {}};
  Element y{Row(48), 4 * optimized::raised(3, 11)};
  Element z{Row(48), 2 * optimized::raised(3, 5)};
  y.coefficients[33] = z.coefficients[16] = 1;
  std::vector<Element> pool;
  for (Element power = y; pool.size() < 40; power = multiply(problem.field, power, y)) {
    const Element one = fields::normalized(problem.field, {{1}});
    for (const Element& element :
         {power, add(problem.field, power, one), add(problem.field, power, z),
          multiply(problem.field, power, z)}) {
      pool.push_back(element);
    }
  }
  while (problem.numbers.size() < 60) {
    problem.numbers.push_back(product_from(problem.field, pool, 2, random));
  }
  return problem;
}

}  // namespace

std::vector<Ideal> quartic_ideals(const std::string& workload, std::size_t count) {
  std::mt19937_64 random(count);
  const bool is_singular = workload == "singular";
  const fields::Order order(
      fields::Field(is_singular ? Row{-1296, -216, 0, 0, 1} : Row{-1, -1, 0, 0, 1}));
  std::vector<Ideal> ideals;
  if (workload == "split") {
    const std::vector<Ideal> pool = linear_primes(order, count, random);
    while (ideals.size() < count) {
      Ideal& ideal = ideals.emplace_back(pool[random() % count]);
      for (int i = 1; i < 4; ++i) {
        ideal = product(ideal, pool[random() % count]);
      }
    }
  } else {
    const std::vector<Element> pool =
        random_elements(count, 4, is_singular ? 1 << 10 : 1 << 15, random);
    while (ideals.size() < count) {
      ideals.emplace_back(order, std::vector{product_from(order.field(), pool, 4, random)});
    }
  }
  return ideals;
}

std::string flaw_in(const std::vector<Ideal>& inputs, const fields::Refinement& answer) {
  std::vector<optimized::Exponents> columns(answer.base.size());
  std::vector<std::uint64_t> gcds(answer.base.size());
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    Ideal total = fields::generated(answer.order, 1);
    for (const auto& [position, exponent] : answer.exponents[i]) {
      total = product(total, power(answer.base[position], static_cast<long>(exponent)));
      columns[position].emplace_back(i, exponent);
      gcds[position] = std::gcd(gcds[position], static_cast<long>(exponent));
    }
    if (total != lift(inputs[i], answer.order)) {
      return "an input is not the product of its row";
    }
  }
  if (gcds != std::vector<std::uint64_t>(gcds.size(), 1) ||
      std::set(columns.begin(), columns.end()).size() != columns.size()) {
    return "the base is split too far";
  }
  return are_coprime(answer.base) ? "" : "the base is not coprime";
}

DeepProblem deep_problem(const std::string& shape, std::size_t k) {
  using optimized::raised;
  const Element x{{0, 1}};
  if (shape == "cubic") {
    return {{-5 * raised(2, k), 0, 0, 1}, {}, {{{2}}, x}};
  }
  if (shape == "octic") {
    return {{-raised(2, k + 1), 0, 0, 0, 0, 0, 0, 0, 1}, {}, {{{2}}, x}};
  }
  if (shape == "close_roots") {  // x(x + 4)(x² + 45x + 20) + 2ᵏ
    return {{raised(2, k), 80, 200, 49, 1}, {}, {{{2}}, x, {{4, 1}}, {{20, 45, 1}}}};
  }
  const Integer a = raised(6, k / 10);  // (x − a)⁴ + 6x, in Z[cx]
  const Integer c = raised(6, k / 30);
  return {{a * a * a * a, 6 - 4 * a * a * a, 6 * a * a, -4 * a, 1},
          {{{0, c}}},
          {{{0, 0, c * c}}, {{0, 0, 0, 4 * c * c * c}}, {{raised(6, 3 * k / 40)}}, {{0, 11 * c}}}};
}

FieldNumbers small_products(std::size_t n, long scale, std::size_t count) {
  std::mt19937_64 random(n);
  Row polynomial(n + 1);
  polynomial[0] = -optimized::raised(scale, n);
  polynomial[1] = -optimized::raised(scale, n - 1);
  polynomial[n] = 1;
  FieldNumbers problem{fields::Field(polynomial), {}};
  const std::vector<Element> pool = random_elements(count, n, 2, random);
  while (problem.numbers.size() < count) {
    problem.numbers.push_back(product_from(problem.field, pool, 3, random));
  }
  return problem;
}

FieldNumbers sixty_numbers(const std::string& workload) {
  std::mt19937_64 random(48);
  if (workload == "radicals") {
    return radical_numbers(random);
  }
  if (workload == "products") {
    Row polynomial(49);
    polynomial[0] = polynomial[1] = -1;
    polynomial[48] = 1;
    FieldNumbers problem{fields::Field(polynomial), {}};
    const std::vector<Element> pool = random_elements(40, 48, 1, random);
    while (problem.numbers.size() < 60) {
      problem.numbers.push_back(product_from(problem.field, pool, 3, random));
    }
    return problem;
  }
  fields::IntegerPolynomial cyclotomic;
  fmpz_poly_cyclotomic(cyclotomic, 105);
  FieldNumbers problem{fields::Field(cyclotomic.row(49)), {{{0, 1}}, {{-1}}, {{3}}, {{5}}, {{7}}}};
  for (std::size_t k = 1; problem.numbers.size() < 60; ++k) {
    Row difference(k + 1);
    difference.front() = 1;
    difference.back() = -1;
    fields::reduce_by(difference, problem.field.polynomial());
    problem.numbers.push_back({difference});
  }
  return problem;
}

}  // namespace qrefine::bench
