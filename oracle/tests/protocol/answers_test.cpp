#include <gtest/gtest.h>

#include "support/requests.hpp"

namespace qrefine::oracle::test {
namespace {

void expect_refinement(const std::string& fields, const std::string& response) {
  EXPECT_EQ(agreed_answer(R"({"op":"refine",)" + fields + "}"), "{" + response + "}");
}

TEST(KnownAnswers, InvertibleInputsCanNeedALift) {
  expect_refinement(
      R"("D":-12,"ideals":[[1,4,2],[1,4,6]])",
      R"("D":"-3","lift":"2","base":[["2","1","1"]],"exponents":[[[0,1]],[[0,1]]],"totals":[2])");
  expect_refinement(
      R"("D":-36,"ideals":[[3,1,0],[1,9,0]])",
      R"("D":"-4","lift":"3","base":[["3","1","0"]],"exponents":[[[0,1]],[[0,1]]],"totals":[2])");
}

TEST(KnownAnswers, NonInvertibleInputsLiftByTheLcm) {
  expect_refinement(R"("D":-144,"ideals":[[1,4,0],[1,3,0],[1,6,0]])",
                    R"("D":"-4","lift":"6","base":[["2","1","0"],["3","1","0"]],)"
                    R"("exponents":[[[0,1]],[[1,1]],[[0,1],[1,1]]],"totals":[2,2])");
}

TEST(KnownAnswers, TheBaseIsAsCoarseAsItCanBe) {
  expect_refinement(R"("D":-20,"ideals":[[6,1,0],[1,6,2]])",
                    R"("D":"-20","lift":"1","base":[["1","2","2"],["1","3","2"],["1","3","4"]],)"
                    R"("exponents":[[[0,2],[1,1],[2,1]],[[0,1],[1,1]]],"totals":[3,2,1])");
  expect_refinement(R"("D":-4,"ideals":[[30,1,0],[1,5,4]])",
                    R"("D":"-4","lift":"1","base":[["1","5","4"],["6","5","6"]],)"
                    R"("exponents":[[[0,1],[1,1]],[[0,1]]],"totals":[2,1])");
}

TEST(KnownAnswers, Integers) {
  expect_refinement(
      R"("integers":[4,30,14,49])",
      R"("base":["2","7","15"],)"
      R"("exponents":[[[0,2]],[[0,1],[2,1]],[[0,1],[1,1]],[[1,2]]],"totals":[4,3,1])");
  expect_refinement(R"("integers":[-1200,"20"])",
                    R"("base":["3","20"],"exponents":[[[0,1],[1,2]],[[1,1]]],"totals":[1,3])");
  expect_refinement(R"("integers":[1])", R"("base":[],"exponents":[[]],"totals":[])");
}

TEST(KnownAnswers, NoInputs) {
  expect_refinement(R"("D":-12,"ideals":[])",
                    R"("D":"-12","lift":"1","base":[],"exponents":[],"totals":[])");
}

TEST(KnownAnswers, EachOperationOnIdeals) {
  const std::vector<std::pair<std::string, std::string>> answers = {
      {R"("ideal","generators":[2,[2,1,2]])", R"("ideal":["1","2","2"])"},
      {R"("sum","ideals":[[1,4,2],[1,4,6]])", R"("ideal":["1","2","2"])"},
      {R"("product","ideals":[[1,2,2],[1,2,2]])", R"("ideal":["2","2","2"])"},
      {R"("product","ideals":[[2,1,0],[3,1,0],[5,1,0]])", R"("ideal":["30","1","0"])"},
      {R"("product","ideals":[])", R"("ideal":["1","1","0"])"},
      {R"("quotient","ideals":[[2,2,2],[2,1,0]])", R"("ideal":["1","2","2"])"},
      {R"("contains","ideals":[[1,2,2],[2,1,0]])", R"("contains":true)"},
      {R"("conjugate","ideal":[1,7,-10])", R"("ideal":["1","7","10"])"},
      {R"("power","ideal":[1,2,2],"exponent":2)", R"("ideal":["2","2","2"])"},
      {R"("power","ideal":[1,1,0],"exponent":1000000000000000000000)", R"("ideal":["1","1","0"])"},
      {R"("norm","ideal":[1,2,2])", R"("index":"2","norm":"4")"},
      {R"("invertible","ideal":[1,2,2])", R"("invertible":false,"multiplier_ring":"-3")"},
      {R"("lift","ideal":[1,2,2],"to":-3)", R"("ideal":["2","1","1"])"}};
  for (const auto& [request, response] : answers) {
    EXPECT_EQ(agreed_answer(R"({"D":-12,"op":)" + request + "}"), "{" + response + "}");
  }
}

TEST(Protocol, EchoesAnyIdAlsoWithAnError) {
  EXPECT_EQ(agreed_answer(R"({"op":"refine","integers":[],"id":{"a":[1.50,"\""]}})"),
            R"({"id":{"a":[1.50,"\""]},"base":[],"exponents":[],"totals":[]})");
  EXPECT_TRUE(agreed_answer(R"({"id":7})").starts_with(R"({"id":7,"error":{"code":"syntax")"));
}

TEST(Protocol, AFieldThatIsNullIsAbsent) {
  EXPECT_EQ(agreed_answer(R"({"id":null,"op":"refine","D":null,"ideals":null,"integers":[]})"),
            R"({"id":null,"base":[],"exponents":[],"totals":[]})");
  EXPECT_EQ(agreed_answer(R"({"op":"sum","D":null,"ideals":[]})"),
            agreed_answer(R"({"op":"sum","ideals":[]})"));
  EXPECT_EQ(verdict_on(R"({"op":"quotient","D":-20,"ideals":[[1,2,2],[1,3,2]]})",
                       R"({"ideal":[1,1,0],"error":null})"),
            "not_refused");
  EXPECT_EQ(dump(parse_json(R"({"a":null})").set("a", Json::count(1))), R"({"a":1})");
}

TEST(Protocol, ReadsIntegersInDecimalOnly) {
  expect_refinement(R"("integers":["+010"])",
                    R"("base":["10"],"exponents":[[[0,1]]],"totals":[1])");
  for (const char* bad : {"1.0", "1e3", R"("1 0")", R"("")", R"("-")", R"("0x1")", "null", "[1]"}) {
    EXPECT_EQ(error_code(R"({"op":"refine","integers":[)" + std::string(bad) + "]}"), "syntax");
  }
}

TEST(Protocol, NamesTheCauseOfEachRefusal) {
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {R"("frobnicate")", "unknown_op"},
      {R"(3)", "syntax"},
      {R"("refine","ideals":[])", "syntax"},
      {R"("refine","D":5,"integers":[2])", "syntax"},
      {R"("refine","D":5,"ideals":[[1,1]])", "syntax"},
      {R"("refine","D":16,"ideals":[])", "bad_discriminant"},
      {R"("refine","D":0,"ideals":[])", "bad_discriminant"},
      {R"("refine","D":-5,"ideals":[])", "bad_discriminant"},
      {R"("refine","D":6,"ideals":[])", "bad_discriminant"},
      {R"("refine","D":-4,"ideals":[[1,3,0]])", "bad_ideal"},
      {R"("refine","D":-4,"ideals":[[1,-2,2]])", "bad_ideal"},
      {R"("refine","D":-4,"ideals":[[1,0,2]])", "bad_ideal"},
      {R"("refine","D":-4,"ideals":[[0,1,0]])", "zero"},
      {R"("refine","integers":[3,0])", "zero"},
      {R"("ideal","D":-4,"generators":[0,[0,0,5]])", "zero"},
      {R"("ideal","D":-4,"generators":[])", "zero"},
      {R"("ideal","D":-4,"generators":[[1,1,0]])", "zero"},
      {R"("ideal","D":-12,"generators":[[2,1,4]])", "not_in_order"},
      {R"("sum","D":-4,"ideals":[])", "zero"},
      {R"("quotient","D":-12,"ideals":[[2,1,0]])", "syntax"},
      {R"("quotient","D":-12,"ideals":[[2,1,0],[1,2,2]])", "not_invertible"},
      {R"("quotient","D":-12,"ideals":[[2,1,0],[3,1,0]])", "not_divisible"},
      {R"("lift","D":-12,"ideal":[2,1,0],"to":-48)", "not_an_overorder"},
      {R"("lift","D":-12,"ideal":[2,1,0],"to":12)", "not_an_overorder"},
      {R"("power","D":-4,"ideal":[1,2,2],"exponent":-1)", "syntax"},
      {R"("power","D":-4,"ideal":[1,2,2],"exponent":1000000000000000)", "limit"}};
  for (const auto& [request, code] : refusals) {
    EXPECT_EQ(error_code(R"({"op":)" + request + "}"), code) << request;
  }
  EXPECT_NE(agreed_answer(R"({"op":"sum","D":-4,"ideals":[[1,1,0],[1,3,0]]})")
                .find("ideals[1]: (1, 3, 0) is no ideal for D = -4: 4a = 12 does not divide"),
            std::string::npos);
}

TEST(Protocol, RefusesANumberPastTheLimit) {
  EXPECT_EQ(error_code(R"({"op":"refine","integers":[)" + std::string(5'050'500, '9') + "]}"),
            "limit");
}

}  // namespace
}  // namespace qrefine::oracle::test
