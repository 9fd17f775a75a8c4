// No answer depends on what a host program has set, and a call leaves its settings as they were.

#include <gmpxx.h>
#include <gtest/gtest.h>
#include <mpfr.h>

#include <cfenv>
#include <locale>
#include <string>
#include <vector>

#include "qrefine/oracle/oracle.hpp"
#include "service/registry.hpp"

#include <flint/flint.h>

namespace qrefine::oracle {
namespace {

struct GroupedDigits : std::numpunct<char> {
  char do_decimal_point() const override { return ','; }
  char do_thousands_sep() const override { return '.'; }
  std::string do_grouping() const override { return "\1"; }
};

class StrangeHost {
 public:
  StrangeHost(mpfr_exp_t range, int rounding) : range_(range), rounding_(rounding) {
    mpfr_set_emin(-range);
    mpfr_set_emax(range);
    mpfr_set_default_prec(2);
    mpfr_set_default_rounding_mode(MPFR_RNDU);
    mpfr_clear_flags();
    mpf_set_default_prec(1);
    flint_set_num_threads(2);
    std::fesetround(rounding);
  }
  StrangeHost(const StrangeHost&) = delete;
  StrangeHost& operator=(const StrangeHost&) = delete;
  ~StrangeHost() {
    EXPECT_EQ(mpfr_get_emin(), -range_);
    EXPECT_EQ(mpfr_get_emax(), range_);
    EXPECT_EQ(mpfr_get_default_prec(), 2);
    EXPECT_EQ(mpfr_get_default_rounding_mode(), MPFR_RNDU);
    EXPECT_EQ(mpfr_flags_save(), 0U);
    EXPECT_EQ(mpf_get_default_prec(), precision_of_one_bit_);
    EXPECT_EQ(flint_get_num_threads(), 2);
    EXPECT_EQ(std::fegetround(), rounding_);
    mpfr_set_emin(MPFR_EMIN_DEFAULT);
    mpfr_set_emax(MPFR_EMAX_DEFAULT);
    mpfr_set_default_prec(53);
    mpfr_set_default_rounding_mode(MPFR_RNDN);
    flint_set_num_threads(1);
    std::fesetround(FE_TONEAREST);
    std::locale::global(locale_);
  }

 private:
  mpfr_exp_t range_;
  int rounding_;
  mp_bitcnt_t precision_of_one_bit_ = mpf_class(0, 1).get_prec();
  std::locale locale_ = std::locale::global(std::locale(std::locale(), new GroupedDigits));
};

TEST(HostSettings, ANarrowExponentRangeDoesNotMakeAProductOne) {
  const std::string exponent = "\"1" + std::string(400, '0') + "\"";
  const std::string request =
      R"({"op":"power_product","D":8,"elements":[[2,1,2],[3,-1,1]],"exponents":[)" + exponent +
      "," + exponent + "]}";
  const StrangeHost host(1024, FE_TONEAREST);
  for (const Engine engine : {Engine::optimized, Engine::reference}) {
    EXPECT_EQ(answer(request, engine), R"({"unit":true,"one":false})");
  }
  EXPECT_FALSE(check(request, R"({"unit":true,"one":true})").accepted);
}

std::vector<std::string> answers_of_every_family() {
  std::vector<std::string> texts;
  for (const Operation& operation : operations()) {
    Source source(12);
    for (const Family& family : operation.families) {
      const std::string request =
          dump(family.draw(source, 8).set("op", Json::string(std::string(operation.name))));
      const std::string response = answer(request);
      texts.insert(texts.end(), {request, response, answer(request, Engine::reference),
                                 check(request, response).reason});
    }
  }
  return texts;
}

TEST(HostSettings, ChangeNoAnswerOfAnyOperation) {
  const std::vector<std::string> usual = answers_of_every_family();
  const StrangeHost host(4, FE_UPWARD);
  const std::vector<std::string> strange = answers_of_every_family();
  ASSERT_EQ(strange.size(), usual.size());
  for (std::size_t i = 0; i < usual.size(); ++i) {
    ASSERT_EQ(strange[i], usual[i]) << usual[i - i % 4];
  }
}

}  // namespace
}  // namespace qrefine::oracle
