#include "support/workloads.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>
#include <stdexcept>
#include <string>

#include "integers/flint_integer.hpp"
#include "integers/gmp_calls.hpp"
#include "integers/trees/trees.hpp"
#include "quadratic/ideals/unchecked.hpp"

#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

/// −p for the largest prime p below 2⁶⁴ that is 3 modulo 4: a fundamental discriminant.
Integer workload_field() { return 189 - (Integer(1) << 64); }

class WorkloadSource {
 public:
  explicit WorkloadSource(std::uint64_t seed, const Integer& conductor = 1)
      : order(conductor * conductor * workload_field()), random_(seed) {}

  std::size_t below(std::size_t bound) { return random_() % bound; }

  Integer number(unsigned bits) {
    Integer n = 1;
    for (unsigned filled = 0; filled < bits; filled += 64) {
      n = (n << 64) + random_();
    }
    return n >> (bit_count(n) - bits);
  }

  /// A prime of 64 bits. With so many to choose from, no two are equal.
  ulong prime() { return n_nextprime(random_() >> 2 | 1UL << 63, 0); }

  std::vector<Integer> primes(std::size_t count) {
    std::vector<Integer> result(count);
    std::generate(result.begin(), result.end(), [&] { return prime(); });
    return result;
  }

  Ideal split_prime() {
    for (;;) {
      const ulong p = prime();
      if (const ulong root = n_sqrtmod(mpz_fdiv_ui(raw(order.discriminant()), p), p); root != 0) {
        return Ideal(order, 1, p, root % 2 == 1 ? root : p - root);
      }
    }
  }

  /// Every fourth is the conjugate of the one before.
  std::vector<Ideal> pool(std::size_t count) {
    std::vector<Ideal> result;
    while (result.size() < count) {
      result.push_back(result.size() % 4 == 3 ? conjugate(order, result.back()) : split_prime());
    }
    return result;
  }

  /// For an odd conductor prime power f and small t. Two of these are invertible, and if their t
  /// differ, their sum (1, f, f) is not.
  Ideal over_conductor(const Integer& f, std::size_t t) const {
    return Ideal(order, 1, f * f, f * (2 * t + 1));
  }

  Ideal times(const Ideal& left, const Ideal& right) const { return product(order, left, right); }

  Ideal product_of_all(std::span<const Ideal> ideals) const {
    const std::size_t half = ideals.size() / 2;
    return half == 0
               ? ideals.front()
               : times(product_of_all(ideals.first(half)), product_of_all(ideals.subspan(half)));
  }

  template <class Make>
  Workload workload(std::size_t count, const Make& make, const Integer& lift = 1) const {
    Workload result{order, {}, lift};
    result.ideals.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
      result.ideals.push_back(make(i));
    }
    return result;
  }

  Order order;

 private:
  std::mt19937_64 random_;
};

Workload random_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  return source.workload(k, [&](std::size_t) {
    const Integer x = source.number(128);
    const Integer y = source.number(95);
    return generated_ideal(source.order, {{2 * x + y, y, 2}});
  });
}

Workload dense_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  const std::vector<Ideal> pool = source.pool(k);
  const auto any = [&] { return pool[source.below(k)]; };
  return source.workload(k, [&](std::size_t) {
    return source.product_of_all(std::array{any(), any(), any(), any()});
  });
}

Workload conductor_workload(std::size_t k, std::uint64_t seed) {
  const std::vector<Integer> hidden = WorkloadSource(~seed).primes(32);
  WorkloadSource source(seed, product_of(hidden, {}));
  const std::vector<Ideal> pool = source.pool(k);
  const auto any = [&] { return pool[source.below(k)]; };
  // One of the first 16 primes is revealed as soon as a second input lies over it.
  const std::size_t revealed = std::clamp<std::size_t>(k, 32, 48) - 32;
  return source.workload(
      k,
      [&](std::size_t i) {
        const Ideal local = source.over_conductor(hidden[i % 32], i % 32 < 16 ? i : 0);
        return source.product_of_all(std::array{local, any(), any()});
      },
      product_of({hidden.data(), revealed}, {}));
}

Workload powers_workload(std::size_t n, std::uint64_t seed) {
  WorkloadSource source(seed);
  const Ideal prime = source.split_prime();
  const Ideal high = power(source.order, prime, n);
  return {source.order, {high, source.times(prime, high)}};
}

Workload shared_prime_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  const Ideal shared = source.split_prime();
  return source.workload(k, [&](std::size_t i) {
    return source.times(power(source.order, shared, 1 + i % 3), source.split_prime());
  });
}

Workload shared_conductor_workload(std::size_t k, std::uint64_t seed) {
  const Integer f = WorkloadSource(~seed).prime();
  WorkloadSource source(seed, f);
  return source.workload(
      k,
      [&](std::size_t i) {
        return source.times(source.over_conductor(f, i), source.split_prime());
      },
      f);
}

Workload duplicates_workload(std::size_t k, std::uint64_t seed) {
  const Workload few = random_workload(10, seed);
  return WorkloadSource(seed).workload(k, [&](std::size_t i) { return few.ideals[i % 10]; });
}

Workload chain_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  const std::vector<Ideal> pool = source.pool(k + 1);
  return source.workload(k, [&](std::size_t i) { return source.times(pool[i], pool[i + 1]); });
}

Workload one_huge_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  Workload result{source.order, source.pool(k)};
  result.ideals.insert(result.ideals.begin(), source.product_of_all(result.ideals));
  return result;
}

/// Few long inputs that cut one another into k pieces: input j holds the primes with bit j set.
Workload few_huge_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  const std::vector<Ideal> pool = source.pool(k);
  return source.workload(20, [&](std::size_t j) {
    std::vector<Ideal> factors{unit_ideal(source.order)};
    for (std::size_t i = 0; i < k; ++i) {
      if (((i * 0x9e377 + 1) >> j) % 2 == 1) {
        factors.push_back(pool[i]);
      }
    }
    return source.product_of_all(factors);
  });
}

/// D is the product of k primes and a little more, and each input lies over two of them.
Workload huge_discriminant_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  const std::vector<Integer> primes = source.primes(k);
  source.order = Order(-8 * product_of(primes, {}));
  return source.workload(k, [&](std::size_t i) {
    return Unchecked::ideal(1, primes[i] * primes[(i + 1 + source.below(k - 1)) % k], 0);
  });
}

Workload ramified_powers_workload(std::size_t n, std::uint64_t seed) {
  const WorkloadSource source(seed);
  const Ideal prime(source.order, 1, -workload_field(), workload_field());
  return source.workload(2, [&](std::size_t i) { return power(source.order, prime, n + i); });
}

/// The inputs are coprime to everything but a conductor f = 3ⁿ, and reveal all of it.
Workload deep_conductor_workload(std::size_t n, std::uint64_t seed) {
  const Integer f = raised(3, n);
  const WorkloadSource source(seed, f);
  return source.workload(
      2, [&](std::size_t i) { return source.over_conductor(f, i == 0 ? 1 : 0); }, f);
}

Workload conductor_powers_workload(std::size_t n, std::uint64_t seed) {
  const Integer f = WorkloadSource(~seed).prime();
  const WorkloadSource source(seed, f);
  const Ideal high = power(source.order, source.over_conductor(f, 0), n);
  return {source.order,
          {high, source.times(high, source.over_conductor(f, 0)), source.over_conductor(f, 1)},
          f};
}

std::size_t square_side(std::size_t size) {
  return 1 + static_cast<std::size_t>(std::sqrt(static_cast<double>(size)));
}

/// Each of about √size inputs holds all primes but its own.
Workload complements_workload(std::size_t size, std::uint64_t seed) {
  WorkloadSource source(seed);
  const std::vector<Ideal> pool = source.pool(square_side(size));
  const Ideal all = source.product_of_all(pool);
  return source.workload(pool.size(),
                         [&](std::size_t i) { return quotient(source.order, all, pool[i]); });
}

/// ∏ pᵢ and ∏ pᵢⁱ over about √size primes.
Workload staircase_workload(std::size_t size, std::uint64_t seed) {
  WorkloadSource source(seed);
  std::vector<Ideal> pool = source.pool(square_side(size));
  const Ideal flat = source.product_of_all(pool);
  for (std::size_t i = 0; i < pool.size(); ++i) {
    pool[i] = power(source.order, pool[i], i + 1);
  }
  return {source.order, {flat, source.product_of_all(pool)}};
}

/// The integers 2^i·3^j·5^l for random exponents below 40.
Workload three_primes_workload(std::size_t k, std::uint64_t seed) {
  WorkloadSource source(seed);
  return source.workload(k, [&](std::size_t) {
    Integer m = 1;
    for (const int p : {2, 3, 5}) {
      m *= raised(p, source.below(40));
    }
    return Ideal(source.order, m, 1, 1);
  });
}

/// (3) and an ideal of norm 9ⁿ. Algorithm 2.6 reveals the conductor 3ⁿ one factor at a time.
Workload slow_conductor_workload(std::size_t n, std::uint64_t seed) {
  const Integer f = raised(3, n);
  const WorkloadSource source(seed, f);
  return {source.order, {Ideal(source.order, 3, 1, 1), source.over_conductor(f, 0)}, f};
}

/// The conductor has k primes p, and each is revealed by (p) and an ideal of norm p².
Workload many_conductors_workload(std::size_t k, std::uint64_t seed) {
  const std::vector<Integer> primes = WorkloadSource(~seed).primes(k);
  const Integer f = product_of(primes, {});
  return WorkloadSource(seed, f).workload(
      2 * k,
      [&](std::size_t i) {
        const Integer& p = primes[i / 2];
        return i % 2 == 0 ? Unchecked::ideal(p, 1, 1) : Unchecked::ideal(1, p * p, p);
      },
      f);
}

/// Twelve inputs of one norm, which hides size/16 conductor primes. Once they are lifted, their
/// sides at those primes tell all of them apart.
Workload split_conductor_workload(std::size_t size, std::uint64_t seed) {
  WorkloadSource field(seed);
  std::vector<Ideal> primes;
  while (primes.size() <= size / 16) {
    primes.push_back(field.split_prime());
  }
  const Integer f = field.product_of_all(primes).a();
  const WorkloadSource source(seed, f);
  return source.workload(
      12,
      [&](std::size_t j) {
        std::vector<Ideal> sides = primes;
        for (Ideal& prime : sides) {
          prime = j == 0 || (j > 1 && field.below(2) == 0) ? prime : conjugate(field.order, prime);
        }
        return Ideal(source.order, 1, f * f * f, f * field.product_of_all(sides).b());
      },
      f);
}

/// The ideal of the integer that has exponent(i) at the i-th prime.
template <class Exponent>
Ideal rational_power_product(std::vector<Integer> primes, const Exponent& exponent) {
  for (std::size_t i = 0; i < primes.size(); ++i) {
    primes[i] = raised(primes[i], exponent(i));
  }
  return Unchecked::ideal(product_of(primes, {}), 1, 1);
}

/// Two integers over about √size primes, with random exponents up to that number.
Workload ratios_workload(std::size_t size, std::uint64_t seed) {
  WorkloadSource source(seed);
  const std::vector<Integer> primes = source.primes(square_side(size));
  return source.workload(2, [&](std::size_t) {
    return rational_power_product(primes,
                                  [&](std::size_t) { return 1 + source.below(primes.size()); });
  });
}

/// 32 integers, each the product of a random eighth of the `size` smallest primes. A search for the
/// most work per bit found this shape.
Workload small_primes_workload(std::size_t size, std::uint64_t seed) {
  WorkloadSource source(seed);
  std::vector<Integer> primes;
  for (ulong p = 2; primes.size() < size; p = n_nextprime(p, 0)) {
    primes.emplace_back(p);
  }
  return source.workload(32, [&](std::size_t) {
    return rational_power_product(primes,
                                  [&](std::size_t) { return source.below(8) == 0 ? 1 : 0; });
  });
}

}  // namespace

std::vector<Integer> Workload::norms() const {
  std::vector<Integer> result;
  result.reserve(ideals.size());
  for (const Ideal& ideal : ideals) {
    result.push_back(index(order, ideal));
  }
  return result;
}

std::span<const WorkloadShape> workload_shapes() {
  static constexpr auto shapes =
      std::to_array<WorkloadShape>({{"random", random_workload},
                                    {"dense", dense_workload},
                                    {"conductor", conductor_workload},
                                    {"powers", powers_workload},
                                    {"shared_prime", shared_prime_workload},
                                    {"shared_conductor", shared_conductor_workload},
                                    {"duplicates", duplicates_workload},
                                    {"chain", chain_workload},
                                    {"one_huge", one_huge_workload},
                                    {"few_huge", few_huge_workload},
                                    {"huge_discriminant", huge_discriminant_workload},
                                    {"ramified_powers", ramified_powers_workload},
                                    {"conductor_powers", conductor_powers_workload},
                                    {"deep_conductor", deep_conductor_workload},
                                    {"complements", complements_workload},
                                    {"staircase", staircase_workload},
                                    {"three_primes", three_primes_workload},
                                    {"slow_conductor", slow_conductor_workload},
                                    {"many_conductors", many_conductors_workload},
                                    {"split_conductor", split_conductor_workload},
                                    {"ratios", ratios_workload},
                                    {"small_primes", small_primes_workload}});
  return shapes;
}

Workload make_workload(std::string_view name, std::size_t size, std::uint64_t seed) {
  for (const WorkloadShape& shape : workload_shapes()) {
    if (shape.name == name) {
      return shape.make(size, seed);
    }
  }
  throw std::invalid_argument("no workload is called " + std::string(name));
}

}  // namespace qrefine::optimized
