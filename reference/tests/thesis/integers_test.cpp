// §1.1 and §1.2: sizes, the cost of terms, and Euclid's algorithm.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <string>

#include "support/error_code.hpp"
#include "support/numbers.hpp"
#include "thesis/counted.hpp"
#include "thesis/euklid.hpp"

namespace qrefine::reference::thesis {
namespace {

std::uint64_t floor_log(const Integer& n) { return n.get_str(2).size() - 1; }

RC_GTEST_PROP(Lemma_1_1, SizeIsTheLogarithmUpToConstants, ()) {
  const Integer z = *sample::integers();
  const Integer n = abs(z);
  RC_ASSERT(size(z) == 1 + n.get_str(2).size());
  if (n >= 2) {
    const Integer two_to_size = Integer(1) << size(z);
    RC_ASSERT(two_to_size <= Integer(n * n * n));  // k₁ = 3
    RC_ASSERT(n <= two_to_size);                   // k₂ = 1
  }
}

/// Appends a random term with k operators to `term` and `operands`, and returns its value.
Integer random_term(int k, std::string& term, std::vector<Integer>& operands) {
  if (k == 0) {
    term += 'z';
    return operands.emplace_back(*sample::integers());
  }
  const int on_the_left = *sample::between(0, k - 1);
  const Integer x = random_term(on_the_left, term, operands);
  const Integer y = random_term(k - 1 - on_the_left, term, operands);
  const int choice = *sample::between(0, y == 0 ? 2 : 4);
  term += "+-*/%"[choice];
  if (choice <= 2) {
    return std::vector<Integer>{x + y, x - y, x * y}[choice];
  }
  const Integer r = (x % y + abs(y)) % y;
  return choice == 3 ? Integer((x - r) / y) : r;
}

RC_GTEST_PROP(Lemma_1_2, ATermCostsTheSquareOfItsLength, ()) {
  std::string term;
  std::vector<Integer> operands;
  const Integer value = random_term(*sample::between(0, 8), term, operands);
  const std::uint64_t k = operands.size() - 1;
  std::uint64_t l = 0;
  for (const Integer& operand : operands) {
    l = std::max(l, size(operand));
  }
  const BitCounter counter;
  RC_ASSERT(evaluate(term, operands).value() == value);
  RC_ASSERT(counter.count() <= k * k * l * l);
  RC_ASSERT(size(value) <= (k + 1) * l);
}

TEST(Lemma_1_2, RefusesWhatIsNoTerm) {
  for (const char* term : {"", "zz", "z+", "zz?", "zzz++"}) {
    EXPECT_EQ(THROWN_CODE(evaluate(term, {1, 2})), "syntax") << term;
  }
}

TEST(Bemerkung_1_3, AFixedTermCostsTheSquareOfTheInputAndNoLess) {
  for (const std::uint64_t n : {100, 1000, 10000}) {
    const Integer z = (Integer(1) << (n - 1)) - 1;
    const BitCounter counter;
    evaluate("zz*z+z%", {z, z, z, z});
    EXPECT_GE(counter.count(), n * n);
    EXPECT_LE(counter.count(), 3 * n * n);
  }
}

/// a ≥ b ≥ least, often with a common factor.
std::pair<Integer, Integer> ordered_pair(int least) {
  const Integer common = *sample::positive_integers();
  const Integer x = common * (abs(*sample::integers()) + least);
  const Integer y = common * (abs(*sample::integers()) + least);
  return {std::max(x, y), std::min(x, y)};
}

RC_GTEST_PROP(Algorithmus_1_4, GivesTheGcdAsACombination, ()) {
  const auto [a, b] = ordered_pair(0);
  const auto [d, x, y] = euklid(a, b);
  RC_ASSERT(d.value() == Integer(gcd(a, b)));
  RC_ASSERT(d.value() == Integer(x.value() * a + y.value() * b));
}

RC_GTEST_PROP(Lemma_1_5, TheCofactorsAreSmall, ()) {
  const auto [a, b] = ordered_pair(1);
  const auto [d, x, y] = euklid(a, b);
  RC_ASSERT(Integer(abs(x.value()) * d.value()) <= b);
  RC_ASSERT(Integer(abs(y.value()) * d.value()) <= a);
}

std::uint64_t euklid_cost(const Integer& a, const Integer& b) {
  const BitCounter counter;
  euklid(a, b);
  return counter.count();
}

RC_GTEST_PROP(Satz_1_6, EuklidCostsTheProductOfTheLogarithms, ()) {
  const auto [a, b] = ordered_pair(2);
  RC_ASSERT(euklid_cost(a, b) <= 60 * floor_log(a) * floor_log(b));
}

TEST(Satz_1_6, FibonacciNumbersMeetTheBound) {
  for (const unsigned long n : {100, 400, 1600}) {
    Integer a;
    Integer b;
    mpz_fib2_ui(a.get_mpz_t(), b.get_mpz_t(), n);
    EXPECT_GE(euklid_cost(a, b), 4 * floor_log(a) * floor_log(b));
    EXPECT_LE(euklid_cost(a, b), 8 * floor_log(a) * floor_log(b));
  }
}

RC_GTEST_PROP(Satz_1_7, AnyTwoIntegersHaveShortCofactors, ()) {
  const Integer a = *sample::integers();
  const Integer b = *sample::integers();
  const BitCounter counter;
  const auto [d, x, y] = extended_gcd(a, b);
  RC_ASSERT(counter.count() <= 12 * size(a) * size(b));
  RC_ASSERT(d.value() == Integer(gcd(a, b)));
  RC_ASSERT(d.value() == Integer(x.value() * a + y.value() * b));
  RC_ASSERT(size(x.value()) <= size(b));
  RC_ASSERT(size(y.value()) <= size(a));
}

}  // namespace
}  // namespace qrefine::reference::thesis
