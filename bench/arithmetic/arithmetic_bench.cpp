// Each piece of integer arithmetic that the optimized engine brings along, against what GMP and
// FLINT offer for the same job. GMP's result verifies each.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "integers/flint_integer.hpp"
#include "integers/short_gcd.hpp"
#include "integers/trees/long_arithmetic.hpp"
#include "integers/trees/trees.hpp"
#include "integers/words.hpp"

#include <flint/fft.h>
#include <flint/fmpz.h>
#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

using Numbers = std::vector<Integer>;
using Binary = std::function<void(Integer&, const Integer&, const Integer&)>;

Numbers random_numbers(std::size_t count, std::size_t bits, unsigned long seed) {
  gmp_randclass random(gmp_randinit_mt);
  random.seed(seed);
  Numbers numbers(count);
  for (Integer& n : numbers) {
    n = random.get_z_bits(bits);
    mpz_setbit(raw(n), bits - 1);
  }
  return numbers;
}

/// Registers contender/job/size, for a function that returns whether its results were right.
void add_timing(const std::string& contender, const std::string& job, std::size_t size,
                const std::function<bool(benchmark::State&)>& run) {
  const std::string name = contender + "/" + job + "/" + std::to_string(size);
  benchmark::RegisterBenchmark(name.c_str(), [run](benchmark::State& state) {
    if (!run(state)) {
      state.SkipWithError("wrong answer");
    }
  });
}

using BinaryContenders = std::vector<std::pair<std::string, Binary>>;

/// The last contender is GMP. The first operand is `stretch` times as long as the second. Short
/// operands come in many pairs, so that no branch predictor learns them.
void add_binary(const std::string& job, std::initializer_list<std::size_t> sizes,
                std::size_t stretch, const BinaryContenders& contenders) {
  for (const std::size_t bits : sizes) {
    for (const auto& contender : contenders) {
      add_timing(
          contender.first, job, bits,
          [=, run = contender.second, gmp = contenders.back().second](benchmark::State& state) {
            const std::size_t count = 1 + (1 << 18) / bits;
            const Numbers left = random_numbers(count, stretch * bits, 1);
            const Numbers right = random_numbers(count, bits, 2);
            Numbers results(count);
            for ([[maybe_unused]] auto iteration : state) {
              for (std::size_t i = 0; i < count; ++i) {
                run(results[i], left[i], right[i]);
              }
            }
            state.counters["problems"] = static_cast<double>(count);
            Numbers expected(count);
            for (std::size_t i = 0; i < count; ++i) {
              gmp(expected[i], left[i], right[i]);
            }
            return results == expected;
          });
    }
  }
}

void product_in_flint(Integer& result, const Integer& x, const Integer& y) {
  const auto size = static_cast<mp_size_t>(limb_count(x));
  flint_mpn_mul_fft_main(mpz_limbs_write(raw(result), 2 * size), mpz_limbs_read(raw(x)), size,
                         mpz_limbs_read(raw(y)), size);
  mpz_limbs_finish(raw(result), 2 * size);
}

Numbers remainders_in_flint(const Integer& value, const Numbers& moduli) {
  // The moduli, then their remainders, then the value.
  const auto count = static_cast<slong>(moduli.size());
  fmpz* numbers = _fmpz_vec_init(2 * count + 1);
  for (slong i = 0; i < count; ++i) {
    fmpz_set_mpz(numbers + i, raw(moduli[i]));
  }
  fmpz_set_mpz(numbers + 2 * count, raw(value));
  fmpz_multi_mod_t tree;
  fmpz_multi_mod_init(tree);
  fmpz_multi_mod_precompute(tree, numbers, count);
  fmpz_multi_mod_precomp(numbers + count, tree, numbers + 2 * count, 0);
  fmpz_multi_mod_clear(tree);
  Numbers remainders(moduli.size());
  for (slong i = 0; i < count; ++i) {
    fmpz_get_mpz(raw(remainders[i]), numbers + count + i);
  }
  _fmpz_vec_clear(numbers, 2 * count + 1);
  return remainders;
}

/// A number as long as their product, modulo each of `count` numbers of 256 bits.
void add_remainder_tree(const std::string& contender, std::size_t count,
                        const std::function<Numbers(const Integer&, const Numbers&)>& run) {
  add_timing(contender, "remainder_tree", count, [=](benchmark::State& state) {
    const Numbers moduli = random_numbers(count, 256, 1);
    const Integer value = random_numbers(1, 256 * count, 2).front();
    Numbers remainders;
    for ([[maybe_unused]] auto iteration : state) {
      remainders = run(value, moduli);
    }
    bool right = true;
    for (std::size_t i = 0; i < count; i += 1 + count / 100) {
      right = right && remainders[i] == value % moduli[i];
    }
    return right;
  });
}

/// `run` takes two words below 2⁶², the larger first, and returns their gcd.
template <class Gcd>
void add_word_gcd(const std::string& contender, const std::string& job, const Gcd& run) {
  for (const std::size_t bits : {6, 20, 62}) {
    add_timing(contender, job, bits, [=](benchmark::State& state) {
      constexpr std::size_t count = 1 << 14;
      const Numbers numbers = random_numbers(2 * count, bits, 1);
      std::vector<std::pair<mp_limb_t, mp_limb_t>> pairs;
      mp_limb_t expected = 0;
      for (std::size_t i = 0; i < count; ++i) {
        const auto [low, high] = std::minmax(numbers[2 * i], numbers[2 * i + 1]);
        pairs.emplace_back(low_limb(high), low_limb(low));
        expected += low_limb(gcd(low, high));
      }
      mp_limb_t sum = 0;
      for ([[maybe_unused]] auto iteration : state) {
        benchmark::ClobberMemory();
        sum = 0;
        for (const auto& [x, y] : pairs) {
          sum += run(x, y);
        }
        mp_limb_t copy = sum;
        benchmark::DoNotOptimize(copy);
      }
      state.counters["problems"] = count;
      return sum == expected;
    });
  }
}

bool add_arithmetic_benchmarks() {
  static constexpr Tuning tuned;
  static constexpr Tuning avx2{.wide_transform_bits = SIZE_MAX};
  static constexpr Tuning plain{.transform_bits = SIZE_MAX, .wide_transform_bits = SIZE_MAX};
  using In = const Integer&;
  add_binary("product", {1 << 14, 1 << 18, 1 << 22}, 1,
             {{"qrefine", [](Integer& z, In x, In y) { z = long_product(x, y, tuned); }},
              {"qrefine_avx2", [](Integer& z, In x, In y) { z = long_product(x, y, avx2); }},
              {"flint", product_in_flint},
              {"gmp", [](Integer& z, In x, In y) { z = x * y; }}});
  add_binary("remainder", {1 << 16, 1 << 22}, 2,
             {{"qrefine", [](Integer& z, In x, In y) { z = long_remainder(x, y, tuned); }},
              {"qrefine_avx2", [](Integer& z, In x, In y) { z = long_remainder(x, y, avx2); }},
              {"gmp", [](Integer& z, In x, In y) { z = x % y; }}});
  const Binary gcd_in_gmp = [](Integer& z, In x, In y) { z = gcd(x, y); };
  add_binary("gcd", {256, 1024, 4096}, 1, {{"qrefine", set_gcd}, {"gmp", gcd_in_gmp}});

  for (const std::size_t count : {100, 10'000}) {
    for (const auto& [name, tuning] :
         {std::pair{"qrefine", &tuned}, {"qrefine_avx2", &avx2}, {"qrefine_plain", &plain}}) {
      add_remainder_tree(name, count, [tuning = tuning](In value, const Numbers& moduli) {
        Numbers remainders;
        Run::start({.tuning = tuning}, 0,
                   [&](const Run& run) { remainders = residues_of(value, moduli, run); });
        return remainders;
      });
    }
    add_remainder_tree("flint", count, remainders_in_flint);
  }

  using Limb = mp_limb_t;
  add_word_gcd("qrefine", "word_gcd", [](Limb x, Limb y) { return word_gcd(x, y); });
  add_word_gcd("flint", "word_gcd", [](Limb x, Limb y) { return n_gcd(x, y); });
  add_word_gcd("gmp", "word_gcd", [](Limb x, Limb y) { return mpn_gcd_1(&x, 1, y); });
  add_word_gcd("qrefine", "word_bezout", [](Limb x, Limb y) {
    const WordBezout found = word_bezout(static_cast<Word>(x), static_cast<Word>(y));
    return found.u * x + found.v * y;
  });
  add_word_gcd("flint", "word_bezout", [](Limb x, Limb y) {
    ulong u = 0;
    ulong v = 0;
    n_xgcd(&u, &v, x, y);
    return u * x - v * y;
  });
  return true;
}

[[maybe_unused]] const bool arithmetic_benchmarks_added = add_arithmetic_benchmarks();

}  // namespace
}  // namespace qrefine::optimized
