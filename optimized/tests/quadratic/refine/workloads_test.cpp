// The benchmarks' shapes, at sizes that reach the trees with the tuned thresholds.

#include "support/workloads.hpp"

#include <gtest/gtest.h>

#include "optimized/runtime/tuning.hpp"
#include "quadratic/refine/plain_refine.hpp"
#include "support/certificate.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {

std::ostream& operator<<(std::ostream& out, const WorkloadShape& shape) {
  return out << shape.name;
}

namespace {

class Shapes : public testing::TestWithParam<WorkloadShape> {};

TEST_P(Shapes, SmallOnesGetTheAnswerOfThePlainAlgorithm) {
  for (int seed = 0; seed < 8 * test::depth(); ++seed) {
    const Workload problem = GetParam().make(2 + seed % 8, seed);
    const Tuning tuning = lowered_tuning(seed);
    const Refinement expected = plain_refine(problem.order, problem.ideals);
    ASSERT_EQ(refinement_flaw(problem, expected), "");
    ASSERT_EQ(describe(refine(problem.order, problem.ideals, {.tuning = &tuning})),
              describe(expected));
  }
}

TEST_P(Shapes, LargeOnesAreCertifiedOnAnyNumberOfThreads) {
  for (int seed = 0; seed < test::depth(); ++seed) {
    const Workload problem = GetParam().make(600, seed);
    for (const unsigned threads : {1U, 0U}) {
      const Options options{.threads = threads};
      EXPECT_EQ(refinement_flaw(problem, refine(problem.order, problem.ideals, options)), "");
      EXPECT_EQ(refinement_flaw(problem.norms(), refine(problem.norms(), options)), "");
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Workloads, Shapes,
                         testing::ValuesIn(workload_shapes().begin(), workload_shapes().end()),
                         [](const auto& test) { return std::string(test.param.name); });

TEST(Certificate, FindsEachFlawOfAnIntegerBase) {
  const auto flaw = [](const std::vector<Integer>& inputs, const IntegerRefinement& answer) {
    return refinement_flaw(inputs, answer);
  };
  EXPECT_EQ(flaw({12, 3}, {{3, 4}, {{{0, 1}, {1, 1}}, {{0, 1}}}, {2, 1}}), "");
  EXPECT_EQ(flaw({12, 3}, {{3, 4}, {{{0, 1}, {1, 1}}, {{0, 1}}}, {2, 2}}), "a wrong total");
  EXPECT_EQ(flaw({12, 3}, {{3, 5}, {{{0, 1}, {1, 1}}, {{0, 1}}}, {2, 1}}), "a wrong product");
  EXPECT_EQ(flaw({3, 12}, {{3, 12}, {{{0, 1}}, {{1, 1}}}, {1, 1}}), "not coprime");
  EXPECT_EQ(flaw({4}, {{2}, {{{0, 2}}}, {2}}), "a column is not primitive");
  EXPECT_EQ(flaw({6}, {{2, 3}, {{{0, 1}, {1, 1}}}, {1, 1}}), "equal columns");
}

TEST(Certificate, FindsEachFlawOfAnIdealBase) {
  const Order order(-4);
  const Ideal prime(order, 1, 5, 4);
  const Ideal five(order, 5, 1, 0);
  const Workload problem{order, {prime, five}};
  Refinement answer = refine(order, problem.ideals);
  EXPECT_EQ(refinement_flaw(problem, answer), "");
  EXPECT_EQ(refinement_flaw({order, problem.ideals, 2}, answer), "the wrong order");
  std::swap(answer.base[0], answer.base[1]);
  EXPECT_EQ(refinement_flaw(problem, answer), "a wrong product");
  EXPECT_EQ(refinement_flaw(problem, {order, 1, problem.ideals, {{{0, 1}}, {{1, 1}}}, {1, 1}}),
            "not coprime");
}

}  // namespace
}  // namespace qrefine::optimized
