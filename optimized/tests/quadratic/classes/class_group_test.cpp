#include "qrefine/optimized/class_group.hpp"

#include <gmock/gmock.h>

#include <numeric>
#include <set>

#include "qrefine/optimized/form.hpp"
#include "quadratic/classes/class_bounds.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<Integer> invariants_of(long discriminant) {
  return class_group(Order(discriminant)).invariants;
}

FormClasses classes_of(const char* discriminant, bool narrow = false) {
  return form_classes(Order(Integer(discriminant)), {.narrow = narrow, .may_assume_grh = true});
}

bool is_discriminant(long d) {
  return (d & 3) < 2 && mpz_perfect_square_p(Integer(d).get_mpz_t()) == 0;
}

/// The least (a, b) in the cycle. With |a|, it is the same for all ideals of a class.
std::pair<Integer, Integer> class_name(const Form& form, bool narrow) {
  std::set<std::pair<Integer, Integer>> members;
  for (const Form& member : cycle(form)) {
    members.emplace(narrow ? member.a : abs(member.a), member.b);
  }
  return *members.begin();
}

TEST(ClassGroup, KnownAnswers) {
  EXPECT_THAT(invariants_of(-3108), ElementsAre(4, 2, 2));
  EXPECT_THAT(invariants_of(-288), ElementsAre(2, 2));
  EXPECT_THAT(invariants_of(44884), ElementsAre(3));
  EXPECT_THAT(invariants_of(12), IsEmpty());
  EXPECT_THAT(classes_of("316", true).invariants, ElementsAre(6));
}

void expect_each_class_once(long d, bool narrow) {
  std::set<std::pair<Integer, Integer>> classes;
  for (long a = 1; a * a <= std::abs(d); ++a) {
    for (long b = 1 - a; b <= a; ++b) {
      const long c = (b * b - d) / (4 * a);
      if ((b * b - d) % (4 * a) == 0 && std::gcd(std::gcd(a, b), c) == 1) {
        classes.insert(class_name({a, b, c}, narrow));
      }
    }
  }
  const FormClasses group = form_classes(Order(d), {.narrow = narrow});
  const Form one{1, d & 1, ((d & 1) - d) / 4};
  std::vector<Form> products = {one};
  for (std::size_t i = 0; i < group.generators.size(); ++i) {
    const Form& generator = group.generators[i];
    ASSERT_TRUE(is_reduced(generator)) << d;
    const std::size_t size = products.size();
    for (std::size_t k = 0; products.size() < size * group.invariants[i]; ++k) {
      products.push_back(compose(products[k], generator));
    }
    ASSERT_EQ(class_name(compose(products[products.size() - size], generator), narrow),
              class_name(one, narrow));
  }
  for (const Form& form : products) {
    ASSERT_EQ(classes.erase(class_name(form, narrow)), 1) << d;
  }
  ASSERT_THAT(classes, IsEmpty()) << d;
  ASSERT_EQ(group.class_number, products.size()) << d;
  const Classes arithmetic(d, narrow);
  ASSERT_GE(count_class_bound(arithmetic, false), products.size()) << d;
}

TEST(ClassGroup, PowerProductsOfTheGeneratorsAreEachClassOnce) {
  for (long d = -1500L * test::depth(); d < 1500L * test::depth(); ++d) {
    if (is_discriminant(d)) {
      expect_each_class_once(d, false);
      expect_each_class_once(d, true);
    }
  }
}

TEST(ClassGroup, AssumesNothingUpToTheFirstLimit) {
  // The order of conductor 5·10⁵ in Z[i] has 10⁵·4/2 classes.
  EXPECT_THAT(invariants_of(-1'000'000'000'000), ElementsAre(50'000, 4));
  EXPECT_FALSE(classes_of("-1000000000000").assumes_grh);
  EXPECT_TRUE(classes_of("-1000000000003").assumes_grh);
  EXPECT_THROW(invariants_of(-1'000'000'000'003), Error);
  EXPECT_THROW(invariants_of(1'000'000'000'001), Error);
}

TEST(ClassGroup, ReachesTheSecondLimitAndNoFurther) {
  // The conductor is 5·10¹⁴.
  EXPECT_EQ(classes_of("-1000000000000000000000000000000").class_number, 200'000'000'000'000);
  EXPECT_THROW(classes_of("-1000000000000000000000000000003"), Error);
  EXPECT_TRUE(classes_of("99999999999999999997").assumes_grh);
  EXPECT_THROW(classes_of("100000000000000000001"), Error);
}

TEST(ClassBounds, CountTheIdealsOfEachPrimePowerNorm) {
  for (const long conductor : {1, 2, 3, 4, 8, 9, 16, 27, 30}) {
    for (long field = -24; field <= 24; ++field) {
      const long d = field * conductor * conductor;
      for (const long p : {2, 3, 5}) {
        for (long k = 1, q = p; q < 2500 && is_discriminant(d); ++k, q *= p) {
          long count = 0;
          for (long b = 0; b < 2 * q; ++b) {
            const long ac = b * b - d;
            count += ac % (4 * q) == 0 && (b % p != 0 || ac / (4 * q) % p != 0) ? 1 : 0;
          }
          ASSERT_EQ(ideals_of_norm(d, p, static_cast<int>(k)), count) << d << ' ' << q;
        }
      }
    }
  }
}

TEST(ClassBounds, LieAboveTheClassNumberAndBelowItsDouble) {
  for (long i = 0; i < 60L * test::depth(); ++i) {
    const long d = (i % 2 == 0 ? 4 : -4) * (249'999'999'999 - 7919 * i * i) + i / 2 % 2;
    const bool narrow = i % 3 == 0;
    const Classes classes(d, narrow);
    const double size = form_classes(Order(d), {.narrow = narrow}).class_number.get_d();
    const double careful = count_class_bound(classes, false);
    EXPECT_NEAR(careful / size, d < 0 ? 1.10 : 1.19, 0.02) << d;
    EXPECT_GE(count_class_bound(classes, true), careful) << d;
    EXPECT_NEAR(estimate_class_number(classes).value / size, 1, 0.1) << d;
  }
}

}  // namespace
}  // namespace qrefine::optimized
