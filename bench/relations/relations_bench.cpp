// Power products and relations in fields whose 2,048-bit discriminant is a product of two primes
// of 1,024 bits. The answers are known from the construction, and a wrong one stops the program.

#include <benchmark/benchmark.h>
#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <random>

#include "integers/flint_integer.hpp"
#include "qrefine/optimized/relations.hpp"

// FLINT 3 wants GMP first.
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

void verify(bool is_right) {
  if (!is_right) {
    std::cerr << "bench_relations: wrong answer\n";
    std::abort();
  }
}

/// Random elements with coordinates of 256 bits, and products of them.
class Workload {
 public:
  Workload(int sign, std::size_t independent, std::size_t dependent)
      : order_(discriminant(sign)), random_(gmp_randinit_mt) {
    random_.seed(1996);
    while (elements_.size() < independent) {
      const Integer x = random_.get_z_bits(256);
      const Integer y = random_.get_z_bits(256);
      elements_.push_back({x, y, random_.get_z_bits(256) + 1});
    }
    // Each further element is minus the product of two of those.
    for (std::size_t i = 0; i < dependent; ++i) {
      const std::size_t first = i % independent;
      const std::size_t second = Integer(random_.get_z_range(independent)).get_ui();
      const Element a = elements_[first];
      const Element b = elements_[second];
      elements_.push_back(
          {a.x * b.x + a.y * b.y * order_.discriminant(), a.x * b.y + a.y * b.x, -a.z * b.z});
      factors_.emplace_back(first, second);
    }
  }

  const Order& order() const { return order_; }
  const std::vector<Element>& elements() const { return elements_; }

  /// Exponents of about 1,000 bits whose product is 1.
  std::vector<Integer> long_relation() {
    std::vector<Integer> row(elements_.size());
    for (std::size_t i = first_dependent(); i < row.size(); ++i) {
      row[i] = 2 * random_.get_z_bits(999);
    }
    return completed(row);
  }

  /// A unit relation is fixed by its last coordinates, and its product is −1 to their sum. So the
  /// bases are right if their rows are such vectors, and those coordinates have index 1 and 2.
  bool has_relations(const Relations& found) const {
    for (const auto& row : found.relations) {
      Integer sum;
      for (std::size_t i = first_dependent(); i < row.size(); ++i) {
        sum += row[i];
      }
      if (sum % 2 != 0) {
        return false;
      }
    }
    return index_of(found.unit_relations) == 1 && index_of(found.relations) == 2;
  }

 private:
  static Integer discriminant(int sign) {
    static const auto primes = [] {
      gmp_randclass random(gmp_randinit_mt);
      Integer product = 1;
      for (int i = 0; i < 2; ++i) {
        Integer prime = (Integer(3) << 1022) + random.get_z_bits(1020);
        mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
        product *= prime;
      }
      return product;
    }();
    const Integer radicand = sign * primes;
    return (radicand & 3) == 1 ? radicand : 4 * radicand;
  }

  std::size_t first_dependent() const { return elements_.size() - factors_.size(); }

  /// The unit relation that ends as the row does.
  std::vector<Integer> completed(std::vector<Integer> row) const {
    std::fill_n(row.begin(), first_dependent(), 0);
    for (std::size_t i = 0; i < factors_.size(); ++i) {
      row[factors_[i].first] -= row[first_dependent() + i];
      row[factors_[i].second] -= row[first_dependent() + i];
    }
    return row;
  }

  /// The index in the unit relations, or 0 if the rows are no basis of a full sublattice.
  Integer index_of(const std::vector<std::vector<Integer>>& rows) const {
    const auto rank = static_cast<slong>(factors_.size());
    if (rows.size() != factors_.size() ||
        !std::ranges::all_of(rows, [this](const auto& row) { return row == completed(row); })) {
      return 0;
    }
    fmpz_mat_t ends;
    fmpz_mat_init(ends, rank, rank);
    for (slong i = 0; i < rank; ++i) {
      for (slong j = 0; j < rank; ++j) {
        fmpz_set_mpz(fmpz_mat_entry(ends, i, j), raw(rows[i][first_dependent() + j]));
      }
    }
    FlintInteger determinant;
    fmpz_mat_det(determinant, ends);
    fmpz_mat_clear(ends);
    return abs(from_flint(determinant));
  }

  Order order_;
  gmp_randclass random_;
  std::vector<Element> elements_;
  std::vector<std::pair<std::size_t, std::size_t>> factors_;
};

void power_product_of_1000(benchmark::State& state, int sign) {
  Workload work(sign, 500, 500);
  const std::vector<Integer> exponents = work.long_relation();
  for ([[maybe_unused]] const auto step : state) {
    verify(power_product(work.order(), work.elements(), exponents) == PowerProduct{true, true});
  }
}

void power_product_of_1000_independent(benchmark::State& state, int sign) {
  const Workload work(sign, 1000, 0);
  const std::vector<Integer> exponents(1000, (Integer(1) << 1000) - 1);
  for ([[maybe_unused]] const auto step : state) {
    verify(power_product(work.order(), work.elements(), exponents) == PowerProduct{false, false});
  }
}

void relations_of_200(benchmark::State& state, int sign) {
  const Workload work(sign, 150, 50);
  Relations found;
  for ([[maybe_unused]] const auto step : state) {
    found = relations(work.order(), work.elements());
  }
  verify(work.has_relations(found));
}

/// Products of 20 primes below 8,000. The last is the product of the first two.
void relations_of_1000_smooth(benchmark::State& state) {
  std::mt19937 random(1996);
  std::vector<Rational> numbers(1000, 1);
  for (std::size_t i = 0; i < 20 * numbers.size(); ++i) {
    numbers[i / 20] *= n_nth_prime(1 + random() % 1007);
  }
  numbers.back() = numbers[0] * numbers[1];
  std::vector<Integer> planted(numbers.size());
  planted[0] = planted[1] = 1;
  planted.back() = -1;
  for ([[maybe_unused]] const auto step : state) {
    verify(relations(numbers).relations == std::vector<std::vector<Integer>>{planted});
  }
}

/// 464 of them are prime.
void relations_of_2_to_3301(benchmark::State& state) {
  std::vector<Rational> numbers(3300);
  std::iota(numbers.begin(), numbers.end(), 2);
  for ([[maybe_unused]] const auto step : state) {
    verify(relations(numbers).relations.size() == 3300 - 464);
  }
}

BENCHMARK(relations_of_1000_smooth)->Unit(benchmark::kMillisecond);
BENCHMARK(relations_of_2_to_3301)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(power_product_of_1000, real, 1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(power_product_of_1000, imaginary, -1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(power_product_of_1000_independent, real, 1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(relations_of_200, real, 1)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(relations_of_200, imaginary, -1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace qrefine::optimized
