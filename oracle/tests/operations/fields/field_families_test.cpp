#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "operations/fields/ideals/field_values.hpp"
#include "protocol/engines.hpp"
#include "reference/fields/refine/refine.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/registry.hpp"
#include "service/shrink.hpp"
#include "thesis/fields/brute_force.hpp"

namespace qrefine::oracle::test {
namespace {

std::vector<Case> cases_of_degree(const std::string& op, unsigned least, unsigned most,
                                  std::size_t rounds) {
  Restrictions restrictions;
  restrictions.least_degree = least;
  restrictions.most_degree = most;
  const CaseSequence sequence({op}, 16, default_case_bits, restrictions);
  std::vector<Case> cases;
  for (std::size_t i = 0; i < sequence.kinds().size() * rounds; ++i) {
    cases.push_back(sequence.at(i));
  }
  return cases;
}

/// Z[z] has at most two: z goes to 0 or to 1.
std::size_t maps_onto_f2(const reference::any_degree::Order& order) {
  return std::ranges::count_if(
      reference::any_degree::maximal_sublattices(order.module(), 2),
      [&](const reference::any_degree::Module& kernel) { return is_ideal(order, kernel); });
}

TEST(FieldFamilies, RefinementsDoWhatTheirTagsSay) {
  std::map<std::string, int> count;
  for (const Case& item : cases_of_degree("refine", 3, 4, 6)) {
    const Field request = Field::request(item.request);
    const auto order = read_reference_order(request);
    const auto inputs = read_ideals(request["ideals"], order);
    const auto note = [&](const char* event, bool happens) {
      count[item.tags.front() + " " + event] += happens ? 1 : 0;
    };
    int lifts = 0;
    reference::any_degree::RefineHooks hooks;
    hooks.on_start = [&](const Integer& d, const auto&) { note("lifts first", d > 1); };
    hooks.on_lift = [&](const auto&, const auto&, const auto&) { ++lifts; };
    const auto result = refine(order, inputs, hooks);
    note("lifts later", lifts > 0);
    note("lifts twice", lifts > 1);
    note("lifts far", index(result.order, order) > 1000);
    note("splits", result.base.size() > 1);
    note("is high", std::ranges::any_of(result.totals, [](auto total) { return total >= 15; }));
    note("needs the blow-up", multiplier_ring(inputs[0].module()) != blow_up(inputs[0]));
    note("has three maps onto F2", maps_onto_f2(order) >= 3);
  }
  EXPECT_EQ(count["maximal-order lifts first"] + count["maximal-order lifts later"], 0);
  EXPECT_EQ(count["no-lift lifts first"] + count["no-lift lifts later"], 0);
  EXPECT_EQ(count["input-lift lifts first"], 6);
  EXPECT_EQ(count["sum-lift lifts first"], 0);
  EXPECT_EQ(count["sum-lift lifts later"], 6);
  EXPECT_EQ(count["lift-chain lifts twice"], 6);
  EXPECT_EQ(count["hidden-conductor lifts far"], 6);
  EXPECT_EQ(count["non-monogenic has three maps onto F2"], 6);
  EXPECT_GE(count["non-gorenstein needs the blow-up"], 3);
  EXPECT_GE(count["composite-split splits"], 5);
  EXPECT_GE(count["shared-factors splits"], 4);
  EXPECT_EQ(count["large-exponents is high"], 6);
}

TEST(FieldFamilies, PowerProductsHaveEveryOutcome) {
  std::map<std::string, int> count;
  for (const Case& item : cases_of_degree("power_product", 3, 4, 6)) {
    ++count[dump(evaluate(item.request, Engine::optimized))];
  }
  EXPECT_EQ(count.size(), 3U);
  for (const auto& [outcome, times] : count) {
    EXPECT_GE(times, 5) << outcome;
  }
}

TEST(FieldFamilies, ObeyTheDegree) {
  for (const unsigned n : {2U, 7U}) {
    for (const char* op : {"refine", "relations"}) {
      for (const Case& item : cases_of_degree(op, n, n, 1)) {
        EXPECT_EQ(item.request.find("polynomial")->items().size(), n + 1) << item.id;
      }
    }
  }
}

TEST(FieldShrinking, LowersTheDegreeAndDropsTheOrderAndGenerators) {
  const Json request =
      parse_json(R"({"op":"norm","polynomial":[7,5,-3,0,11,1],"order":[[0,1,0,0,0,1]],)"
                 R"("ideal":[[777,0,777,0,777,1],1554,[0,777,0,0,0,1]]})");
  const Json result = shrink(request, [](const Json& smaller) {
    return dump(*smaller.find("ideal")).find("777") != std::string::npos;
  });
  EXPECT_EQ(result.find("polynomial")->items().size(), 2U) << dump(result);
  EXPECT_EQ(result.find("order"), nullptr) << dump(result);
  EXPECT_EQ(Field::request(*result.find("ideal")).integers(), std::vector<Integer>{777});
}

}  // namespace
}  // namespace qrefine::oracle::test
