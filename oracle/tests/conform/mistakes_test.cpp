#include "conform/harness.hpp"
#include "faulty/mistake.hpp"
#include "qrefine/oracle/oracle.hpp"
#include "service/moves.hpp"

namespace qrefine::oracle::test {
namespace {

class Faulty : public Conform, public testing::WithParamInterface<Mistake> {};

TEST_P(Faulty, IsCaughtAtTheDefaultsAndShrunk) {
  const Mistake& mistake = GetParam();
  const Printed run =
      shell("qrefine conform -- faulty_implementation " + std::string(mistake.name));
  SCOPED_TRACE(run.text);
  EXPECT_EQ(run.status, 1);
  EXPECT_THAT(run.text, testing::ContainsRegex("FAILED: [1-9][0-9]* passed, [1-9]"));
  EXPECT_THAT(run.labelled("note"), testing::IsEmpty());

  const std::size_t start = run.text.find(": " + std::string(mistake.reason) + "\n");
  ASSERT_NE(start, std::string::npos);
  const Printed finding{run.status, run.text.substr(start)};
  const std::string line = finding.labelled("request").at(0);
  Json request = parse_json(line);
  const std::vector<Json*> numbers = integer_leaves(request);
  EXPECT_LE(numbers.size(), mistake.numbers);
  for (const Json* number : numbers) {
    EXPECT_LE(bit_length(Field::request(*number).integer()), mistake.bits);
  }
  EXPECT_TRUE(check(line, finding.labelled("expected").at(0)).accepted);
  EXPECT_FALSE(check(line, shell(finding.labelled("replay").at(0)).text).accepted);
}

INSTANTIATE_TEST_SUITE_P(Mistakes, Faulty, testing::ValuesIn(mistakes()),
                         [](const auto& test) { return std::string(test.param.name); });

}  // namespace
}  // namespace qrefine::oracle::test
