// The transforms, the word arithmetic and the scaled trees against plain GMP.

#include "integers/trees/long_arithmetic.hpp"

#include <gtest/gtest.h>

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

TEST_F(LongArithmetic, TheLargestCoefficientsAndTheComputedRootsAreExact) {
  // Lengths above 2¹⁵ limbs leave the table of roots. Deep runs go up to the longest transform.
  const std::size_t longest = test::depth() >= 20 ? Spectrum::longest : 1 << 17;
  for (std::size_t limbs = Spectrum::shortest; limbs <= longest && Spectrum::supported();
       limbs *= 2) {
    const Integer modulus = (Integer(1) << 64 * limbs) - 1;
    const Integer digit = (Integer(1) << 32) - 1;
    // Every coefficient is 2·limbs·digit².
    ASSERT_TRUE(Spectrum(modulus, limbs).squared() == modulus * digit * (2 * limbs)) << limbs;
    const Integer left = modulus / number(640);
    const Integer right = modulus / number(640);
    ASSERT_TRUE(divides(modulus, Spectrum(left, limbs).times(right) - left * right)) << limbs;
  }
}

TEST(TransformRoots, AreTheSquareRootsOfThoseBefore) {
  const auto root = [](std::size_t j) -> std::uint64_t {
    return TransformPrime<first_prime>::roots().root(j).value;
  };
  EXPECT_EQ(root(1) * root(1) % first_prime, first_prime - 1);
  for (std::size_t j = 0; j < 1 << 20; j += 97) {
    ASSERT_EQ(root(2 * j) * root(2 * j) % first_prime, root(j)) << j;
    ASSERT_EQ(root(1) * root(2 * j) % first_prime, root(2 * j + 1)) << j;
  }
}

TEST_F(LongArithmetic, SoAreThoseOfTheWideTransforms) {
  if (!WideSpectrum::supported()) {
    GTEST_SKIP() << "this processor lacks AVX-512 IFMA";
  }
  // Lengths above 2¹² limbs leave the table of roots.
  const std::size_t longest = test::depth() >= 20 ? WideSpectrum::longest : 1 << 16;
  for (std::size_t limbs = WideSpectrum::shortest; limbs <= longest; limbs *= 2) {
    const Integer modulus = (Integer(1) << 64 * limbs) - 1;
    const Integer digit = (Integer(1) << 64) - 1;
    ASSERT_TRUE(WideSpectrum::product(modulus, modulus, limbs) == modulus * digit * limbs) << limbs;
    const Integer left = modulus / number(640);
    const Integer right = modulus / number(640);
    ASSERT_TRUE(divides(modulus, WideSpectrum(left, limbs).times(right) - left * right)) << limbs;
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
