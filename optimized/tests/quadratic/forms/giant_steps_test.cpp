#include "quadratic/forms/giant_steps.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "optimized/quadratic/classes/decisions.hpp"
#include "qrefine/optimized/units.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

/// The forms [a, b, ∗] with a ≤ 40 that are primitive.
std::vector<WordForm> small_word_forms(const Integer& d) {
  std::vector<WordForm> found;
  for (long a = 1; a <= 40; ++a) {
    for (long b = 0; b <= a; ++b) {
      const Integer c = (b * b - d) / (4 * a);
      if (4 * a * c == b * b - d && gcd(gcd(c, a), b) == 1) {
        found.push_back(WordForms(d).form(d > 0 && b % 3 == 1 ? -a : a, b));
      }
    }
  }
  return found;
}

TEST(WordForms, MultiplyLikeLongOnesAtTheLimits) {
  for (const char* text : {"-999999999999999999999999999999", "-1000000000000000000000000000000",
                           "-950737950171172051122527404032", "99999999999999999996",
                           "92233720368547758080", "-999999", "1001"}) {
    const Integer d(text);
    const WordForms forms(d);
    std::vector<WordForm> known = small_word_forms(d);
    for (std::size_t i = 0; i < 1500UL * test::depth(); ++i) {
      const WordForm left = known.back();
      const WordForm& other = known[i * i % known.size()];
      const WordForm right = i % 3 == 0 ? left : i % 7 == 0 ? forms.inverse(other) : other;
      known.push_back(forms.multiply(left, right));
      const Form ours = from_words(known.back());
      const Form theirs = compose(from_words(left), from_words(right));
      ASSERT_TRUE(is_reduced(ours)) << text << ' ' << i;
      // Two reductions of one indefinite form can end a few steps apart.
      bool is_met = ours == theirs;
      for (const auto& [from, to] : {std::pair(ours, theirs), std::pair(theirs, ours)}) {
        WordForm form = to_words(from);
        for (int step = 0; step < 60 && !is_met && d > 0; ++step) {
          forms.step(form);
          is_met = from_words(form) == to;
        }
      }
      ASSERT_TRUE(is_met) << text << ' ' << i;
    }
  }
}

TEST(GiantSteps, FindThePeriodAndExactlyTheFormsOfThePrincipalCycle) {
  for (long i = 0; i < 120L * test::depth(); ++i) {
    const Integer d = 4 * (1000 + i * i * i * 13 % 40'000'000) + i % 2;
    if (mpz_perfect_square_p(d.get_mpz_t()) != 0) {
      continue;
    }
    const bool narrow = i % 4 < 2;
    Classes classes(d, narrow);
    const WordForms& forms = classes.forms();
    std::set<std::pair<long, long>> members;
    WordForm form = forms.one();
    double length = 0;
    while (members.emplace(narrow ? form.a : std::abs(form.a), form.b).second) {
      length += forms.step(form);
    }
    ASSERT_NEAR(classes.period(), length, 1e-6) << d;
    ASSERT_EQ(classes.unit_norm(), form.a) << d;
    for (double along = 0; along < length; along += forms.step(form)) {
      if (form.b % 16 < 2) {
        ASSERT_NEAR(classes.distance(form).value_or(-1), std::min(along, length - along), 1e-6)
            << d;
      }
    }
    for (const WordForm& small : small_word_forms(d)) {
      const bool is_member = members.contains({narrow ? small.a : std::abs(small.a), small.b});
      ASSERT_EQ(classes.is_principal(small), is_member) << d;
      ClassSet set = classes.empty_set();
      set.add(small);
      ASSERT_EQ(set.find(forms.one()).has_value(), is_member) << d;
      ASSERT_EQ(set.find(forms.multiply(small, forms.power(forms.inverse(form), 5))), 0) << d;
    }
  }
}

TEST(GiantSteps, ThePublicFunctionsRefuseAWitnessThatIsTooLong) {
  const Order order(100'000'000'000'000'081);
  EXPECT_THROW(fundamental_unit(order), Error);
  EXPECT_TRUE(decide_principal(order, Ideal(order, 1, 3, 1)).holds);
  EXPECT_THROW(principal_generator(order, Ideal(order, 1, 3, 1)), Error);
  EXPECT_FALSE(principal_generator(order, Ideal(order, 1, 7, 3)));
}

TEST(GiantSteps, WritingALongUnitReportsProgress) {
  std::vector<double> fractions;
  Options options;
  options.progress = [&](std::string_view, double fraction) { fractions.push_back(fraction); };
  ASSERT_TRUE(describe_unit(Order(1000000000257), options).unit);
  ASSERT_GT(fractions.size(), 20);
  EXPECT_TRUE(std::is_sorted(fractions.begin(), fractions.end()));
  EXPECT_EQ(fractions.back(), 1);
}

}  // namespace
}  // namespace qrefine::optimized
