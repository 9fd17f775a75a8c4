// The partial Euclid of composition beside FLINT's fmpz_xgcd_partial. Both halve a pair as long as
// the a of a reduced form. FLINT is handed its own integers, so no conversion counts against it.

#include "quadratic/forms/partial_euclid.hpp"

#include <benchmark/benchmark.h>

#include <array>
#include <cstddef>

#include "integers/flint_integer.hpp"

namespace qrefine::bench {
namespace {

using optimized::FlintInteger;
using optimized::Integer;

/// Pairs 0 ≤ k < u for a discriminant of `bits` bits, as integers of both kinds.
struct EuclidPairs {
  static constexpr std::size_t count = 64;

  explicit EuclidPairs(std::size_t bits) : stop(bits / 4), bound((Integer(1) << stop) - 1) {
    gmp_randclass random(gmp_randinit_mt);
    for (std::size_t i = 0; i < count; ++i) {
      u[i] = random.get_z_bits(bits / 2 - 1) + (Integer(1) << (bits / 2 - 1));
      k[i] = random.get_z_range(u[i]);
      fmpz_set_mpz(flint_u[i], u[i].get_mpz_t());
      fmpz_set_mpz(flint_k[i], k[i].get_mpz_t());
    }
  }

  std::size_t stop;
  FlintInteger bound;
  std::array<Integer, count> u, k;
  std::array<FlintInteger, count> flint_u, flint_k;
};

void partial_euclid_here(benchmark::State& state) {
  const EuclidPairs pairs(state.range(0));
  optimized::PartialEuclid euclid;
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t i = 0; i < EuclidPairs::count; ++i) {
      euclid.run(pairs.u[i], pairs.k[i], pairs.stop);
    }
  }
  state.counters["problems"] = EuclidPairs::count;
}

void partial_euclid_in_flint(benchmark::State& state) {
  const EuclidPairs pairs(state.range(0));
  FlintInteger r0;
  FlintInteger r1;
  FlintInteger y0;
  FlintInteger y1;
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t i = 0; i < EuclidPairs::count; ++i) {
      fmpz_set(r0, pairs.flint_u[i]);
      fmpz_set(r1, pairs.flint_k[i]);
      fmpz_xgcd_partial(y0, y1, r0, r1, pairs.bound);
    }
  }
  state.counters["problems"] = EuclidPairs::count;
}

BENCHMARK(partial_euclid_here)
    ->Name("qrefine/partial_euclid")
    ->RangeMultiplier(4)
    ->Range(256, 16384)
    ->Unit(benchmark::kMicrosecond);
BENCHMARK(partial_euclid_in_flint)
    ->Name("flint/partial_euclid")
    ->RangeMultiplier(4)
    ->Range(256, 16384)
    ->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace qrefine::bench
