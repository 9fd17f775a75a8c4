#pragma once

#include <functional>
#include <string>

#include "conform/candidate.hpp"
#include "drawing/restrictions.hpp"

namespace qrefine::oracle {

/// A request that failed or could not be judged.
struct Finding {
  std::string id;  ///< Of the case that it came from.
  Json request;
  Outcome outcome;
  std::string note = {};
};

/// The finding on the simplest request within the restrictions that fails for the same reason and
/// with the same symptom, and does so in a fresh process. It asks no new request after `effort`,
/// and calls `on_request` before each.
Finding minimize(Finding finding, Candidate& candidate, const Restrictions& restrictions,
                 Seconds effort, const std::function<void()>& on_request);

/// Some lines for a person: the reason, the request, both answers and how to replay it.
std::string explain(const Finding& finding, const Candidate& candidate);

}  // namespace qrefine::oracle
