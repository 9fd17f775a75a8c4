#include "reference/quadratic/classes/picard.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <set>

#include "qrefine/reference/class_group.hpp"
#include "qrefine/reference/error.hpp"
#include "qrefine/reference/units.hpp"
#include "testing/environment.hpp"

namespace qrefine::reference {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Vector picard_invariants(long discriminant) { return class_group(Order(discriminant)).invariants; }

/// The invertible (1, a, b) with a² ≤ |Δ|. Every class has one.
std::vector<Ideal> small_invertible_ideals(const Order& order) {
  const long delta = order.discriminant().get_si();
  std::vector<Ideal> ideals;
  for (long a = 1; a * a <= std::abs(delta); ++a) {
    for (long b = 0; b < 2 * a; ++b) {
      if ((b * b - delta) % (4 * a) == 0 && is_invertible(Ideal(order, 1, a, b))) {
        ideals.emplace_back(order, 1, a, b);
      }
    }
  }
  return ideals;
}

TEST(PicardGroup, KnownAnswers) {
  EXPECT_THAT(picard_invariants(-3108), ElementsAre(4, 2, 2));
  EXPECT_THAT(picard_invariants(-288), ElementsAre(2, 2));
  EXPECT_THAT(picard_invariants(44884), ElementsAre(3));
  EXPECT_THAT(picard_invariants(-3299), ElementsAre(9, 3));
  EXPECT_THAT(picard_invariants(-164), ElementsAre(8));
  EXPECT_THAT(picard_invariants(-163), IsEmpty());
}

TEST(PicardGroup, IsWideWhereCyclesCountNarrowClasses) {
  EXPECT_THAT(form_class_group(Order(12)).invariants, ElementsAre(2));
  EXPECT_THAT(picard_invariants(12), IsEmpty());
  EXPECT_THAT(form_class_group(Order(136)).invariants, ElementsAre(4));
  EXPECT_THAT(picard_invariants(136), ElementsAre(2));
  EXPECT_THAT(form_class_group(Order(40)).invariants, ElementsAre(2));
  EXPECT_THAT(picard_invariants(40), ElementsAre(2));
}

TEST(PicardGroup, RefusesLargeDiscriminants) {
  EXPECT_THROW(picard_invariants(1'000'000'000'001), Error);
  EXPECT_THROW(picard_invariants(-1'000'000'000'003), Error);
}

TEST(PicardGroup, LogarithmIsOntoAndItsKernelIsThePrincipalIdeals) {
  for (long delta = -300L * test::depth(); delta < 400L * test::depth(); ++delta) {
    if (!is_discriminant(delta)) {
      continue;
    }
    const Order order(delta);
    const EffectiveGroup<Ideal> group = picard_group(order);
    std::set<Vector> logarithms;
    for (const Ideal& ideal : small_invertible_ideals(order)) {
      const Vector logarithm = group.logarithm(ideal);
      logarithms.insert(logarithm);
      const Ideal same_class = group.law.power_product(group.generators, logarithm);
      EXPECT_TRUE(principal_generator(product(ideal, conjugate(same_class)))) << delta << ideal;
      EXPECT_EQ(principal_generator(ideal).has_value(), logarithm == Vector(logarithm.size()))
          << delta << ideal;
    }
    EXPECT_EQ(group_order(group.invariants), logarithms.size()) << delta;
  }
}

TEST(DirichletProduct, IsTheClassOfTheProductOfIdeals) {
  for (const long delta : {-3108, -288, -675, 136, 1152, 2025 * 5}) {
    std::vector<Form> forms;
    for (const Ideal& ideal : small_invertible_ideals(Order(delta))) {
      const auto [a, b, c] = to_form(ideal);
      forms.push_back(delta > 0 && forms.size() % 3 == 0 ? Form{-a, b, -c} : Form{a, b, c});
    }
    for (std::size_t i = 0; i < forms.size(); ++i) {
      for (std::size_t j = i; j < forms.size(); j += 1 + i) {
        EXPECT_TRUE(equivalence(dirichlet_product(forms[i], forms[j]), compose(forms[i], forms[j])))
            << forms[i] << forms[j];
      }
    }
  }
}

}  // namespace
}  // namespace qrefine::reference
