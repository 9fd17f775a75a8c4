#include "protocol/values.hpp"

#include <gtest/gtest.h>

#include "drawing/source.hpp"
#include "protocol/decimal.hpp"
#include "protocol/pieces.hpp"
#include "protocol/remainders.hpp"
#include "qrefine/oracle/error.hpp"
#include "testing/environment.hpp"

namespace qrefine::oracle::test {
namespace {

TEST(Decimal, IsThatOfGmpAroundEveryPowerOfTwoAndOfTen) {
  for (const int base : {2, 10}) {
    for (Integer power = 1; bit_length(power) < 1200; power *= base) {
      for (const Integer& n : {Integer(power - 1), power, Integer(-power), Integer(power / 7)}) {
        std::string text = "x";
        append_decimal(text, n);
        ASSERT_EQ(text, "x" + n.get_str());
        ASSERT_EQ(from_decimal(Integer(abs(n)).get_str()), abs(n));
        ASSERT_EQ(from_decimal(std::string(40, '0') + Integer(abs(n)).get_str()), abs(n));
      }
    }
  }
}

TEST(Remainders, AreThoseOfSingleDivisions) {
  Source source(1);
  for (int round = 0; round < 100 * qrefine::test::depth(); ++round) {
    std::vector<Integer> moduli(source.below(60));
    for (Integer& modulus : moduli) {
      modulus = source.positive(source.one_in(8) ? 3000 : 100);
    }
    const Integer n = source.integer(6000);
    const std::vector<Integer> remainders = tree_remainders(n, moduli);
    ASSERT_EQ(remainders.size(), moduli.size());
    for (std::size_t i = 0; i < moduli.size(); ++i) {
      ASSERT_EQ(remainders[i], n % moduli[i]) << "round " << round;
    }
  }
}

std::string fault_of_ideals(const Json& list, const Integer& discriminant) {
  try {
    const Json request = Json::object({{"ideals", list}});
    return std::to_string(read_ideals(Field::request(request)["ideals"], discriminant).size());
  } catch (const Error& error) {
    return std::string(error.code()) + " " + std::string(error.what()).substr(0, 14);
  }
}

TEST(ReadIdeals, NamesTheFirstFaultAlsoForALongDiscriminant) {
  const Integer discriminant = -(Integer(1) << 5000);
  EXPECT_EQ(fault_of_ideals(parse_json("[[1,4,0],[3,5,4]]"), discriminant * 4), "2");
  EXPECT_EQ(fault_of_ideals(parse_json("[[1,4,0],[1,3,0],[1]]"), discriminant),
            "bad_ideal ideals[1]: (1,");
  for (const char* list : {"[[1,4,0],[1,3,0]]", "[[1,4,0],[1,0,0]]", "[[1,4,0],[1,-4,0]]"}) {
    EXPECT_EQ(fault_of_ideals(parse_json(list), discriminant), "bad_ideal ideals[1]: (1,");
  }
}

TEST(PackedList, IsTheSameOnAnyNumberOfThreadsAndNamesItsFaults) {
  const auto write = [](std::size_t i, std::string& out) {
    out += i == 9000 ? "true" : std::to_string(i);
  };
  const Json list = packed_list(9001, 0, write);
  EXPECT_TRUE(dump(list) == dump(packed_list(9001, 1, write)));
  try {
    Field::request(list).integers();
    ADD_FAILURE() << "true was read as an integer";
  } catch (const Error& error) {
    EXPECT_STREQ(error.what(), "[9000]: expected an integer, found true");
  }
  EXPECT_EQ(list.items().at(5000), Json::count(5000));
}

}  // namespace
}  // namespace qrefine::oracle::test
