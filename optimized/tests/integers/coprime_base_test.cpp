// The shortcuts of the coprime base. Work is counted in the blocks that GMP allocates.

#include "integers/coprime/coprime_base.hpp"

#include <gtest/gtest.h>

#include <random>

#include "integers/coprime/integer_scan.hpp"
#include "integers/coprime/word_primes.hpp"
#include "integers/trees/transform.hpp"
#include "testing/environment.hpp"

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

TEST(WordPrimes, AreThoseOfGmp) {
  // Strong pseudoprimes to many bases.
  std::vector<mp_limb_t> words{2047,          3215031751,      4759123141,         2152302898747,
                               3474749660383, 341550071728321, 3825123056546413051};
  // The divisors of a base learn nothing from it.
  for (const mp_limb_t base : {9780504, 1795265022}) {
    for (mp_limb_t d = 1; d * d <= base; ++d) {
      if (base % d == 0) {
        words.push_back(base / d);
      }
    }
  }
  std::mt19937_64 random(1996);
  for (mp_limb_t i = 0; i < 15000UL * test::depth(); ++i) {
    const mp_limb_t half = random() >> 34 | 1;
    // Many products n·(2n − 1) are strong pseudoprimes to a quarter of all bases.
    words.insert(words.end(), {i, ~i, random() >> i % 64, half * (2 * half - 1), half * half});
  }
  for (const mp_limb_t n : words) {
    ASSERT_EQ(is_word_prime(n), mpz_probab_prime_p(Integer(n).get_mpz_t(), 1) != 0) << n;
  }
}

TEST(WordPrimes, TrialDivisionFindsEveryPowerOfEveryPrime) {
  if (!is_supported(Kernel::doubles)) {
    GTEST_SKIP() << "this processor lacks AVX2";
  }
  std::mt19937_64 random(1996);
  for (int round = 0; round < 30 * test::depth(); ++round) {
    std::vector<Integer> numbers;
    std::vector<mp_limb_t> primes(1 + random() % 500);
    for (mp_limb_t& p : primes) {
      for (p = random() >> random() % (2 + 2 * (round % 30)); !is_word_prime(p); ++p) {
      }
    }
    std::sort(primes.begin(), primes.end());
    primes.erase(std::unique(primes.begin(), primes.end()), primes.end());
    for (int i = 0; i < 300; ++i) {
      // With a factor 2ᵏ − 1, most digits are at their largest.
      Integer n = i % 3 == 0 ? Integer((Integer(1) << (1 + random() % 500)) - 1) : Integer(1);
      for (std::size_t left = 1 + random() % 4; left > 0; --left) {
        n *= raised(primes[random() % primes.size()], 1 + left % 2);
      }
      numbers.push_back(n);
    }
    numbers.insert(numbers.end(), primes.begin(), primes.end());
    std::sort(numbers.begin(), numbers.end());
    const std::vector<mp_limb_t> found = word_primes_among(numbers, {});
    EXPECT_TRUE(primes.size() < 100 || std::ranges::includes(found, primes)) << round;

    std::vector<Integer> rests = numbers;
    const SparseRows rows = divide_by_word_primes(rests, primes, {});
    const Integer all = product_of(std::vector<Integer>(primes.begin(), primes.end()), {});
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      ASSERT_EQ(gcd(rests[i], all), 1) << round;
      for (const auto& [position, exponent] : rows[i]) {
        rests[i] *= raised(primes[position], exponent);
      }
      ASSERT_EQ(rests[i], numbers[i]) << round;
    }
  }
}

}  // namespace
}  // namespace qrefine::optimized
