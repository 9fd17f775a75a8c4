#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "operations/fields/relations/algebraic_numbers.hpp"
#include "service/answer.hpp"
#include "service/judge.hpp"
#include "service/shrink.hpp"
#include "support/requests.hpp"

namespace qrefine::oracle::test {
namespace {

std::string root_near(const std::string& polynomial, const std::string& real,
                      const std::string& imaginary = "0") {
  return R"({"polynomial":[)" + polynomial + R"(],"near":[")" + real + R"(",")" + imaginary +
         "\"]}";
}

std::string relations_of(const std::string& numbers) {
  return R"({"op":"relations","numbers":[)" + numbers + "]}";
}

std::string product_of(const std::string& numbers, const std::string& exponents) {
  return agreed_answer(R"({"op":"power_product","numbers":[)" + numbers + R"(],"exponents":[)" +
                       exponents + "]}");
}

const std::string is_one = R"({"unit":true,"one":true})";
const std::string is_other_unit = R"({"unit":true,"one":false})";

TEST(AlgebraicRequests, DependOnWhichRootIsMeant) {
  const std::string radicals =
      root_near("-2,0,0,0,1", "1") + "," + root_near("-3,0,0,0,0,0,0,0,1", "1") + ",";
  const std::string twelve = "-12,0,0,0,0,0,0,0,1";
  EXPECT_EQ(product_of(radicals + root_near(twelve, "1"), "1,1,-1"), is_one);
  EXPECT_EQ(product_of(radicals + root_near(twelve, "1", "1"), "4,4,-4"), is_other_unit);
  EXPECT_EQ(product_of(radicals + root_near(twelve, "1", "1"), "8,8,-8"), is_one);
  EXPECT_EQ(product_of(radicals + root_near(twelve, "1"), "1,2,-1"),
            R"({"unit":false,"one":false})");
  // 2 + i and 1 + 2i have one norm, but only 2 − i divides the latter.
  EXPECT_EQ(agreed_answer(relations_of(root_near("5,-4,1", "2", "1") + "," +
                                       root_near("5,-4,1", "2", "-1") + "," +
                                       root_near("5,-2,1", "1", "2"))),
            R"({"unit_relations":[["0","1","-1"]],"relations":[["0","4","-4"]]})");
}

TEST(AlgebraicRequests, AreJudgedWhereTheFieldHasDegree40320) {
  std::string numbers =
      root_near("-1,-1,0,0,0,0,0,0,1", "1.1") + "," + root_near("-1,-1,0,0,0,0,0,0,1", "-0.8");
  for (const auto& [x, y] : {std::pair("0.8", "0.7"), {"-0.1", "1"}, {"-0.8", "0.5"}}) {
    numbers += "," + root_near("-1,-1,0,0,0,0,0,0,1", x, y) + "," +
               root_near("-1,-1,0,0,0,0,0,0,1", x, std::string("-") + y);
  }
  const Json request = parse_json(relations_of(numbers));
  const Json response = evaluate(request, Engine::optimized);
  EXPECT_EQ(dump(*response.find("relations")), R"([["2","2","2","2","2","2","2","2"]])");
  EXPECT_TRUE(judge(request, response).accepted);
}

TEST(AlgebraicRequests, ReadEverySpellingOfAPoint) {
  for (const char* point : {R"(["-1.5",0])", "[-1.5,0]", R"(["-15e-1","+0."])", R"(["-.1E+2",0])",
                            R"(["-1e-3000","1e3000"])"}) {
    EXPECT_EQ(product_of(R"({"polynomial":[-4,0,1],"near":)" + std::string(point) +
                             R"(},{"polynomial":[1,2]})",
                         "1,1"),
              is_one)
        << point;
  }
  EXPECT_EQ(decimal_fraction(mpq_class(-1, 800)), "-0.00125");
  EXPECT_EQ(decimal_fraction(100), "100");
  EXPECT_EQ(decimal_fraction(0), "0");
}

TEST(AlgebraicRequests, NameEachFault) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"0", "zero"},
      {root_near("0,-1,1", "0.4"), "zero"},
      {root_near("0,-1,1", "0.6"), ""},
      {root_near("0,-1,1", "0.5"), "ambiguous"},
      {root_near("-1,-1,0,1", "-1"), "ambiguous"},
      {root_near("-2,0,1", "0", "3"), "ambiguous"},
      {root_near("-2,0,0,0,1", "1", "1"), "ambiguous"},
      {root_near("-2,0,0,0,1", "1", "1." + std::string(200, '0') + "1"), ""},
      {root_near("1,-2,1", "1"), ""},
      {"0," + root_near("5", "1"), "bad_polynomial"},
      {root_near("1,1,0", "1"), "bad_polynomial"},
      {R"({"polynomial":[-2,0,1]})", "syntax"},
      {R"({"polynomial":[-2,0,1],"near":["1"]})", "syntax"},
      {"[1,1,2]", "syntax"},
      {root_near("-2,0,1", "1/2"), "syntax"},
      {root_near("-2,0,1", "1e"), "syntax"},
      {root_near("-2,0,1", "."), "syntax"},
      {root_near("-2,0,1", "1e999999999999"), "limit"}};
  for (const auto& [number, code] : faults) {
    EXPECT_EQ(error_code(relations_of(number)), code) << number;
  }
}

TEST(AlgebraicRequests, GetEachVerdict) {
  const std::string request = relations_of(root_near("-2,0,1", "-1") + ",2,-1");
  const auto verdict = [&](const std::string& rows) {
    return verdict_on(request, R"({"unit_relations":[[0,0,1],[2,-1,5]],"relations":)" + rows + "}");
  };
  EXPECT_EQ(verdict("[[2,-1,2],[-2,1,0]]"), "accept");
  EXPECT_EQ(verdict("[[2,-1,0]]"), "wrong_rank");
  EXPECT_EQ(verdict("[[2,-1,1],[0,0,2]]"), "not_a_relation");
  EXPECT_EQ(verdict("[[4,-2,0],[0,0,2]]"), "incomplete");
  EXPECT_EQ(verdict("[[2,-1],[0,0,2]]"), "malformed");
}

TEST(AlgebraicRequests, ShrinkToOneSmallPolynomial) {
  const auto has_order_4 = [](const Json& request) {
    return dump(evaluate(request, Engine::optimized)).find("\"4\"") != std::string::npos;
  };
  const Json request = parse_json(relations_of(root_near("-1234,77,0,19", "4") + ",91," +
                                               root_near("-700,100,-700,100", "0.1", "1.2")));
  const Json smallest = shrink(request, has_order_4, [] { return false; });
  const AlgebraicNumbers numbers = read_algebraic_numbers(Field::request(smallest));
  ASSERT_EQ(numbers.size(), 1) << dump(smallest);
  EXPECT_THAT(numbers[0].polynomial, testing::ElementsAre(1, 0, 1));
}

TEST(SparseRelations, AreWrittenAndJudgedInEveryShape) {
  for (const std::string shape :
       {R"("elements":[4,3,-2])", R"("D":5,"elements":[4,3,-2])",
        R"("polynomial":[-2,0,0,1],"elements":[4,3,-2])", R"("numbers":[4,3,-2])"}) {
    const std::string request = R"({"op":"relations","sparse":true,)" + shape + "}";
    EXPECT_EQ(agreed_answer(request),
              R"({"unit_relations":[[[0,"1"],[2,"-2"]]],"relations":[[[0,"1"],[2,"-2"]]]})");
    const auto verdict = [&](const std::string& rows) {
      return verdict_on(request, R"({"unit_relations":[[[0,1],[2,-2]]],"relations":)" + rows + "}");
    };
    EXPECT_EQ(verdict("[[[2,2],[1,0],[0,-1]]]"), "accept") << shape;
    EXPECT_EQ(verdict("[[[0,1],[1,-2]]]"), "not_a_relation") << shape;
    EXPECT_EQ(verdict("[[[0,2],[2,-4]]]"), "incomplete") << shape;
    EXPECT_EQ(verdict("[[]]"), "incomplete") << shape;
    EXPECT_EQ(verdict("[]"), "wrong_rank") << shape;
    for (const char* rows : {"[[1,0,-2]]", "[[[1,1],[3,-2]]]", "[[[-1,1]]]", "[[[0,1],[0,1]]]"}) {
      EXPECT_EQ(verdict(rows), "malformed") << shape << rows;
    }
    EXPECT_EQ(error_code(R"({"op":"relations","sparse":1,)" + shape + "}"), "syntax");
  }
}

TEST(SparseRelations, MayHaveMoreZerosThanWholeRows) {
  Json request = Json::object({{"op", Json::string("relations")},
                               {"elements", Json::array(Json::Array(5001, Json::count(1)))}});
  EXPECT_THROW(evaluate(request, Engine::optimized), Error);
  const Json response = evaluate(request.set("sparse", Json::boolean(true)), Engine::optimized);
  const Json::Array& rows = response.find("relations")->items();
  EXPECT_EQ(rows.size(), 5001);
  EXPECT_THAT(rows, testing::Contains(parse_json(R"([[5000,"1"]])")));
}

TEST(WholeRelations, AreAnsweredPastTenMillionEntries) {
  Json::Array elements(4000, Json::count(1));
  elements[1] = Json::number("-1");
  const Json response = evaluate(
      Json::object({{"op", Json::string("relations")}, {"elements", Json::array(elements)}}),
      Engine::optimized);
  Json::Array row(4000, Json::string("0"));
  row[1] = Json::string("2");
  ASSERT_EQ(response.find("relations")->size(), 4000);
  EXPECT_EQ(response.find("relations")->pieces()->at(1), dump(Json::array(row)));
}

}  // namespace
}  // namespace qrefine::oracle::test
