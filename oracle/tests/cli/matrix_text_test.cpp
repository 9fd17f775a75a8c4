#include "text/matrix_text.hpp"

#include <gmock/gmock.h>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {
namespace {

TEST(MatrixText, ReadsTheUsualNotations) {
  const MatrixRows expected = {{1, -2}, {8, 4}};
  for (const char* text : {"[1, -2; 8, 4]", "[[1,-2], [8,4]]", R"([["1","-2"],["8","4"]])",
                           "1  -2\r\n\n8\t4\n", "[1 -2]\n[8 4]", "3 - 2, -2; 2^3, 4"}) {
    EXPECT_EQ(parse_matrix(text), expected) << text;
  }
  EXPECT_EQ(parse_matrix("[;]"), MatrixRows());
}

TEST(MatrixText, NamesThePlaceOfAFault) {
  const auto expect_fault = [](const char* text, const char* cause) {
    EXPECT_THAT([&] { parse_matrix(text); },
                testing::ThrowsMessage<Error>(testing::HasSubstr(cause)));
  };
  expect_fault("1 2; 3", "row 2 is not as long");
  expect_fault("1 2; 3 1/2", "row 2, entry 2");
  expect_fault("[[1, 2], [3, 4]", "never closed");
  expect_fault("1,,2", "row 1, entry 2");
  expect_fault("2^8000000 2^8000000 2^8000000", "too large");
}

TEST(MatrixText, AlignsColumns) {
  EXPECT_EQ(print_matrix({{1, -20}, {300, 4}}), "    1  -20\n  300    4\n");
}

}  // namespace
}  // namespace qrefine::oracle
