#include "service/judge.hpp"

#include <gtest/gtest.h>

#include "support/requests.hpp"

namespace qrefine::oracle::test {
namespace {

constexpr const char* valid_request = R"({"op":"conjugate","D":-4,"ideal":[1,5,4]})";
constexpr const char* invalid_request = R"({"op":"quotient","D":-4,"ideals":[[2,1,0],[3,1,0]]})";
constexpr const char* some_refusal = R"({"error":{"code":"not_divisible","message":""}})";

TEST(Judge, ComparesIdealsAndNotTheirText) {
  EXPECT_EQ(verdict_on(valid_request, R"({"ideal":[1,5,-4]})"), "accept");
  EXPECT_EQ(verdict_on(valid_request, R"({"ideal":[1,5,4]})"), "wrong_answer");
  EXPECT_EQ(verdict_on(valid_request, R"({"ideal":[1,5,2]})"), "not_an_ideal");
  for (const char* response : {"{}", "[]", "7", "rubbish", R"({"ideal":[1,5]})"}) {
    EXPECT_EQ(verdict_on(valid_request, response), "malformed") << response;
  }
}

TEST(Judge, WantsARefusalExactlyWhenThereIsNoAnswer) {
  EXPECT_EQ(verdict_on(valid_request, some_refusal), "refused");
  EXPECT_EQ(verdict_on(invalid_request, some_refusal), "accept");
  EXPECT_EQ(verdict_on(invalid_request, R"({"ideal":[1,1,0]})"), "not_refused");
}

TEST(Judge, GivesNoVerdictOnWhatItCannotReadOrCompute) {
  for (const char* request : {"{", R"({"op":"nothing"})", R"({"op":"sum"})",
                              R"({"op":"power","D":5,"ideal":[2,1,1],"exponent":99999999999})"}) {
    EXPECT_THROW(check(request, some_refusal), Error) << request;
  }
  EXPECT_NE(judge_line(R"({"request":{}})").find("error"), nullptr);
}

TEST(Judge, WritesAVerdictWithTheIdOfTheLine) {
  EXPECT_EQ(dump(judge_line(R"({"id":"a","request":)" + std::string(valid_request) +
                            R"(,"response":{"ideal":[1,5,6]}})")),
            R"({"id":"a","verdict":"accept"})");
}

}  // namespace
}  // namespace qrefine::oracle::test
