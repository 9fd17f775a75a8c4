#include "integers/factoring.hpp"

#include <gmock/gmock.h>

#include <map>
#include <thread>

#include "qrefine/optimized/error.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

Integer prime_after(const Integer& n) {
  Integer prime;
  mpz_nextprime(prime.get_mpz_t(), n.get_mpz_t());
  return prime;
}

void expect_products_of_primes_to_split(unsigned long seed, int rounds) {
  gmp_randclass random(gmp_randinit_mt);
  random.seed(seed);
  for (int round = 0; round < rounds; ++round) {
    std::map<Integer, std::uint64_t> exponents;
    Integer n = round % 2 == 0 ? 1 : -1;
    for (int i = 0; i < round % 7; ++i) {
      const unsigned bits =
          i == 1 && round % 3 == 0 ? 100 : std::array{4, 16, 17, 24, 33}[round % 5];
      const Integer prime = prime_after(random.get_z_bits(bits));
      for (Integer count = random.get_z_range(3); count >= 0; --count) {
        n *= prime;
        ++exponents[prime];
      }
    }
    std::vector<PrimePower> expected;
    expected.reserve(exponents.size());
    for (const auto& [prime, exponent] : exponents) {
      expected.push_back({prime, exponent});
    }
    EXPECT_EQ(factor_integer(n), expected) << n;
  }
}

TEST(Factoring, RecoversThePrimesOfAProduct) {
  expect_products_of_primes_to_split(1, 105 * test::depth());
}

TEST(Factoring, RunsInSeveralThreads) {
  const std::jthread other(expect_products_of_primes_to_split, 2, 35);
  expect_products_of_primes_to_split(3, 35);
}

TEST(Factoring, SplitsStrongPseudoprimesAndHighPowers) {
  EXPECT_EQ(factor_integer(Integer("318665857834031151167461")),
            (std::vector<PrimePower>{{399165290221, 1}, {798330580441, 1}}));
  const Integer prime = prime_after(Integer(1) << 70);
  Integer n;
  mpz_pow_ui(n.get_mpz_t(), prime.get_mpz_t(), 210);
  EXPECT_EQ(factor_integer(n << 100000), (std::vector<PrimePower>{{2, 100000}, {prime, 210}}));
}

TEST(Factoring, SaysWhyItGivesUp) {
  const auto fails_with = [](const char* text) {
    return testing::ThrowsMessage<Error>(testing::HasSubstr(text));
  };
  const Integer prime = (Integer(1) << 1279) - 1;
  const Integer hard = ((Integer(1) << 127) - 1) * ((Integer(1) << 107) - 1);
  EXPECT_THAT([] { factor_integer(0); }, fails_with("0 has no"));
  EXPECT_THAT([&] { factor_integer(prime); }, fails_with("seems prime"));
  EXPECT_THAT([&] { factor_integer(hard, 1'000'000); }, fails_with("234 bits is composite"));
  EXPECT_THAT([&] { factor_integer(prime * prime * prime * prime * hard); },
              fails_with("too long"));
}

}  // namespace
}  // namespace qrefine::optimized
