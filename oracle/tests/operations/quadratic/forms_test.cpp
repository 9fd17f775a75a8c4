// The operations on forms: known answers, what the checker takes and refuses, and the limits.

#include <gtest/gtest.h>

#include <map>

#include "operations/quadratic/forms/form_values.hpp"
#include "reference/quadratic/forms/neighbours.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/shrink.hpp"
#include "support/requests.hpp"

namespace qrefine::oracle {
namespace {

using test::agreed_answer;
using test::error_code;
using test::verdict_on;

std::string on_forms(const std::string& op, const std::vector<reference::Form>& forms) {
  Json::Array list;
  for (const reference::Form& form : forms) {
    list.push_back(form_json(form));
  }
  return dump(
      Json::object({{"op", Json::string(op)}, {"form", list[0]}, {"forms", Json::array(list)}}));
}

std::string on_units(const Integer& discriminant) {
  return R"({"op":"units","D":)" + discriminant.get_str() + "}";
}

std::string form_reply(const reference::Form& form) {
  return dump(Json::object({{"form", form_json(form)}}));
}

TEST(FormOperations, GiveTheKnownAnswers) {
  EXPECT_EQ(agreed_answer(R"({"op":"principal","D":44884,"ideal":[1,15,8]})"),
            R"({"principal":false})");
  EXPECT_EQ(agreed_answer(on_forms("equivalent", {{9, 8, -7}, {9, -8, -7}})),
            R"({"equivalent":false})");
  EXPECT_EQ(agreed_answer(on_forms("reduce", {{1, 0, -(Integer(1) << 104) - 1}})),
            R"({"form":["1","9007199254740992","-1"],)"
            R"("matrix":[["1","4503599627370496"],["0","1"]]})");
  EXPECT_EQ(agreed_answer(on_units(136)), R"({"torsion":2,"fundamental":["35","3","1"]})");
  EXPECT_EQ(agreed_answer(on_units(45)), R"({"torsion":2,"fundamental":["7","1","2"]})");
  EXPECT_EQ(agreed_answer(on_units(-12)), R"({"torsion":2})");
  EXPECT_EQ(agreed_answer(on_forms("compose", {{6, 5, 2}})), form_reply({2, -1, 3}));
  EXPECT_EQ(agreed_answer(on_forms("compose", {3, {2, 1, 3}})), form_reply({1, 1, 6}));
}

TEST(FormChecker, JudgesReductions) {
  const std::string request = on_forms("reduce", {{1, 0, -3}});
  for (const auto& [response, verdict] : std::map<std::string, std::string>{
           {R"({"form":[1,2,-2],"matrix":[[-1,-1],[0,-1]]})", "accept"},
           {R"({"form":[-2,2,1],"matrix":[[1,-2],[1,-1]]})", "accept"},
           {R"({"form":[1,2,-2],"matrix":[[1,0],[1,1]]})", "wrong_matrix"},
           {R"({"form":[1,2,-2],"matrix":[[1,1],[0,-1]]})", "wrong_matrix"},
           {R"({"form":[1,0,-3],"matrix":[[1,0],[0,1]]})", "not_reduced"},
           {R"({"form":[1,2,1],"matrix":[[1,0],[0,1]]})", "wrong_answer"},
           {R"({"form":[1,2,-2],"matrix":[1,1,0,1]})", "malformed"},
           {R"({"form":[1,2,-2]})", "malformed"}}) {
    EXPECT_EQ(verdict_on(request, response), verdict) << response;
  }
  EXPECT_EQ(
      verdict_on(on_forms("reduce", {{2, -2, 3}}), R"({"form":[2,-2,3],"matrix":[[1,0],[0,1]]})"),
      "not_reduced");
}

TEST(FormChecker, TakesAnyFormOfTheCompositesCycleAndNoOther) {
  const std::string request = on_forms("compose", {{9, 8, -7}, {9, 8, -7}});
  const reference::Form square = reference::compose({9, 8, -7}, {9, 8, -7});
  for (const reference::Form& form : cycle(square)) {
    EXPECT_EQ(verdict_on(request, form_reply(form)), "accept");
    EXPECT_EQ(verdict_on(request, form_reply({form.c, form.b, form.a})), "wrong_answer");
    EXPECT_EQ(verdict_on(request, form_reply({-form.a, form.b, -form.c})), "wrong_answer");
  }
  EXPECT_EQ(verdict_on(on_forms("compose", {2, {2, 1, 3}}), form_reply({2, 1, 3})), "wrong_answer");
}

TEST(FormChecker, JudgesEquivalences) {
  const std::string same = on_forms("equivalent", {{1, 0, -2}, {-1, 0, 2}});
  EXPECT_EQ(verdict_on(same, R"({"equivalent":true,"matrix":[[7,-10],[5,-7]]})"), "accept");
  EXPECT_EQ(verdict_on(same, R"({"equivalent":true,"matrix":[[1,2],[1,1]]})"), "wrong_matrix");
  EXPECT_EQ(verdict_on(same, R"({"equivalent":true})"), "malformed");
  EXPECT_EQ(verdict_on(same, R"({"equivalent":false})"), "wrong_answer");
  const std::string apart = on_forms("equivalent", {{1, 0, 1}, {1, 0, 2}});
  EXPECT_EQ(verdict_on(apart, R"({"equivalent":false})"), "accept");
  EXPECT_EQ(verdict_on(apart, R"({"equivalent":0})"), "malformed");
}

TEST(FormChecker, TakesEveryAssociateOfAGenerator) {
  const auto verdict = [](const std::string& ideal, const std::string& generator) {
    return verdict_on(R"({"op":"principal",)" + ideal + "}",
                      R"({"principal":true,"generator":)" + generator + "}");
  };
  const std::string eleven = R"("D":12,"ideal":[1,11,12])";
  for (const std::string generator : {"[1,1,1]", "[-3,-3,3]", "[16,5,2]", "[8,-3,2]"}) {
    EXPECT_EQ(verdict(eleven, generator), "accept") << generator;
  }
  for (const std::string generator : {"[1,-1,1]", "[2,2,1]", "[1,1,2]", "11", "0"}) {
    EXPECT_EQ(verdict(eleven, generator), "wrong_generator") << generator;
  }
  EXPECT_EQ(verdict(eleven, "[1,1,0]"), "malformed");
  EXPECT_EQ(verdict(R"("D":-12,"ideal":[2,1,0])", "-2"), "accept");
  // Associates of 2 in the maximal order only, and an ideal that 2 generates only there.
  EXPECT_EQ(verdict(R"("D":-12,"ideal":[2,1,0])", "[2,1,2]"), "wrong_generator");
  EXPECT_EQ(verdict(R"("D":-12,"ideal":[1,2,2])", "2"), "wrong_generator");
}

TEST(FormChecker, TakesOnlyTheLeastUnitAboveOne) {
  const auto verdict = [](const std::string& unit) {
    return verdict_on(on_units(20), R"({"torsion":2,"fundamental":)" + unit + "}");
  };
  EXPECT_EQ(verdict("[-12,-3,-6]"), "accept");
  for (const std::string unit : {"[2,1,4]", "[9,2,1]", "[-4,1,2]", "[-4,-1,2]", "1"}) {
    EXPECT_EQ(verdict(unit), "wrong_answer") << unit;
  }
  EXPECT_EQ(verdict_on(on_units(-12), R"({"torsion":6})"), "wrong_answer");
  EXPECT_EQ(verdict_on(on_units(-4), R"({"torsion":4,"fundamental":1})"), "wrong_answer");
}

TEST(FormOperations, RefuseBadRequests) {
  EXPECT_EQ(error_code(on_forms("reduce", {{0, 1, 5}})), "bad_discriminant");
  EXPECT_EQ(error_code(on_forms("compose", {{1, 0, 1}, {1, 0, 2}})), "bad_discriminant");
  EXPECT_EQ(error_code(on_forms("equivalent", {{1, 0, 1}})), "syntax");
  EXPECT_EQ(error_code(R"({"op":"compose","forms":[]})"), "syntax");
  EXPECT_EQ(error_code(on_units(16)), "bad_discriminant");
}

TEST(FormOperations, KeepTheirLimitsOnLength) {
  const Integer edge = Integer(1) << 65536;
  EXPECT_EQ(error_code(on_forms("reduce", {{edge - 1, 1, 1}})), "");
  EXPECT_EQ(error_code(on_forms("reduce", {{edge, 1, 1}})), "limit");
  EXPECT_EQ(error_code(on_forms("compose", {1000, {2, 1, 3}})), "");
  EXPECT_EQ(error_code(on_forms("compose", {1001, {2, 1, 3}})), "limit");
  EXPECT_EQ(error_code(on_forms("compose", {17, {1, 1, edge - 1}})), "limit");
  EXPECT_EQ(error_code(R"({"op":"principal","D":-)" + Integer(4 * edge).get_str() +
                       R"(,"ideal":[1,)" + edge.get_str() + ",0]}"),
            "limit");
}

TEST(FormOperations, BothEnginesStopAtTheSameStep) {
  const reference::Form start = reference::reduce({1, 1, -((Integer(1) << 4096) / 5)}).form;
  ASSERT_EQ(bit_length(discriminant(start)), 4096);
  const Integer root = floor_root(order_of(start));
  reference::Form far = start;
  for (int steps = 0; steps < 1024; ++steps) {
    step_right(far, root);
  }
  const auto codes = [&] {
    return error_code(on_forms("equivalent", {start, far})) + "," +
           error_code(on_forms("equivalent", {far, start}));
  };
  EXPECT_EQ(codes(), ",");
  step_right(far, root);
  EXPECT_EQ(codes(), "limit,limit");
  EXPECT_EQ(error_code(on_units(discriminant(start))), "limit");
  // The checker gives no verdict either, be the response a denial or a refusal.
  for (const std::string response : {R"({"equivalent":false})", R"({"error":{"code":"limit"}})"}) {
    EXPECT_THROW(verdict_on(on_forms("equivalent", {start, far}), response), Error);
  }
}

TEST(FormOperations, WalkFarBelowTheBound) {
  // The period is longer than any walk that is allowed above 10¹².
  const std::string request = on_units(10'000'001'689);
  const std::string response = agreed_answer(request);
  EXPECT_GT(response.size(), 170'000);
  EXPECT_EQ(verdict_on(request, response), "accept");
}

TEST(FormFamilies, GiveBothAnswersForBothSigns) {
  for (const std::string op : {"equivalent", "principal"}) {
    const CaseSequence sequence({op}, 8, default_case_bits);
    std::map<std::pair<bool, bool>, int> counts;
    for (int i = 0; i < 200; ++i) {
      const Json request = sequence.at(i).request;
      const Field fields = Field::request(request);
      const Integer disc =
          fields.has("D") ? fields["D"].integer() : discriminant(read_form(fields["forms"].at(0)));
      ++counts[{disc > 0, claims(Field::response(evaluate(request, Engine::optimized)), op)}];
    }
    EXPECT_EQ(counts.size(), 4);
    for (const auto& [kind, count] : counts) {
      EXPECT_GT(count, 20) << op;
    }
  }
}

TEST(FormFamilies, ShrinkWithinAClass) {
  const Json request = parse_json(on_forms("compose", {{2, 401, 20103}, {2, 1, 3}}));
  const auto reduces_first = [](const Json& step) {
    return dump(*step.find("forms")) == R"([["2","1","3"],["2","1","3"]])";
  };
  EXPECT_TRUE(std::ranges::any_of(simpler_requests(request), reduces_first));
}

}  // namespace
}  // namespace qrefine::oracle
