// The generators reach the hard cases, and shrink to the least counterexample.

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "runs.hpp"
#include "thesis/counted.hpp"

namespace qrefine::reference::thesis {
namespace {

/// The value that a generator gives for a seed.
rc::Shrinkable<sample::Problem> drawn_problem(const sample::Shape& shape, int seed) {
  return sample::problems(shape)(rc::Random(seed));
}

/// How many of 1,000 problems have each trait.
std::map<std::string, int> traits_per_thousand(const sample::Shape& shape) {
  std::map<std::string, int> counts;
  for (int seed = 0; seed < 1000; ++seed) {
    const auto [order, ideals, conductor] = drawn_problem(shape, seed).value();
    const Integer& discriminant = order.discriminant();
    Integer first_lift;
    RefineHooks hooks;
    hooks.on_start = [&](const Integer& d, const RefineState&) { first_lift = d; };
    const Refinement output = refine(order, ideals, hooks);
    const Ideal& first = ideals[0];
    const Integer core = discriminant / (conductor * conductor);
    const std::map<std::string, bool> traits{
        {"lift in line 2", first_lift > 1},
        {"lift in line 7", index(output.order, order) > first_lift},
        {"positive", discriminant > 0},
        {"negative", discriminant < 0},
        {"odd", !divides(2, discriminant)},
        {"power of 2", divides(256, discriminant) && divides(4, first.a())},
        {"ramified", gcd(first.a(), core) > 1 && gcd(first.a(), conductor) == 1},
        {"conjugate pair", first != conjugate(first) &&
                               std::count(ideals.begin(), ideals.end(), conjugate(first)) > 0},
        {"not invertible", !is_invertible(first)},
        {"large lift", size(index(output.order, order)) > 60},
        {"many words", size(first.a()) > 192}};
    for (const auto& [trait, holds] : traits) {
      counts[trait] += static_cast<int>(holds);
    }
  }
  return counts;
}

TEST(Generators, ReachEveryHardCase) {
  for (const auto& [trait, count] : traits_per_thousand({.least = 1, .most = 4, .proper = true})) {
    EXPECT_GE(count, trait.starts_with("lift") ? 100 : 30) << trait;
  }
}

TEST(Generators, GiveTheSearchesProblemsThatLift) {
  const std::map<std::string, int> counts =
      traits_per_thousand({.least = 1, .most = 4, .scale = sample::Scale::kSmall, .proper = true});
  EXPECT_GE(counts.at("lift in line 2"), 100);
  EXPECT_GE(counts.at("lift in line 7"), 100);
}

/// What the first ten problems with a trait shrink to, if they all shrink to the same.
std::string shrunk(const sample::Shape& shape,
                   const std::function<bool(const sample::Problem&)>& trait) {
  std::set<std::string> results;
  for (int seed = 0, found = 0; found < 10; ++seed) {
    if (const auto start = drawn_problem(shape, seed); trait(start.value())) {
      ++found;
      results.insert(testing::PrintToString(rc::shrinkable::findLocalMin(start, trait).first));
    }
  }
  return results.size() == 1 ? *results.begin() : testing::PrintToString(results);
}

TEST(Generators, ShrinkToTheLeastIdealThatIsNotInvertible) {
  EXPECT_EQ(shrunk({.least = 1, .most = 4},
                   [](const sample::Problem& problem) {
                     return !std::all_of(problem.ideals.begin(), problem.ideals.end(),
                                         is_invertible);
                   }),
            "D = -12: (1, 2, 2)");
}

TEST(Generators, ShrinkToTwoSmallIdealsThatLiftInLineSeven) {
  const auto lifts = [](const sample::Problem& problem) {
    return refine(problem.order, problem.ideals).order != problem.order;
  };
  for (int seed = 0, found = 0; found < 10; ++seed) {
    const auto start = drawn_problem({.least = 2, .most = 4, .invertible = true}, seed);
    if (lifts(start.value())) {
      ++found;
      const sample::Problem least = rc::shrinkable::findLocalMin(start, lifts).first;
      EXPECT_EQ(least.ideals.size(), 2U) << least;
      EXPECT_LE(abs(least.order.discriminant()), 200) << least;
    }
  }
}

}  // namespace
}  // namespace qrefine::reference::thesis
