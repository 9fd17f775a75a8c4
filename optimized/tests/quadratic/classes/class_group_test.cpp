#include "qrefine/optimized/class_group.hpp"

#include <gmock/gmock.h>

#include <numeric>
#include <set>

#include "qrefine/optimized/form.hpp"
#include "quadratic/classes/word_classes.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<Integer> invariants_of(long discriminant) {
  return class_group(Order(discriminant)).invariants;
}

/// The least (|a|, b) in the cycle, which is the same for all ideals of a class.
std::pair<Integer, Integer> wide_class_name(const Form& form) {
  std::set<std::pair<Integer, Integer>> members;
  for (const Form& member : cycle(form)) {
    members.emplace(abs(member.a), member.b);
  }
  return *members.begin();
}

TEST(ClassGroup, KnownAnswers) {
  EXPECT_THAT(invariants_of(-3108), ElementsAre(4, 2, 2));
  EXPECT_THAT(invariants_of(-288), ElementsAre(2, 2));
  EXPECT_THAT(invariants_of(44884), ElementsAre(3));
  EXPECT_THAT(invariants_of(12), IsEmpty());
}

TEST(ClassGroup, PowerProductsOfTheGeneratorsAreEachClassOnce) {
  for (long d = -1500L * test::depth(); d < 1500L * test::depth(); ++d) {
    if ((d & 3) > 1 || mpz_perfect_square_p(Integer(d).get_mpz_t()) != 0) {
      continue;
    }
    std::set<std::pair<Integer, Integer>> classes;
    for (long a = 1; a * a <= std::abs(d); ++a) {
      for (long b = 1 - a; b <= a; ++b) {
        if ((b * b - d) % (4 * a) == 0 && std::gcd(std::gcd(a, b), (b * b - d) / (4 * a)) == 1) {
          classes.insert(wide_class_name({a, b, (b * b - d) / (4 * a)}));
        }
      }
    }
    const Order order(d);
    const ClassGroup group = class_group(order);
    const Form one{1, d & 1, ((d & 1) - d) / 4};
    std::vector<Form> products = {one};
    for (std::size_t i = 0; i < group.generators.size(); ++i) {
      const Form generator = to_form(order, group.generators[i]);
      const std::size_t size = products.size();
      for (std::size_t k = 0; products.size() < size * group.invariants[i]; ++k) {
        products.push_back(compose(products[k], generator));
      }
      ASSERT_EQ(wide_class_name(compose(products[products.size() - size], generator)),
                wide_class_name(one));
    }
    for (const Form& form : products) {
      ASSERT_EQ(classes.erase(wide_class_name(form)), 1) << d;
    }
    ASSERT_THAT(classes, IsEmpty()) << d;
  }
}

TEST(ClassGroup, ReachesTheLimitAndNoFurther) {
  // The order of conductor 5·10⁵ in Z[i] has 10⁵·4/2 classes.
  EXPECT_THAT(invariants_of(-1'000'000'000'000), ElementsAre(50'000, 4));
  EXPECT_THROW(invariants_of(-1'000'000'000'003), Error);
  EXPECT_THROW(invariants_of(1'000'000'000'001), Error);
}

TEST(WordClasses, MultiplyLikeLongOnesAtTheLimit) {
  for (const long d : {-999'999'999'999L, 999'999'999'996L, -997'920L * 997'920}) {
    const Order order(d);
    const WordClasses ideals(d);
    const std::vector<Representative> generators = ideals.generators();
    Representative left = ideals.one();
    for (std::size_t i = 0; i < generators.size(); i += 101) {
      const Representative right = i % 2 == 0 ? generators[i] : left;
      const Representative result = ideals.multiply(left, right);
      const Ideal exact =
          product(order, Ideal(order, 1, left.a, left.b), Ideal(order, 1, right.a, right.b));
      const Form reduced = reduce(to_form(order, exact)).form;
      left = result;
      // Two reductions of one real ideal can end a step or two apart.
      Representative ours = result;
      Representative theirs{std::abs(reduced.a.get_si()), reduced.b.get_si(),
                            reduced.c.get_si() * sgn(reduced.a)};
      std::set<std::pair<long, long>> seen;
      for (int step = 0; step < (d > 0 ? 3 : 1); ++step) {
        seen.insert({{ours.a, ours.b}, {theirs.a, theirs.b}});
        ours = ideals.neighbour(ours);
        theirs = ideals.neighbour(theirs);
      }
      ASSERT_LT(seen.size(), d > 0 ? 6 : 2) << d << ' ' << i;
    }
  }
}

}  // namespace
}  // namespace qrefine::optimized
