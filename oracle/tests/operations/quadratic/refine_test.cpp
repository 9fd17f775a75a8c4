#include <gtest/gtest.h>

#include "protocol/engines.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/judge.hpp"
#include "support/requests.hpp"
#include "testing/environment.hpp"

namespace qrefine::oracle::test {
namespace {

std::string refine_verdict(const std::string& request, const std::string& response) {
  return verdict_on(R"({"op":"refine",)" + request + "}", "{" + response + "}");
}

constexpr const char* six_in_minus_20 = R"("D":-20,"ideals":[[6,1,0],[1,6,2]])";
constexpr const char* twins_in_minus_12 = R"("D":-12,"ideals":[[1,4,2],[1,4,6]])";

TEST(RefineChecker, AcceptsAnyOrderAnyRepresentativeAndOmissions) {
  const std::string base = R"("D":-20,"base":[[1,3,-2],["1","2","6"],[1,3,2]])";
  for (const char* more : {"", R"(,"lift":1)", R"(,"totals":[1,3,"2"])",
                           R"(,"lift":null,"totals":null,"exponents":null,"error":null)",
                           R"(,"exponents":[[[2,1],[0,1],[1,2]],[[0,0],[1,1],[2,1]]])"}) {
    EXPECT_EQ(refine_verdict(six_in_minus_20, base + more), "accept") << more;
  }
}

TEST(RefineChecker, WhatIsGivenMustBeRight) {
  const std::string base = R"("D":-20,"base":[[1,2,2],[1,3,2],[1,3,4]],)";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {R"("lift":2)", "not_an_overorder"},
      {R"("lift":-1)", "not_an_overorder"},
      {R"("lift":true)", "malformed"},
      {R"("totals":[3,2,2])", "wrong_product"},
      {R"("totals":[3,2])", "malformed"},
      {R"("exponents":[[[0,2],[1,1],[2,1]]])", "malformed"},
      {R"("exponents":[[[0,2],[1,1],[2,1]],[[0,1],[3,1]]])", "malformed"},
      {R"("exponents":[[[0,1],[0,1],[1,1],[2,1]],[[0,1],[1,1]]])", "malformed"},
      {R"("exponents":[[[0,2],[1,1],[2,1]],[[0,1],[2,1]]])", "wrong_product"},
      {R"("exponents":[[[0,18446744073709551618],[1,1],[2,1]],[[0,1],[1,1]]])", "wrong_product"}};
  for (const auto& [more, reason] : cases) {
    EXPECT_EQ(refine_verdict(six_in_minus_20, base + more), reason) << more;
  }
}

TEST(RefineChecker, GivesTheFirstReasonThatApplies) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {R"("D":5)", "malformed"},
      {R"("D":-48,"base":[[1,5,0]])", "not_an_overorder"},
      {R"("D":-6,"base":[])", "not_an_overorder"},
      {R"("D":-12,"base":[[1,1,0],[1,5,0]])", "not_an_ideal"},
      {R"("D":-12,"base":[[0,1,0]])", "not_an_ideal"},
      {R"("D":-12,"base":[[1,2,2],[1,1,0]])", "trivial_element"},
      {R"("D":-12,"base":[[1,4,2],[1,2,2]])", "not_invertible"},
      {R"("D":-12,"base":[[1,4,2],[1,4,6]])", "not_coprime"},
      {R"("D":-3,"base":[[2,1,1],[2,1,1]])", "not_coprime"},
      {R"("D":-3,"base":[[4,1,1]])", "wrong_product"},
      {R"("D":-3,"base":[[2,1,1],[5,1,1]])", "base_not_minimal"}};
  for (const auto& [response, reason] : cases) {
    EXPECT_EQ(refine_verdict(twins_in_minus_12, response), reason) << response;
  }
}

TEST(RefineChecker, NamesWitnesses) {
  EXPECT_EQ(check(R"({"op":"refine","D":-144,"ideals":[[1,3,0]]})",
                  R"({"D":-4,"base":[[3,1,0],[5,1,0]]})")
                .detail,
            "the smaller order of D = -16 suffices");
  EXPECT_EQ(check(R"({"op":"refine","integers":[6,10]})", R"({"base":[6,10]})").detail,
            "6 and 10 share the factor 2");
}

TEST(RefineChecker, JudgesIntegers) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"[20,3]", "accept"},           {"[3,-20]", "not_an_ideal"}, {"[1,3,20]", "trivial_element"},
      {"[3,20,4]", "not_coprime"},    {"[20]", "wrong_product"},   {"[3,4,5]", "base_not_minimal"},
      {"[2,3,5]", "base_not_minimal"}};
  for (const auto& [base, reason] : cases) {
    EXPECT_EQ(refine_verdict(R"("integers":[-1200,20])", R"("base":)" + base), reason) << base;
  }
}

TEST(RefineChecker, RejectsEveryAnswerInALargerOrder) {
  const CaseSequence sequence({"refine"}, 3, 6);
  int lifted_too_far = 0;
  for (int position = 0; position < 400 * qrefine::test::depth(); ++position) {
    const Json request = sequence.at(position).request;
    if (request.find("D") == nullptr) {
      continue;
    }
    const Field fields = Field::request(request);
    const reference::Order order(fields["D"].integer());
    const Json truth = evaluate(request, Engine::reference);
    const Integer least = Field::response(truth)["D"].integer();
    for (const int square : {4, 9, 25, 36}) {
      if (least % square != 0 || discriminant_fault(least / square)) {
        continue;
      }
      const reference::Order over(least / square);
      Json raised = request;
      raised.set("D", to_json(over.discriminant()));
      for (Json& ideal : raised.find("ideals")->items()) {
        ideal = to_json(lift(to_engine(order, read_triple(Field::request(ideal))), over));
      }
      Json response = evaluate(raised, Engine::reference);
      std::erase_if(response.members(), [](const auto& member) { return member.first == "lift"; });
      const Verdict verdict = judge(request, response);
      EXPECT_EQ(verdict.reason, "order_not_minimal") << dump(request);
      EXPECT_EQ(verdict.detail, "the smaller order of D = " + show(least) + " suffices");
      ++lifted_too_far;
    }
  }
  EXPECT_GT(lifted_too_far, 100);
}

}  // namespace
}  // namespace qrefine::oracle::test
