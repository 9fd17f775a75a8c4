#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <vector>

#include "targets.hpp"
#include "testing/environment.hpp"

namespace qrefine::fuzz {
namespace {

class Corpus : public testing::TestWithParam<std::string_view> {};

TEST_P(Corpus, ReplaysWithoutAFinding) {
  int inputs = 0;
  const std::string directory = test::source_path("fuzz/corpus/" + std::string(GetParam()));
  for (const auto& entry : std::filesystem::directory_iterator(directory)) {
    std::ifstream file(entry.path(), std::ios::binary);
    ASSERT_TRUE(file) << entry.path();
    const std::vector<std::uint8_t> input(std::istreambuf_iterator<char>(file), {});
    EXPECT_NO_THROW(run(GetParam(), input)) << entry.path();
    ++inputs;
  }
  EXPECT_GE(inputs, 10);
}

INSTANTIATE_TEST_SUITE_P(Targets, Corpus, testing::ValuesIn(targets),
                         [](const auto& test) { return std::string(test.param); });

}  // namespace
}  // namespace qrefine::fuzz
