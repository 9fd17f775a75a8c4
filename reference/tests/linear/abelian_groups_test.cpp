// Algorithms 1 to 4 of Bley's notes.

#include <gmock/gmock.h>

#include <numeric>
#include <random>

#include "linear/enumeration.hpp"
#include "qrefine/reference/error.hpp"
#include "testing/environment.hpp"

namespace qrefine::reference {
namespace {

using testing::ElementsAre;

GroupLaw<long> multiplication_modulo(long n) {
  return {1 % n, [n](long x, long y) { return x * y % n; }};
}

/// The units modulo n that are 1 modulo `level`.
std::vector<long> units_modulo(long n, long level = 1) {
  std::vector<long> units;
  for (long x = 1; x <= n; x += level) {
    if (std::gcd(x, n) == 1) {
      units.push_back(x % n);
    }
  }
  return units;
}

EffectiveGroup<long> unit_group(long n, long level = 1) {
  return generated_group<long>(multiplication_modulo(n), units_modulo(n, level),
                               [](long x) { return x; });
}

/// (Z/n)* → (Z/m)*, for a divisor m of n.
Homomorphism<long, long> reduction_of_units(long n, long m) {
  return {[=](long x) { return x % m; },
          [=](long x) {
            while (std::gcd(x, n) != 1) {
              x += m;
            }
            return x;
          }};
}

/// The logarithm inverts an isomorphism from the product of the cyclic groups onto (Z/n)*.
void expect_units_modulo(long n, const EffectiveGroup<long>& group) {
  ASSERT_EQ(group_order(group.invariants), units_modulo(n).size()) << n;
  for (std::size_t i = 0; i < group.invariants.size(); ++i) {
    EXPECT_GT(group.invariants[i], 1);
    EXPECT_TRUE(i == 0 || divides(group.invariants[i], group.invariants[i - 1])) << n;
    EXPECT_EQ(group.law.power(group.generators[i], group.invariants[i]), 1) << n;
  }
  for (const long x : units_modulo(n)) {
    EXPECT_EQ(group.law.power_product(group.generators, group.logarithm(x)), x) << n;
  }
}

TEST(Bley_Algorithm_1, StopsAtTheFirstDeterminantWithinTheBound) {
  // Beispiel 1.16, with one relation that is not needed.
  const std::vector<Vector> relations = {{2, 0}, {0, 2}, {1, 1}, {3, 1}};
  std::size_t used = 0;
  EXPECT_THAT(collect_relations(2, 3, [&] { return relations.at(used++); }).invariants(),
              ElementsAre(2));
  EXPECT_EQ(used, 3);
}

TEST(Bley_Algorithm_1, FindsTheUnitsModulo63FromRandomRelations) {
  const GroupLaw<long> law = multiplication_modulo(63);
  std::mt19937 random(63);
  const auto next_relation = [&] {
    for (;;) {
      Vector exponents{random() % 12, random() % 12, random() % 12};
      if (law.power_product({2, 5, 11}, exponents) == 1) {
        return exponents;
      }
    }
  };
  EXPECT_THAT(collect_relations(3, 71, next_relation).invariants(), ElementsAre(6, 6));
}

TEST(Bley_Algorithm_2, Beispiel_1_20) {
  // The notes' results belong to the middle column (−6, −5, −4), not to the printed one.
  const Presentation group({{3, -6, 9}, {3, -5, 9}, {1, -4, 4}});
  EXPECT_THAT(group.invariants(), ElementsAre(3));
  EXPECT_THAT(group.logarithm({0, 0, 1}), ElementsAre(0));
  EXPECT_THAT(group.logarithm(group.generators().column(0)), ElementsAre(1));
  EXPECT_THAT(Presentation({{3, -6, 9}, {3, 5, 9}, {1, 4, 4}}).invariants(), ElementsAre(33));
}

TEST(Bley_Algorithm_2, RefusesAnInfiniteGroup) {
  EXPECT_THROW(Presentation({{1, 2}, {2, 4}}), Error);
}

TEST(Bley_Algorithm_2, PresentsTheUnitsModuloN) {
  EXPECT_THAT(unit_group(720).invariants, ElementsAre(12, 4, 2, 2));
  for (long n = 1; n < 100L * test::depth(); ++n) {
    expect_units_modulo(n, unit_group(n));
  }
}

TEST(Bley_Algorithms_3_And_4, FollowTheReductionOfUnitsBothWays) {
  const auto same = [](long x) { return x; };
  for (long n = 2; n < 70L * test::depth(); ++n) {
    for (long m = 2; m <= n; ++m) {
      if (n % m == 0) {
        const EffectiveGroup<long> kernel = unit_group(n, m);
        const Homomorphism<long, long> phi = reduction_of_units(n, m);
        expect_units_modulo(
            m, quotient_group(unit_group(n), kernel.generators, phi, multiplication_modulo(m)));
        expect_units_modulo(
            n, extension_group<long, long, long>(kernel, {same, same}, multiplication_modulo(n),
                                                 phi, unit_group(m)));
      }
    }
  }
}

}  // namespace
}  // namespace qrefine::reference
