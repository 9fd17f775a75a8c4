#include "text/lines.hpp"

#include <gmock/gmock.h>

#include <string>
#include <vector>

namespace qrefine::oracle {
namespace {

using Lines = std::vector<std::string>;

/// Each line, or the code of its error, from bytes that arrive `step` at a time.
Lines lines_of(std::string_view bytes, std::size_t step, std::size_t longest = 1000) {
  LineReader reader(
      [&] {
        return std::exchange(bytes, bytes.substr(std::min(step, bytes.size()))).substr(0, step);
      },
      longest);
  Lines lines;
  for (std::string line;;) {
    try {
      if (!reader.next(line)) {
        return lines;
      }
      lines.push_back(line);
    } catch (const Error& error) {
      lines.emplace_back(error.code());
    }
    EXPECT_EQ(reader.number(), lines.size());
  }
}

template <typename Text>
std::string bytes_of(const Text& text, bool big_endian) {
  std::string bytes;
  for (const auto unit : text) {
    for (std::size_t i = 0; i < sizeof unit; ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof unit - 1 - i : i));
    }
  }
  return bytes;
}

TEST(LineReader, EveryEncodingAndEveryCutGiveTheSameLines) {
  const Lines expected{"Δ = −4", "", "é𝔭", "上\u0a0d", "", "end"};
  std::vector<std::string> files;
  for (const bool big_endian : {false, true}) {
    for (const std::size_t skip : {0, 1}) {
#define QREFINE_SAMPLE(prefix) prefix##"\ufeffΔ = −4\r\n\r\né𝔭\r上\u0a0d\n\nend"
      files.push_back(bytes_of(std::u16string(QREFINE_SAMPLE(u)).substr(skip), big_endian));
      files.push_back(bytes_of(std::u32string(QREFINE_SAMPLE(U)).substr(skip), big_endian));
      files.push_back(bytes_of(std::u8string(QREFINE_SAMPLE(u8)).substr(3 * skip), big_endian));
#undef QREFINE_SAMPLE
    }
  }
  for (const std::string& file : files) {
    for (const std::size_t step : {1, 2, 3, 5, 1000}) {
      EXPECT_EQ(lines_of(file, step), expected) << step;
    }
  }
}

TEST(LineReader, ShortInputs) {
  EXPECT_EQ(lines_of("", 1), Lines{});
  EXPECT_EQ(lines_of("7", 1), Lines{"7"});
  EXPECT_EQ(lines_of("\n", 1), Lines{""});
  EXPECT_EQ(lines_of("7\r\n", 1), Lines{"7"});
  EXPECT_EQ(lines_of("\xff\xfe", 1), Lines{""});
}

TEST(LineReader, TakesOtherBytesAsWindows1252) {
  EXPECT_EQ(lines_of("caf\xe9 \xa0\x96\nΔ", 3), (Lines{"café \u00a0–", "Δ"}));
}

TEST(LineReader, BrokenCodeUnitsNeverVanish) {
  const std::u16string lone_surrogate{u'1', char16_t{0xd800}, u'2'};
  EXPECT_EQ(lines_of(bytes_of(lone_surrogate, false) + "3", 1), Lines{"1\ufffd2\ufffd"});
}

TEST(LineReader, GoesOnAfterAnOverLongLine) {
  for (const std::size_t step : {1, 4, 100}) {
    EXPECT_EQ(lines_of("1234\r\n12345\r\n1\n123456789", step, 4),
              (Lines{"1234", "limit", "1", "limit"}));
  }
}

}  // namespace
}  // namespace qrefine::oracle
