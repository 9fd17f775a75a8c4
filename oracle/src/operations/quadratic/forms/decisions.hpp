#pragma once

// Responses that say yes or no, with a witness for a yes unless it is too long to write.

#include <string_view>

#include "judging/expect.hpp"
#include "reference/quadratic/forms/decision.hpp"

namespace qrefine::oracle {

/// From either engine's Decision.
template <typename Decision, typename Write>
Json decision_response(const Decision& decision, std::string_view answer, std::string_view witness,
                       const Write& write) {
  Json response = Json::object().set(answer, Json::boolean(decision.holds));
  if (decision.witness) {
    response.set(witness, write(*decision.witness));
  }
  return response;
}

/// Judges a response that has no witness. Engines measure the length of one slightly differently,
/// so it may be left out a little below the limit.
template <typename Witness>
void expect_decision(const Field& response, std::string_view answer, std::string_view witness,
                     const reference::Decision<Witness>& truth) {
  expect_boolean(response, answer, truth.holds);
  if (truth.holds && truth.distance < reference::kLongestWrittenDistance - 1000) {
    require_witnesses(response, {witness});
  }
}

}  // namespace qrefine::oracle
