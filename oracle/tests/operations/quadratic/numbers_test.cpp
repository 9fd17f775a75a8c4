#include <gtest/gtest.h>

#include "service/answer.hpp"
#include "service/cases.hpp"
#include "support/requests.hpp"
#include "testing/environment.hpp"

namespace qrefine::oracle::test {
namespace {

/// "accept", the reason for a rejection, or the code of the error that left no verdict.
std::string judged(const std::string& request, const std::string& key, const std::string& value) {
  try {
    return verdict_on(request, "{\"" + key + "\":" + value + "}");
  } catch (const Error& error) {
    return error.code();
  }
}

TEST(RelationsChecker, AcceptsExactlyTheBasesOfTheLattice) {
  const auto verdict = [](const std::string& rows) {
    return judged(R"({"op":"relations","elements":[-4,8,1]})", "unit_relations",
                  R"([[-3,2,0],[3,-2,1]],"relations":)" + rows);
  };
  EXPECT_EQ(verdict("[[6,-4,0],[0,0,1]]"), "accept");
  EXPECT_EQ(verdict("[[-12,8,3],[-6,4,1]]"), "accept");
  EXPECT_EQ(verdict("[[6,-4,0],[0,0,2]]"), "incomplete");
  EXPECT_EQ(verdict("[[6,-4,0],[6,-4,0]]"), "incomplete");
  EXPECT_EQ(verdict("[[6,-4,0],[0,0,0]]"), "incomplete");
  EXPECT_EQ(verdict("[[6,-4,0],[0,0,1],[0,0,0]]"), "wrong_rank");
  EXPECT_EQ(verdict("[[6,-4,0]]"), "wrong_rank");
  EXPECT_EQ(verdict("[[3,-2,0],[0,0,1]]"), "not_a_relation");
  EXPECT_EQ(verdict("[[6,-4],[0,0]]"), "malformed");
}

TEST(NumberLists, AreValidatedAlikeForBothEngines) {
  EXPECT_EQ(error_code(R"({"op":"relations","D":5,"elements":[2,[0,0,3]]})"), "zero");
  EXPECT_EQ(error_code(R"({"op":"relations","elements":[[1,1,1]]})"), "syntax");
  EXPECT_EQ(error_code(R"({"op":"relations","D":4,"elements":[]})"), "bad_discriminant");
  EXPECT_EQ(error_code(R"({"op":"power_product","elements":[0],"exponents":[0]})"), "zero");
  EXPECT_EQ(error_code(R"({"op":"power_product","elements":[2],"exponents":[]})"), "syntax");
  EXPECT_EQ(agreed_answer(R"({"op":"power_product","D":5,"elements":[],"exponents":[]})"),
            R"({"unit":true,"one":true})");
}

TEST(FactorChecker, NamesEachFault) {
  const auto verdict = [](const std::string& primes) {
    return judged(R"({"op":"factor","D":-4,"ideal":[10,1,0]})", "primes", primes);
  };
  EXPECT_EQ(verdict("[[[1,5,-4],1],[[1,2,2],2],[[1,5,4],1]]"), "accept");
  EXPECT_EQ(verdict("[[[5,1,0],1],[[1,2,2],2]]"), "not_prime");
  EXPECT_EQ(verdict("[[[1,10,6],1],[[1,10,14],1]]"), "not_prime");
  EXPECT_EQ(verdict("[[[1,1,0],1]]"), "not_prime");
  EXPECT_EQ(verdict("[[[1,2,2],1],[[1,2,6],1]]"), "repeated");
  EXPECT_EQ(verdict("[[[1,5,4],2],[[1,2,2],2]]"), "wrong_product");
  EXPECT_EQ(verdict("[[[1,2,2],100000000000000000000]]"), "wrong_product");
  EXPECT_EQ(verdict("[[[1,2,2],0]]"), "malformed");
  EXPECT_EQ(verdict("[[[1,3,0],1]]"), "not_an_ideal");
}

TEST(FactorChecker, GivesNoVerdictAtTheConductor) {
  const std::string request = R"({"op":"factor","D":-12,"ideal":[1,2,2]})";
  EXPECT_EQ(error_code(request), "unsupported");
  EXPECT_EQ(judged(request, "primes", "[[[1,2,2],1]]"), "unsupported");
  EXPECT_EQ(judged(request, "error", "{}"), "unsupported");
  EXPECT_EQ(judged(R"({"op":"factor","D":-12,"ideal":[3,1,0]})", "error", "{}"), "refused");
}

TEST(NormEquationChecker, AcceptsAnyRepresentativesOfAllOrbits) {
  const auto verdict = [](const std::string& solutions) {
    return judged(R"({"op":"norm_equation","D":20,"n":4})", "solutions", solutions);
  };
  EXPECT_EQ(verdict("[2,[6,1,2],[6,-1,2]]"), "accept");
  EXPECT_EQ(verdict("[[-6,-1,2],[18,4,1],[14,3,2]]"), "accept");
  EXPECT_EQ(verdict("[[6,1,2],[6,-1,2]]"), "incomplete");
  EXPECT_EQ(verdict("[2,[18,4,1],[6,1,2]]"), "repeated");
  EXPECT_EQ(verdict("[2,[2,1,2],[6,1,2]]"), "wrong_norm");
  EXPECT_EQ(verdict("[2,[42,4,19],[6,1,2]]"), "not_in_order");
  EXPECT_EQ(judged(R"({"op":"norm_equation","D":20,"n":0})", "solutions", "[0,0]"), "repeated");
}

TEST(NormEquationChecker, JudgesTheFieldCase) {
  const std::string request = R"({"op":"norm_equation","D":136,"n":-1,"field":true})";
  EXPECT_EQ(agreed_answer(request), R"({"solutions":[["10","1","6"]]})");
  EXPECT_EQ(judged(request, "solutions", "[[6,1,10]]"), "accept");
  EXPECT_EQ(judged(request, "solutions", "[]"), "incomplete");
  EXPECT_EQ(judged(request, "solutions", "[[6,1,10],[10,1,6]]"), "malformed");
}

TEST(NormEquationChecker, CountsIdealsWhereEnumerationIsTooLong) {
  for (const std::string request : {R"({"op":"norm_equation","D":3964,"n":-7203})",
                                    R"({"op":"norm_equation","D":4084,"n":-180})",
                                    R"({"op":"norm_equation","D":-36,"n":50773747612280077125})"}) {
    EXPECT_THROW(evaluate(parse_json(request), Engine::reference), Error) << request;
    Json solutions = *evaluate(parse_json(request), Engine::optimized).find("solutions");
    EXPECT_EQ(judged(request, "solutions", dump(solutions)), "accept") << request;
    ASSERT_FALSE(solutions.items().empty()) << request;
    solutions.items().pop_back();
    EXPECT_EQ(judged(request, "solutions", dump(solutions)), "incomplete") << request;
  }
}

TEST(NormEquation, BothEnginesChooseTheSameRepresentativesInTheOrder) {
  const CaseSequence sequence({"norm_equation"}, 8, default_case_bits);
  for (int i = 0; i < 600 * qrefine::test::depth(); ++i) {
    if (const Json request = sequence.at(i).request; request.find("field") == nullptr) {
      EXPECT_TRUE(agreed_answer(dump(request)).starts_with(R"({"solutions":)")) << dump(request);
    }
  }
}

}  // namespace
}  // namespace qrefine::oracle::test
