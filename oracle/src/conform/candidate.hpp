#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "conform/child.hpp"
#include "json/json.hpp"

namespace qrefine::oracle {

enum class Status { passed, failed, skipped, unjudged };

/// What became of one request.
struct Outcome {
  Status status = Status::passed;
  std::string reason = {};    ///< A fixed word, unless it passed.
  std::string detail = {};    ///< A sentence.
  std::string response = {};  ///< The start of what the command answered.
  std::string errors = {};    ///< The end of what it wrote to standard error meanwhile.
  bool broke_protocol = false;
};

/// The implementation under test: one process, which is replaced when it breaks the protocol.
class Candidate {
 public:
  Candidate(std::vector<std::string> command, Seconds timeout)
      : command_(std::move(command)), timeout_(timeout) {}

  /// Sends the request and judges the response. Throws Error if the command cannot be run.
  Outcome examine(const Json& request);

  /// Ends the process, so that the next request starts a fresh one.
  void dismiss();

  /// Whether any request has had a JSON object in response.
  bool has_answered() const { return has_answered_; }

  /// A shell command that sends the request to a fresh process, as examine() would.
  std::string replay(const Json& request) const;

 private:
  Outcome judge_reply(const Json& request, const Reply& reply);

  std::vector<std::string> command_;
  Seconds timeout_;
  std::optional<Child> child_;
  std::uint64_t sent_ = 0;  ///< To this process. It is the "id" of the last request.
  bool has_answered_ = false;
};

}  // namespace qrefine::oracle
