// Known answers of refine, its hooks, and plain integers.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <array>
#include <sstream>

#include "qrefine/reference/refine.hpp"
#include "support/error_code.hpp"
#include "support/numbers.hpp"

namespace qrefine::reference {
namespace {

std::vector<Ideal> ideals_from(const Order& order, const std::vector<std::array<int, 3>>& triples) {
  std::vector<Ideal> ideals;
  ideals.reserve(triples.size());
  for (const auto& [m, a, b] : triples) {
    ideals.emplace_back(order, m, a, b);
  }
  return ideals;
}

/// The order, and the base with its totals.
std::string refined(int discriminant, const std::vector<std::array<int, 3>>& triples) {
  const Refinement output = refine(Order(discriminant), ideals_from(Order(discriminant), triples));
  std::ostringstream out;
  out << output.order;
  for (std::size_t i = 0; i < output.base.size(); ++i) {
    out << " " << output.base[i] << "^" << output.totals[i];
  }
  return out.str();
}

TEST(Refine, LiftsInvertibleIdealsWhoseSumIsNot) {
  EXPECT_EQ(refined(-36, {{3, 1, 0}, {1, 9, 0}}), "O(-4) (3, 1, 0)^2");
  EXPECT_EQ(refined(-12, {{1, 4, 2}, {1, 4, 6}}), "O(-3) (2, 1, 1)^2");
}

TEST(Refine, LiftsByTheLcmOfTheContents) {
  EXPECT_EQ(refined(-144, {{1, 4, 0}, {1, 3, 0}, {1, 6, 0}}), "O(-4) (2, 1, 0)^2 (3, 1, 0)^2");
  EXPECT_EQ(refined(-12, {{1, 2, 2}, {1, 2, 2}, {1, 2, 2}}), "O(-3) (2, 1, 1)^3");
}

TEST(Refine, StopsShortOfThePrimes) {
  EXPECT_EQ(refined(-4, {{30, 1, 0}, {1, 5, 4}}), "O(-4) (1, 5, 4)^2 (6, 5, 6)^1");
}

TEST(Refine, GivesSparseRowsAndAnEmptyOneToTheWholeOrder) {
  const Order order(-20);
  const Refinement output = refine(order, ideals_from(order, {{6, 1, 0}, {1, 1, 0}, {1, 6, 2}}));
  EXPECT_EQ(output.base, ideals_from(order, {{1, 2, 2}, {1, 3, 2}, {1, 3, 4}}));
  EXPECT_EQ(output.exponents,
            (std::vector<Exponents>{{{0, 2}, {1, 1}, {2, 1}}, {}, {{0, 1}, {1, 1}}}));
  EXPECT_EQ(refined(-20, {}), "O(-20)");
}

TEST(Refine, ReportsEachLiftAndStep) {
  std::ostringstream log;
  RefineHooks hooks;
  hooks.on_start = [&](const Integer& d, const RefineState& state) {
    log << "start " << d << " " << state.order << "; ";
  };
  hooks.on_lift = [&](const Ideal& sum, const Integer& d, const RefineState& state) {
    log << "lift " << sum << " " << d << " " << state.list[0].ideal << "; ";
  };
  hooks.on_step = [&](const RefineStep& step, const RefineState& state) {
    log << step.first.ideal << step.second.ideal << " to " << step.first_quotient << step.sum
        << step.second_quotient << " leaves " << state.list.size();
  };
  refine(Order(-144), ideals_from(Order(-144), {{3, 2, 0}, {1, 9, 0}}), hooks);
  EXPECT_EQ(log.str(),
            "start 2 O(-36); lift (1, 3, 0) 3 (6, 1, 0); "
            "(6, 1, 0)(3, 1, 0) to (2, 1, 0)(3, 1, 0)(1, 1, 0) leaves 2");
}

TEST(Refine, RefusesAnIdealOfAnotherOrderAndAChoiceThatIsNotOffered) {
  const std::vector<Ideal> ideals = ideals_from(Order(-4), {{2, 1, 0}, {2, 1, 0}});
  EXPECT_EQ(THROWN_CODE(refine(Order(-16), ideals)), "not_in_order");
  RefineHooks hooks;
  hooks.choose = [](const RefineState&, const std::vector<RefinePair>& all) { return all.size(); };
  EXPECT_THROW(refine(Order(-4), ideals, hooks), std::out_of_range);
}

TEST(RefineIntegers, KnownAnswers) {
  EXPECT_EQ(refine({4, 30, 14, 49}).base, (std::vector<Integer>{2, 7, 15}));
  EXPECT_EQ(refine({-1200, 20}),
            (IntegerRefinement{{3, 20}, {{{0, 1}, {1, 2}}, {{1, 1}}}, {1, 3}}));
  EXPECT_EQ(refine({1, -1}), (IntegerRefinement{{}, {{}, {}}, {}}));
  EXPECT_EQ(THROWN_CODE(refine({6, 0})), "zero");
}

RC_GTEST_PROP(RefineIntegers, AgreesWithThePrincipalIdeals, ()) {
  const Order order(5);
  const std::vector<Integer> pool{2, 3, *sample::positive_integers(), *sample::positive_integers()};
  std::vector<Integer> integers(*sample::between(0, 6));
  std::vector<Ideal> ideals;
  for (Integer& n : integers) {
    n = *rc::gen::element(1, -1);
    for (int count = *sample::between(0, 6); count > 0; --count) {
      n *= pool[*sample::between(0, 3)];
    }
    ideals.emplace_back(order, abs(n), 1, 1);
  }
  const IntegerRefinement output = refine(integers);
  Refinement expected{order, {}, output.exponents, output.totals};
  for (const Integer& n : output.base) {
    expected.base.emplace_back(order, n, 1, 1);
  }
  RC_ASSERT(refine(order, ideals) == expected);
}

}  // namespace
}  // namespace qrefine::reference
