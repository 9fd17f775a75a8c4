// Factoring, norm equations and relations at sizes beyond the reference engine.

#include <gtest/gtest.h>

#include "protocol/engines.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/judge.hpp"

namespace qrefine::oracle::test {
namespace {

Integer next_prime(const Integer& n, int residue_modulo_4) {
  Integer prime = n;
  do {
    mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
  } while (prime % 4 != residue_modulo_4);
  return prime;
}

/// The length of the list under `key` in the answer, which must be accepted, and be rejected
/// without the last entry of that list.
std::size_t judged_length(const Json& request, const char* key, const std::string& assumes = "") {
  Json response = evaluate(request, Engine::optimized);
  const Verdict verdict = judge(request, response);
  EXPECT_TRUE(verdict.accepted) << verdict.detail;
  EXPECT_EQ(verdict.assumes, assumes);
  EXPECT_EQ(response.find("unproved") != nullptr, !assumes.empty());
  Json::Array& list = response.find(key)->items();
  const std::size_t length = list.size();
  if (length > 0) {
    list.pop_back();
    EXPECT_FALSE(judge(request, response).accepted);
  }
  return length;
}

Json gaussian(const char* op, const char* key, const Json& value) {
  return Json::object({{"op", Json::string(op)}, {"D", to_json(Integer(-4))}, {key, value}});
}

TEST(LongNumbers, NormEquationsGetAVerdict) {
  const Integer ten_to_20("100000000000000000000");
  EXPECT_EQ(judged_length(gaussian("norm_equation", "n", to_json(ten_to_20)), "solutions"), 21U);
  Json at_conductor = gaussian("norm_equation", "n", to_json(Integer(ten_to_20 * 81)));
  EXPECT_GT(judged_length(at_conductor.set("D", to_json(Integer(-900))), "solutions"), 21U);
}

TEST(LongNumbers, HintsCarryANormEquationPastProvedPrimes) {
  const Integer p = next_prime(Integer(3) << 1030, 1);
  const Integer q = next_prime(Integer(5) << 150, 1);
  Json request = gaussian("norm_equation", "n", to_json(Integer(p * q)));
  request.set("factors", to_json(std::vector<Integer>{0, 6 * p}));
  EXPECT_EQ(judged_length(request, "solutions", "BPSW"), 4U);
  const Integer inert = next_prime(q, 3);
  request.set("n", to_json(Integer(p * inert))).set("field", Json::boolean(true));
  EXPECT_EQ(judged_length(request, "solutions", "BPSW"), 0U);
  request = gaussian("factor", "ideal", to_json(Triple{p, 1, 0}));
  EXPECT_EQ(judged_length(request, "primes", "BPSW"), 2U);
}

TEST(LongNumbers, IdealsOfSmoothAndOfHardIndexAreFactored) {
  Integer smooth;
  mpz_primorial_ui(smooth.get_mpz_t(), 37813);
  EXPECT_GT(judged_length(gaussian("factor", "ideal", to_json(Triple{smooth, 1, 0})), "primes"),
            5900U);
  const Integer hard = next_prime(Integer(5) << 68, 1) * next_prime(Integer(7) << 68, 3);
  EXPECT_EQ(judged_length(gaussian("factor", "ideal", to_json(Triple{hard, 1, 0})), "primes"), 3U);
}

Json relations_request(const std::vector<Integer>& numbers) {
  return Json::object({{"op", Json::string("relations")}, {"elements", to_json(numbers)}});
}

TEST(LongNumbers, RelationsOfManyNumbersGetAVerdict) {
  std::vector<Integer> numbers;
  for (int n = 2; n <= 541; ++n) {  // There are 100 primes among them.
    numbers.emplace_back(n);
  }
  EXPECT_EQ(judged_length(relations_request(numbers), "relations"), 440U);
}

TEST(LongNumbers, RelationsOfDenselyLinkedNumbersAreFound) {
  std::vector<Integer> primes = {next_prime(2, 1)};
  while (primes.size() < 120) {
    primes.push_back(next_prime(primes.back(), 1));
  }
  Source source(18);
  std::vector<Integer> numbers(124, -1);
  for (std::size_t i = 0; i < 20 * numbers.size(); ++i) {
    numbers[i / 20] *= source.pick(primes);
  }
  EXPECT_EQ(judged_length(relations_request(numbers), "relations"), 4U);
}

TEST(RelationsChecker, KnowsWhenMinusOneIsAProductInARealField) {
  const auto verdict = [](const std::string& elements, const std::string& relations) {
    return judge(parse_json(R"({"op":"relations","D":8,"elements":)" + elements + "}"),
                 parse_json(R"({"unit_relations":[[1,0],[0,1]],"relations":)" + relations + "}"))
        .reason;
  };
  // With u = 1 + √2: −u and u², then −u and −u².
  EXPECT_EQ(verdict("[[-2,-1,2],[3,1,1]]", "[[2,-1]]"), "");
  EXPECT_EQ(verdict("[[-2,-1,2],[3,1,1]]", "[[4,-2]]"), "incomplete");
  EXPECT_EQ(verdict("[[-2,-1,2],[-3,-1,1]]", "[[4,-2]]"), "");
  EXPECT_EQ(verdict("[[-2,-1,2],[-3,-1,1]]", "[[2,-1]]"), "not_a_relation");
}

}  // namespace
}  // namespace qrefine::oracle::test
