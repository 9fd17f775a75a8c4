// Every family of every operation, through both engines and the checker.

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "optimized/runtime/tuning.hpp"
#include "protocol/values.hpp"
#include "service/answer.hpp"
#include "service/cases.hpp"
#include "service/judge.hpp"
#include "service/moves.hpp"
#include "service/registry.hpp"
#include "testing/environment.hpp"

namespace qrefine::oracle {
namespace {

class EveryOperation : public testing::TestWithParam<std::size_t> {
 protected:
  static const Operation& operation() { return operations()[GetParam()]; }

  static std::vector<Json> requests(unsigned bits, std::size_t rounds) {
    const CaseSequence sequence = CaseSequence::of(operation(), 1996, bits);
    std::vector<Json> taken;
    for (std::size_t i = 0; i < sequence.kinds().size() * rounds * qrefine::test::depth(); ++i) {
      taken.push_back(sequence.at(i).request);
    }
    return taken;
  }
};

void expect_accepted(const Json& request, const Json& response) {
  const Verdict verdict = judge(request, response);
  EXPECT_TRUE(verdict.accepted) << dump(request) << '\n'
                                << dump(response) << '\n'
                                << verdict.detail;
}

TEST_P(EveryOperation, EnginesAgreeAndTheCheckerAccepts) {
  Source source(1);
  for (const auto& [bits, rounds] : {std::pair(2U, 6U), {5, 6}, {16, 6}, {62, 2}, {300, 1}}) {
    for (const Json& request : requests(bits, rounds)) {
      ASSERT_EQ(&operation_of(request), &operation()) << dump(request);
      const Json literal = evaluate(request, Engine::reference);
      expect_accepted(request, literal);

      const optimized::Tuning tuning = optimized::lowered_tuning(source.word());
      optimized::Options lowered;
      lowered.tuning = &tuning;
      lowered.threads = source.between(1, 2);
      const Json fast = evaluate(request, Engine::optimized);
      ASSERT_EQ(dump(evaluate(request, Engine::optimized, lowered)), dump(fast)) << dump(request);
      if (operation().canonical) {
        ASSERT_EQ(dump(fast), dump(literal)) << dump(request);
      } else {
        expect_accepted(request, fast);
      }
    }
  }
}

/// The response with one truth value flipped, or one number raised by 1, in every way.
std::vector<Json> spoiled_responses(Json response, bool spares_zeros) {
  std::vector<Json> spoiled;
  for (auto& [key, value] : response.members()) {
    if (value.is_boolean()) {
      spoiled.emplace_back(response).set(key, Json::boolean(!value.truth()));
    }
  }
  for (Json* leaf : integer_leaves(response)) {
    const Json original = *leaf;
    if (spares_zeros && original.text() == "0") {
      continue;
    }
    *leaf = to_json(Integer(Field::response(original).integer() + 1));
    spoiled.push_back(response);
    *leaf = original;
  }
  return spoiled;
}

/// Whether a generator of a class group has had its m raised, which leaves it in its class.
bool has_rescaled_generator(const Json& response) {
  const Json* generators = response.find("generators");
  return generators != nullptr && std::ranges::any_of(generators->items(), [](const Json& ideal) {
           return ideal.items().front().text() != "1";
         });
}

TEST_P(EveryOperation, TheCheckerRejectsSpoiledAnswers) {
  // Where the answer is not unique, a change can lead to another right one.
  const std::set<std::string> with_choices = {"reduce",      "equivalent",    "principal",
                                              "class_group", "norm_equation", "hnf",
                                              "snf",         "relations",     "compose"};
  const bool has_one_answer =
      is_of_first_release(operation()) && !with_choices.contains(std::string(operation().name));
  int spoiled = 0;
  int rejected = 0;
  for (const Json& request : requests(6, 2)) {
    // Any basis of a lattice is right, and raising a 0 under a pivot 1 gives another.
    const std::vector<Json> responses =
        spoiled_responses(evaluate(request, Engine::optimized), operation().key == "polynomial");
    for (std::size_t i = 0; i < responses.size(); i += 1 + responses.size() / 16) {
      if (request.find("narrow") == nullptr && has_rescaled_generator(responses[i])) {
        expect_accepted(request, responses[i]);
        continue;
      }
      const bool accepted = judge(request, responses[i]).accepted;
      EXPECT_TRUE(!accepted || !has_one_answer) << dump(request) << dump(responses[i]);
      ++spoiled;
      rejected += accepted ? 0 : 1;
    }
  }
  EXPECT_GT(rejected, spoiled * 3 / 4);
}

INSTANTIATE_TEST_SUITE_P(Oracle, EveryOperation,
                         testing::Range(std::size_t{0}, operations().size()), [](const auto& test) {
                           const Operation& operation = operations()[test.param];
                           return std::string(operation.name) + (operation.key.empty() ? "" : "_") +
                                  std::string(operation.key);
                         });

}  // namespace
}  // namespace qrefine::oracle
