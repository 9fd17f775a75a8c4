#include "json/json.hpp"

#include <gtest/gtest.h>

#include "json/dump.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {
namespace {

std::string reprinted(const std::string& text) {
  try {
    return dump(parse_json(text));
  } catch (const Error& error) {
    return error.code();
  }
}

TEST(Json, KeepsEveryValueAndTheOrderOfKeys) {
  for (const char* text : {R"({"z":[1,-2.50e+3,"é\"\\"],"a":{"b":null},"c":[true,false,[],{}]})",
                           "0", "-0", R"("text")", "null", R"("\u0000\u001f")", R"(["]","\\"])"}) {
    EXPECT_EQ(reprinted(text), text);
  }
  EXPECT_EQ(reprinted(" [ 1 ,\t2 ] \r"), "[1,2]");
}

TEST(Json, KeepsLongBareIntegersExact) {
  const std::string digits = "-1" + std::string(5000, '7');
  EXPECT_EQ(reprinted("[" + digits + "]"), "[" + digits + "]");
}

TEST(Json, RefusesWhatIsNotJson) {
  for (const char* text : {"",
                           " ",
                           "[1,]",
                           "[1 2]",
                           "1,2",
                           "1],[2",
                           "{} {}",
                           "[1}",
                           "{]",
                           "[",
                           "]",
                           R"("a)",
                           "tru",
                           "nulll",
                           "NaN",
                           "01",
                           "1.",
                           "-",
                           "+1",
                           "1e",
                           "0x10",
                           "1_000",
                           "[12a]",
                           "{a:1}",
                           "'a'",
                           R"({"a"})",
                           "[,1]",
                           "[1:2]",
                           "\"\xff\"",
                           R"("\ud800")",
                           R"("\q")",
                           R"({"a":})",
                           R"({"a":1,})",
                           R"({"a":1,"\u0061":2})",
                           R"(["a":1])",
                           R"({"a":"b":1})",
                           R"([1"a"])"}) {
    EXPECT_EQ(reprinted(text), "syntax") << text;
  }
}

TEST(Json, LimitsNesting) {
  const auto nested = [](std::size_t n) { return std::string(n, '[') + std::string(n, ']'); };
  EXPECT_EQ(reprinted(nested(200)), nested(200));
  EXPECT_EQ(reprinted(nested(201)), "limit");
  EXPECT_EQ(reprinted(std::string(1'000'000, '[')), "limit");
}

TEST(Json, LimitsTheLengthOfAList) {
  std::string text = "[1";
  for (int i = 0; i < 10'000'000; ++i) {
    text += ",1";
  }
  EXPECT_EQ(reprinted(text + "]"), "limit");
}

TEST(Json, APackedListIsLikeAnyOther) {
  const Json plain = parse_json(R"([[1,"2"],{"a":null},3])");
  Json packed = Json::packed({R"([1,"2"],{"a":null})", "3"}, 3);
  EXPECT_EQ(packed.size(), 3U);
  EXPECT_EQ(dump(packed), dump(plain));
  EXPECT_EQ(packed, plain);
  const Json copy = packed;
  packed.items().pop_back();
  EXPECT_EQ(dump(packed), R"([[1,"2"],{"a":null}])");
  EXPECT_EQ(copy, plain);
}

TEST(Json, APackedListIsWrittenPieceByPiece) {
  const Json value =
      Json::object({{"a", Json::packed({"[1],2", "3"}, 3)}, {"b", Json::packed({}, 0)}});
  std::vector<std::string> parts;
  dump_in_parts(value, [&](std::string_view part) { parts.emplace_back(part); });
  EXPECT_EQ(parts, (std::vector<std::string>{R"({"a":[[1],2)", ",3", R"(],"b":[]})"}));
}

TEST(Json, PacksALongListOfALongLine) {
  std::string list = "[0";
  for (int i = 1; i < 70'000; ++i) {
    list += "," + std::to_string(i);
  }
  list += "]";
  std::string spaced = list;
  spaced.insert(3, 20'000'000, ' ');
  const Json read = parse_json(spaced);
  EXPECT_NE(read.pieces(), nullptr);
  EXPECT_EQ(read.size(), 70'000U);
  EXPECT_TRUE(dump(read) == list);
}

TEST(Json, WritesValidTextForAnyBytes) {
  EXPECT_EQ(dump(Json::string("\xe9\n")), R"("\u00e9\u000a")");
  std::string accents;
  for (int i = 0; i < 300; ++i) {
    accents += "é";
  }
  const std::string cut = excerpt(Json::string(accents));
  EXPECT_TRUE(cut.ends_with("é...")) << cut;
}

}  // namespace
}  // namespace qrefine::oracle
