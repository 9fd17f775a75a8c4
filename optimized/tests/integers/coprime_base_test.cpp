// The work of the coprime base, counted in the blocks that GMP allocates.

#include "integers/coprime/coprime_base.hpp"

#include <gtest/gtest.h>

#include <random>

#include "integers/coprime/integer_scan.hpp"

namespace qrefine::optimized {
namespace {

template <class Work>
std::size_t allocations_of(const Work& work) {
  static std::size_t count = 0;
  static void* (*allocate)(std::size_t) = nullptr;
  void* (*resize)(void*, std::size_t, std::size_t) = nullptr;
  void (*release)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &resize, &release);
  mp_set_memory_functions(
      [](std::size_t size) {
        ++count;
        return allocate(size);
      },
      resize, release);
  work();
  mp_set_memory_functions(allocate, resize, release);
  return std::exchange(count, 0);
}

/// A few products of an eighth of 2,000 primes each. They soon outgrow a scan.
std::vector<Integer> products_of_small_primes(std::size_t count) {
  std::mt19937_64 random(1996);
  std::vector<Integer> numbers(count, 1);
  Integer prime = 1;
  for (int i = 0; i < 2000; ++i) {
    mpz_nextprime(raw(prime), raw(prime));
    for (Integer& n : numbers) {
      n *= random() % 8 == 0 ? prime : 1;
    }
  }
  std::sort(numbers.begin(), numbers.end());
  return numbers;
}

TEST(CoprimeBase, AScanThatGaveUpRunsAgainOnlyOnFewerNumbersOrWithAHigherLimit) {
  const std::vector<Integer> numbers = products_of_small_primes(8);
  const Tuning tuning;
  Outgrown known;
  bool is_done = false;
  const auto work = [&](std::size_t count, std::size_t limit) {
    return allocations_of([&] {
      is_done = scan_integers<LongIntegers>(std::span(numbers).first(count), limit, tuning, known,
                                            [](auto& /*scan*/) {});
    });
  };
  // The bases of the first three and of the first four have 7 and 15 elements, or nearly so.
  EXPECT_GT(work(8, 10), 0U);
  EXPECT_EQ(known.count, 4U);
  EXPECT_EQ(work(4, 10) + work(8, 9), 0U);
  EXPECT_FALSE(is_done);
  EXPECT_GT(work(3, 10), 0U);
  EXPECT_TRUE(is_done);
  EXPECT_GT(work(8, 300), 0U);
  EXPECT_TRUE(is_done);
}

TEST(CoprimeBase, FailedScansCostLittleWhetherNumbersArePeeledOffOrHalved) {
  const std::vector<Integer> numbers = products_of_small_primes(20);
  for (const std::size_t lopsided_cuts : {32, 0}) {
    // Both try each scan on the same numbers, but the second gives up at once.
    const Tuning patient{.lopsided_cuts = lopsided_cuts};
    const Tuning hasty{.scan_bits = 0, .lopsided_cuts = lopsided_cuts};
    const auto work = [&](const Tuning& tuning) {
      return allocations_of([&] { refine(numbers, {.threads = 1, .tuning = &tuning}); });
    };
    Outgrown known;
    const std::size_t one_scan =
        allocations_of([&] { scan_if_small(numbers, patient, known, [](auto& /*scan*/) {}); });
    EXPECT_LT(work(patient), work(hasty) + 3 * one_scan);
  }
}

}  // namespace
}  // namespace qrefine::optimized
