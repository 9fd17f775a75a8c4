#include "judging/common_factors.hpp"

#include <gtest/gtest.h>

#include "drawing/source.hpp"
#include "protocol/remainders.hpp"
#include "testing/environment.hpp"

namespace qrefine::oracle::test {
namespace {

TEST(CommonFactors, AreThoseThatAGcdOfEveryPairFinds) {
  Source source(1);
  const auto draw_list = [&] {
    std::vector<Integer> numbers(source.below(20));
    for (Integer& number : numbers) {
      number = source.positive(source.one_in(4) ? 200 : 6);
    }
    return numbers;
  };
  for (int round = 0; round < 300 * qrefine::test::depth(); ++round) {
    const std::vector<Integer> left = draw_list();
    const std::vector<Integer> right = draw_list();
    std::vector<std::vector<std::size_t>> expected(left.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
      for (std::size_t j = 0; j < right.size(); ++j) {
        if (gcd(left[i], right[j]) != 1) {
          expected[i].push_back(j);
        }
      }
    }
    ASSERT_EQ(sharing_positions(left, right), expected) << "round " << round;

    const std::vector<Integer> shared = gcds_with_the_others(left);
    for (std::size_t i = 0; i < left.size(); ++i) {
      ASSERT_EQ(shared[i], gcd(left[i], tree_product(left) / left[i])) << "round " << round;
    }
  }
}

}  // namespace
}  // namespace qrefine::oracle::test
