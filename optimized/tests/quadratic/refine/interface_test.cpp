// Known answers, empty problems, progress, and calls from several threads.

#include <gtest/gtest.h>

#include <array>
#include <future>
#include <thread>

#include "optimized/runtime/tuning.hpp"
#include "quadratic/refine/plain_refine.hpp"
#include "support/certificate.hpp"

namespace qrefine::optimized {
namespace {

std::string refined_triples(long discriminant, const std::vector<std::array<long, 3>>& triples) {
  const Order order(discriminant);
  std::vector<Ideal> ideals;
  ideals.reserve(triples.size());
  for (const auto& [m, a, b] : triples) {
    ideals.emplace_back(order, m, a, b);
  }
  std::string answer = describe(refine(order, ideals));
  for (int draw = 0; draw < 32; ++draw) {
    const Tuning tuning = lowered_tuning(draw);
    EXPECT_EQ(describe(refine(order, ideals, {.threads = 2, .tuning = &tuning})), answer);
  }
  return answer;
}

TEST(RefineInterface, KnownAnswersForIdeals) {
  EXPECT_EQ(refined_triples(-36, {{3, 1, 0}, {1, 9, 0}}),
            "lift 3 D -4 (3,1,0) | 0^1 | 0^1 | totals 2");
  EXPECT_EQ(refined_triples(-4, {{30, 1, 0}, {1, 5, 4}}),
            "lift 1 D -4 (1,5,4) (6,5,6) | 0^1 1^1 | 0^1 | totals 2 1");
  EXPECT_EQ(refined_triples(-144, {{1, 4, 0}, {1, 3, 0}, {1, 6, 0}}),
            "lift 6 D -4 (2,1,0) (3,1,0) | 0^1 | 1^1 | 0^1 1^1 | totals 2 2");
  EXPECT_EQ(refined_triples(-20, {}), "lift 1 D -20 | totals");
  EXPECT_EQ(refined_triples(-20, {{1, 1, 0}, {1, 1, 0}}), "lift 1 D -20 | | | totals");
}

TEST(RefineInterface, KnownAnswersForIntegers) {
  EXPECT_EQ(describe(refine({4, 30, 14, 49})),
            "base 2 7 15 | 0^2 | 0^1 2^1 | 0^1 1^1 | 1^2 | totals 4 3 1");
  EXPECT_EQ(describe(refine({-1200, 20})), "base 3 20 | 0^1 1^2 | 1^1 | totals 1 3");
  EXPECT_EQ(describe(refine({1, -1, 1})), "base | | | | totals");
  EXPECT_EQ(describe(refine(std::vector<Integer>())), "base | totals");
  EXPECT_EQ(refine(std::vector<Integer>(100, -1)).exponents, std::vector<Exponents>(100));
  EXPECT_THROW(refine({5, 0, 7}), Error);
}

TEST(RefineInterface, ProgressAscendsInEachStageOnTheCallersThread) {
  const Workload problem = make_workload("dense", 1500);
  std::vector<std::string> stages;
  double last = 1;
  int calls = 0;
  const auto progress = [&, caller = std::this_thread::get_id()](std::string_view stage,
                                                                 double fraction) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    if (stages.empty() || stages.back() != stage) {
      EXPECT_EQ(std::exchange(last, 0), 1);
      stages.emplace_back(stage);
    }
    EXPECT_GE(fraction, std::exchange(last, fraction));
    EXPECT_LE(fraction, 1);
    ++calls;
  };
  refine(problem.order, problem.ideals, {.threads = 0, .progress = progress});
  EXPECT_EQ(last, 1);
  EXPECT_GT(calls, 2 * stages.size());
  EXPECT_EQ(stages.back(), "base");
}

TEST(RefineInterface, AnExceptionFromTheProgressCallbackCancelsTheRun) {
  const Workload problem = make_workload("dense", 40);
  Tuning tuning;
  tuning.parallel_bits = tuning.progress_bits = tuning.leaf_bits = 0;
  int cancelled = 0;
  for (int limit = 0; limit < 200; limit += 3) {
    const Options options{.threads = 2,
                          .progress =
                              [calls = 0, limit](std::string_view, double) mutable {
                                if (calls++ == limit) {
                                  throw std::runtime_error("cancelled");
                                }
                              },
                          .tuning = &tuning};
    try {
      EXPECT_EQ(refinement_flaw(problem, refine(problem.order, problem.ideals, options)), "");
    } catch (const std::runtime_error&) {
      ++cancelled;
    }
  }
  EXPECT_GE(cancelled, 2);
}

TEST(RefineInterface, CallsFromSeveralThreadsAreIndependent) {
  std::vector<std::future<std::string>> flaws;
  for (unsigned threads = 0; threads < 4; ++threads) {
    flaws.push_back(std::async(std::launch::async, [threads] {
      const Workload problem = make_workload("conductor", 300, threads);
      return refinement_flaw(problem, refine(problem.order, problem.ideals, {.threads = threads}));
    }));
  }
  for (auto& flaw : flaws) {
    EXPECT_EQ(flaw.get(), "");
  }
}

}  // namespace
}  // namespace qrefine::optimized
