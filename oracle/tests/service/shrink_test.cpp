#include "service/shrink.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "protocol/values.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/moves.hpp"
#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

bool has_number_from(Json request, const Integer& bound) {
  return std::ranges::any_of(integer_leaves(request), [&](const Json* leaf) {
    return Field::request(*leaf).integer() >= bound;
  });
}

TEST(Shrink, FindsAThresholdExactlyInFewRequests) {
  const Integer bound("12345678901234567890");
  std::set<std::string> seen;
  const Json result =
      shrink(parse_json(R"({"op":"refine","integers":[6,987654321987654321987654321,35]})"),
             [&](const Json& request) {
               EXPECT_TRUE(seen.insert(dump(request)).second);
               return has_number_from(request, bound);
             });
  EXPECT_EQ(dump(result), R"({"op":"refine","integers":["12345678901234567890"]})");
  EXPECT_LT(seen.size(), 4000U);
}

TEST(Shrink, KeepsTheEntriesThatMatterInALongList) {
  Json::Array integers;
  for (int value = 1000; value < 1120; ++value) {
    integers.push_back(to_json(Integer(value)));
  }
  const Json request = parse_json(R"({"op":"refine"})").set("integers", Json::array(integers));
  const Json result = shrink(request, [](const Json& smaller) {
    const std::string text = dump(smaller);
    return text.find("\"1017\"") != std::string::npos && text.find("\"1104\"") != std::string::npos;
  });
  EXPECT_EQ(dump(result), R"({"op":"refine","integers":["1017","1104"]})");
}

TEST(Shrink, ReturnsTheBestSoFarWhenItGivesUp) {
  const Json request = parse_json(R"({"op":"refine","integers":["1000001","999"]})");
  int asked = 0;
  const Json result = shrink(
      request, [&](const Json&) { return ++asked == 5; }, [&] { return asked == 5; });
  EXPECT_EQ(asked, 5);
  EXPECT_LT(dump(result).size(), dump(request).size());
}

TEST(Shrink, LeavesAnInvalidRequestAlone) {
  const Json request = parse_json(R"({"op":"norm","D":5,"ideal":[1,0,7]})");
  EXPECT_EQ(shrink(request, [](const Json&) { return true; }), request);
  EXPECT_TRUE(simpler_requests(request).empty());
}

TEST(Shrink, IgnoresRubbishInFieldsThatAreNotRead) {
  for (const std::string extra : {R"("ideal":[1,0,1])", R"("ideals":[7,[1]])", R"("to":"x")",
                                  R"("ideals":{"a":1})", R"("ideals":[[1,-2,0]])", R"("to":[0])"}) {
    const Json request = parse_json(R"({"op":"ideal","D":-20,"generators":[6],)" + extra + "}");
    EXPECT_FALSE(general_moves(request).empty()) << extra;
  }
}

TEST(Shrink, EveryOperationDescendsThroughValidRequestsToATinyOne) {
  for (const Operation& operation : operations()) {
    const Json start = CaseSequence::of(operation, 1, default_case_bits).at(0).request;
    const Json result = shrink(start, [](const Json& request) {
      EXPECT_NO_THROW(evaluate(request, Engine::reference)) << dump(request);
      return true;
    });
    EXPECT_FALSE(has_number_from(result, 16)) << dump(result);
    EXPECT_TRUE(simpler_requests(result).empty()) << dump(result);
  }
}

TEST(Moves, DropAnEntryFromOneListOrFromAllOfItsLength) {
  const std::vector<Json> moves = general_moves(parse_json(R"({"a":[1,2],"b":[3,4],"c":[5]})"));
  for (const char* expected : {R"({"a":[2],"b":[3,4],"c":[5]})", R"({"a":[2],"b":[4],"c":[5]})"}) {
    EXPECT_GT(std::ranges::count(moves, parse_json(expected)), 0) << expected;
  }
}

}  // namespace
}  // namespace qrefine::oracle
