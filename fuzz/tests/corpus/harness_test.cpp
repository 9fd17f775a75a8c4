// The fuzzers can only find what their comparison notices and their decoder reaches.

#include <gmock/gmock.h>

#include <algorithm>

#include "compare.hpp"
#include "library_calls.hpp"
#include "limb_cache.hpp"
#include "requests.hpp"
#include "service/answer.hpp"
#include "service/registry.hpp"
#include "targets.hpp"

namespace qrefine::fuzz {
namespace {

using testing::HasSubstr;

std::string fault_between(const std::string& request, const std::string& literal,
                          const std::string& fast) {
  using oracle::parse_json;
  return fault_in(parse_json(request), parse_json(literal), parse_json(fast)).value_or("none");
}

std::string refusal(const std::string& code) { return R"({"error":{"code":")" + code + "\"}}"; }

TEST(Comparison, NoticesEveryKindOfDisagreement) {
  const std::string request = R"({"op":"refine","integers":[6,10]})";
  const std::string right = R"({"base":[2,3,5]})";
  const std::string wrong = R"({"base":[6,10]})";
  EXPECT_EQ(fault_between(request, right, right), "none");
  EXPECT_EQ(fault_between(request, refusal("limit"), right), "none");
  EXPECT_THAT(fault_between(request, right, R"({"base":[5,3,2]})"), HasSubstr("different"));
  EXPECT_THAT(fault_between(request, wrong, right), HasSubstr("different"));
  EXPECT_THAT(fault_between(request, wrong, wrong), HasSubstr("not_coprime"));
  EXPECT_THAT(fault_between(request, refusal("limit"), wrong), HasSubstr("not_coprime"));
  EXPECT_THAT(fault_between(request, right, refusal("limit")), HasSubstr("refuse alike"));
  EXPECT_THAT(fault_between(request, refusal("zero"), refusal("zero")), HasSubstr("refused"));

  const std::string invalid = R"({"op":"refine","integers":[0]})";
  EXPECT_EQ(fault_between(invalid, refusal("zero"), refusal("zero")), "none");
  EXPECT_THAT(fault_between(invalid, refusal("zero"), refusal("syntax")), HasSubstr("alike"));
  EXPECT_THAT(fault_between(invalid, right, right), HasSubstr("not_refused"));
}

TEST(Comparison, CallsTheLibrariesWhereTheProtocolDoesNot) {
  for (const oracle::Engine engine : {oracle::Engine::reference, oracle::Engine::optimized}) {
    const auto results = [&](const char* request) {
      return dump(library_results(oracle::parse_json(request), engine));
    };
    EXPECT_EQ(results(R"({"D":9,"ideal":[1,1,1]})"), R"("bad_discriminant")");
    EXPECT_EQ(results(R"({"D":5,"ideal":[1,2,1]})"), R"("bad_ideal")");
    EXPECT_EQ(results(R"({"form":[1,1,-1]})"),
              R"([true,["1","1","1"],["1","1","-1"],["-1","1","1"]])");
    // (1 − i)·i + 2/i − i/3 = (3 − 4i)/3
    EXPECT_EQ(results(R"({"polynomial":[1,0,1],"elements":[[0,1,1]]})"),
              R"([["3","-4","3"],"25/9","-14/9"])");
  }
}

TEST(Comparison, CutsALongSearchOfTheReferenceShort) {
  const oracle::Json request = oracle::parse_json(
      R"({"op":"norm_equation","base_polynomial":[-3,3,1],"polynomial":[[-3,-1,1],[-1,-1,-3],-3],)"
      R"("field":true,"n":[-7,-7,1]})");
  EXPECT_THAT(dump(response_by(oracle::Engine::reference, request)), HasSubstr("for a fuzzer"));
  EXPECT_THAT(dump(response_by(oracle::Engine::optimized, request)), HasSubstr("solutions"));
}

TEST(LimbCache, LetsNumbersGrowInItAndOutliveIt) {
  oracle::Integer power = 3;
  {
    const LimbCache cache;
    for (int i = 1; i < 2000; ++i) {
      power = oracle::Integer(power << 70) * 3 >> 70;
    }
  }
  oracle::Integer expected;
  mpz_ui_pow_ui(expected.get_mpz_t(), 3, 2000);
  EXPECT_EQ(power, expected);
}

TEST(Decoding, EveryOperationHasATargetAndGetsValidAndInvalidRequests) {
  for (const oracle::Operation& operation : oracle::operations()) {
    EXPECT_EQ(std::ranges::count(targets, operation.group), 1) << operation.name;
    for (const Scale scale : {Scale::small, Scale::full}) {
      if (scale == Scale::small && !has_small_scale(operation)) {
        continue;
      }
      oracle::Source source(1996);
      int refused = 0;
      for (int i = 0; i < 100; ++i) {
        const std::string line = dump(decode_request(operation, source, scale));
        refused += oracle::answer(line).starts_with(R"({"error")") ? 1 : 0;
      }
      EXPECT_TRUE(refused > 0 || scale == Scale::small) << operation.name;
      EXPECT_LT(refused, 70) << operation.name;
    }
  }
}

}  // namespace
}  // namespace qrefine::fuzz
