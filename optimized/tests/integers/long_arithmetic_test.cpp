// The transforms, the word arithmetic and the scaled trees against plain GMP.

#include "integers/trees/long_arithmetic.hpp"

#include <gtest/gtest.h>

#include <cfenv>
#include <functional>

#include "integers/gmp_calls.hpp"
#include "integers/odd_word.hpp"
#include "integers/short_gcd.hpp"
#include "integers/trees/transform_primes.hpp"
#include "integers/trees/trees.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

class LongArithmetic : public testing::Test {
 protected:
  LongArithmetic() { gmp_randinit_default(state_); }
  ~LongArithmetic() override { gmp_randclear(state_); }

  std::size_t below(std::size_t bound) { return gmp_urandomm_ui(state_, bound); }

  /// Positive, of up to `bits` bits: uniform, in long runs of equal bits, or at a power of two.
  Integer number(std::size_t bits) {
    bits = 1 + below(1 + below(bits));
    Integer n;
    const std::size_t kind = below(4);
    if (kind < 2) {
      (kind == 0 ? mpz_urandomb : mpz_rrandomb)(raw(n), state_, bits);
      return n + 1;
    }
    return (Integer(1) << bits) - (kind - 2);
  }

  Integer signed_number(std::size_t bits) {
    return number(bits) * (1 - static_cast<int>(below(3)));
  }

  Tuning tuning() {
    Tuning result = lowered_tuning(below(1000000));
    return below(4) == 0 ? Tuning() : result;
  }

 private:
  gmp_randstate_t state_;
};

TEST_F(LongArithmetic, ProductsAndPowersAreThoseOfGmp) {
  for (int i = 0; i < 2000 * test::depth(); ++i) {
    const Integer left = signed_number(64 << i % 11);
    const Integer right = signed_number(64 << below(11));
    ASSERT_EQ(long_product(left, right, tuning()), left * right) << i;
    ASSERT_EQ(long_product(left, left, tuning()), left * left) << i;
    const Integer base = number(200);
    ASSERT_EQ(long_power(base, i % 300, tuning()), raised(base, i % 300)) << i;
  }
}

class Kernels : public LongArithmetic, public testing::WithParamInterface<Kernel> {
 protected:
  void SetUp() override {
    if (!is_supported(GetParam())) {
      GTEST_SKIP() << "this processor lacks the instructions";
    }
  }
};

TEST_P(Kernels, TheLargestCoefficientsAndTheComputedRootsAreExact) {
  // Lengths above 2¹⁴ limbs leave the tables of roots. Deep runs go up to the longest transform.
  const std::size_t longest = test::depth() >= 20 ? 1 << 22 : 1 << 18;
  for (std::size_t length = shortest_transform(GetParam()); length <= longest; length *= 2) {
    const auto ones = [](std::size_t limbs) -> Integer { return (Integer(1) << 64 * limbs) - 1; };
    const std::size_t terms = std::min(length, most_transform_limbs);
    const Integer full = ones(length);
    const Integer most = ones(terms);
    const Integer left = ones(length / 2) / number(640);
    const Integer right = ones(length / 2) / number(640);
    Integer wrapped;
    Integer product;
    convolve({{{&wrapped, 0, length, &full, &most}, {&product, 0, length, &left, &right}}}, length,
             GetParam(), {});
    // Every coefficient is terms·(2⁶⁴ − 1)².
    ASSERT_TRUE(wrapped == (full * ones(1) * terms & full)) << length;
    ASSERT_TRUE(product == left * right) << length;
  }
}

TEST_P(Kernels, IgnoreAndKeepTheRoundingModeTrapsAndFlags) {
  const Integer x = raised(3, 4000);
  const Integer expected = x * x;
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    Integer square;
    std::fesetround(mode);
    std::feclearexcept(FE_ALL_EXCEPT);
#ifdef __GLIBC__
    feenableexcept(FE_ALL_EXCEPT);
#endif
    convolve({{{&square, 0, 256, &x, &x}}}, 256, GetParam(), {});
    const int flags = std::fetestexcept(FE_ALL_EXCEPT);
#ifdef __GLIBC__
    EXPECT_EQ(fedisableexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
#endif
    const volatile double one = 1;
    const volatile bool is_directed = one + 0x1p-60 > 1 || one - 0x1p-60 < 1;
    std::fesetround(FE_TONEAREST);
    EXPECT_EQ(square, expected);
    EXPECT_EQ(flags, 0);
    EXPECT_TRUE(is_directed);
  }
}

INSTANTIATE_TEST_SUITE_P(LongArithmetic, Kernels, testing::Values(Kernel::doubles, Kernel::wide),
                         [](const auto& test) {
                           return test.param == Kernel::wide ? "Wide" : "Doubles";
                         });

TEST(TransformRoots, AreTheSquareRootsOfThoseBefore) {
  for (const TransformPrime& prime : transform_primes) {
    const RootTable<std::uint64_t, 1024> table(prime, false, std::identity());
    const auto root = [&](std::size_t j) {
      return prime.product(table.low[j % 1024], table.high[j / 1024]);
    };
    EXPECT_EQ(prime.product(root(1), root(1)), prime.p - 1);
    for (std::size_t j = 0; j < 1 << 20; j += 97) {
      ASSERT_EQ(prime.product(root(2 * j), root(2 * j)), root(j)) << j;
      ASSERT_EQ(prime.product(root(1), root(2 * j)), root(2 * j + 1)) << j;
    }
  }
}

TEST(TransformPrimes, KeepTheBoundsThatTheKernelsRelyOn) {
  Integer product = 1;
  for (const TransformPrime& prime : transform_primes) {
    const Integer p = mp_limb_t{prime.p};
    product *= p;
    EXPECT_NE(mpz_probab_prime_p(raw(p), 25), 0);
    EXPECT_LT(prime.gap(), 1U << 30);
    const Integer reciprocal(0x1p102 / static_cast<double>(prime.p));
    EXPECT_LT(abs(reciprocal * p - (Integer(1) << 102)), Integer(1) << 40);
  }
  EXPECT_GT(product, Integer(most_transform_limbs) << 128);
}

TEST_F(LongArithmetic, SumsOfProductsAreExactOrKeepTheirErrorBound) {
  for (int i = 0; i < 1500 * test::depth(); ++i) {
    const std::size_t bits = 64 << i % 10;
    const std::array n{number(bits), number(bits), number(bits), Integer(number(bits) - 1)};
    const Integer expected = n[0] * n[1] + n[2] * n[3];
    const std::size_t limbs = std::max(limb_count(expected), limb_count(n[2]));
    Integer sum;
    sum_products({{{&sum, 0, limbs, &n[0], &n[1], &n[2], &n[3]}}}, limbs, tuning());
    ASSERT_EQ(sum, expected) << i;

    const std::size_t to = std::max({limb_count(n[0]), limb_count(n[1]), 2 + below(bits / 32)});
    const std::size_t from = 1 + below(to - 1);
    sum_products({{{&sum, from, to, &n[0], &n[1]}}}, to, tuning());
    const Integer product = n[0] * n[1];
    const Integer error =
        (sum + 1 - (product >> 64 * from)) & ((Integer(1) << 64 * (to - from)) - 1);
    ASSERT_LE(error, 2 + (product >> 64 * (to + from))) << i;
  }
}

TEST_F(LongArithmetic, QuotientsAndRemaindersAreThoseOfGmp) {
  for (int i = 0; i < 2000 * test::depth(); ++i) {
    const Integer divisor = number(64 << i % 10);
    const Integer quotient = signed_number(64 << below(11));
    const Integer rest =
        i % 3 == 0 ? Integer(divisor - 1) : Integer((i % 3 - 1) * number(9999) % divisor);
    const Integer n = quotient * divisor + rest;
    ASSERT_EQ(long_quotient(n, divisor, tuning()), quotient) << i;
    ASSERT_EQ(long_remainder(n, divisor, tuning()), rest) << i;
  }
}

TEST_F(LongArithmetic, GcdsAreThoseOfGmp) {
  Integer found;
  for (int i = 0; i < 30000 * test::depth(); ++i) {
    const std::size_t bits = 256 << below(1 + i % 6);
    const Integer common = i % 2 == 0 ? 1 : number(bits);
    const Integer x = signed_number(bits);
    // Equal top words mislead the steps, and equal low words stall them.
    const Integer y = i % 3 == 0 ? signed_number(bits) : x + (signed_number(64) << below(bits));
    set_gcd(found, x * common, y * common);
    ASSERT_EQ(found, gcd(x, y) * common) << i;
  }
}

TEST_F(LongArithmetic, OddWordsMultiplyAndDivideAsGmpDoes) {
  for (int i = 0; i < 30000 * test::depth(); ++i) {
    const Integer n = low_limb(number(i % 2 == 0 ? 64 : 640)) | 1;
    const OddWord modulus(low_limb(n));
    const Integer x = number(300) * (i % 3 == 0 ? n : 1);
    ASSERT_EQ(modulus.divides(std::span(mpz_limbs_read(raw(x)), limb_count(x))), divides(n, x))
        << i;
    const Integer y = low_limb(number(640));
    const Integer product = modulus.times(low_limb(x), low_limb(y));
    ASSERT_TRUE(divides(n, (product << 64) - low_limb(x) * y)) << i;
  }
}

TEST_F(LongArithmetic, ScaledQuotientsKeepTheirErrorBound) {
  for (int i = 0; i < 3000 * test::depth(); ++i) {
    const Integer value = signed_number(64 << below(10));
    const Integer modulus = number(64 << i % 10);
    const std::size_t bits = below(64 << below(10));
    const Integer quotient = scaled_quotient(value, modulus, bits, tuning());
    ASSERT_LT(abs(quotient * modulus - (value << bits)), 2 * modulus) << i;
  }
}

TEST_F(LongArithmetic, TreesGiveThePlainResidues) {
  for (int i = 0; i < 600 * test::depth(); ++i) {
    std::vector<Integer> numbers(1 + below(40));
    Integer product = 1;
    for (Integer& n : numbers) {
      n = number(2 << below(1 + i % 14));
      product *= n;
    }
    // Residues at 0 and −1 put the fractions next to the wrap-around.
    const Integer value =
        signed_number(2 * bit_count(product)) * (i % 2 == 0 ? product : 1) - i % 3;
    const Tuning thresholds = tuning();
    optimized::Run::start({.threads = i % 4 == 0 ? 2U : 1U, .tuning = &thresholds},
                          bit_count(product), [&](const optimized::Run& run) {
                            ASSERT_EQ(product_of(numbers, run), product);
                            const std::vector<Integer> residues = residues_of(value, numbers, run);
                            const std::vector<Integer> cofactors = cofactor_residues(numbers, run);
                            for (std::size_t j = 0; j < numbers.size(); ++j) {
                              Integer expected = value;
                              reduce_modulo(expected, numbers[j]);
                              ASSERT_EQ(residues[j], expected) << i;
                              ASSERT_EQ(cofactors[j], product / numbers[j] % numbers[j]) << i;
                            }
                          });
  }
}

}  // namespace
}  // namespace qrefine::optimized
