// The entry of every test program: it seeds RapidCheck and applies QREFINE_DEPTH.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <string>

#include "testing/environment.hpp"

namespace qrefine::test {

int depth() {
  const char* text = std::getenv("QREFINE_DEPTH");
  return text == nullptr ? 1 : std::max(1, std::stoi(text));
}

std::string source_path(const std::string& relative) { return QREFINE_SOURCE_DIR "/" + relative; }

std::string build_path(const std::string& relative) { return QREFINE_BINARY_DIR "/" + relative; }

}  // namespace qrefine::test

int main(int argc, char** argv) {
  // RC_PARAMS from the caller wins, so that a printed failure can be replayed.
  const std::string parameters =
      "seed=1996 max_success=" + std::to_string(100 * qrefine::test::depth());
  setenv("RC_PARAMS", parameters.c_str(), 0);
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
