#pragma once

#include <functional>
#include <set>

#include "conform/finding.hpp"
#include "conform/report.hpp"
#include "service/cases.hpp"

namespace qrefine::oracle {

struct RunOptions {
  std::vector<std::string> command;
  Seconds timeout{10};        ///< For each response.
  Seconds shrink_effort{60};  ///< For each finding.
  bool keep_records = false;

  /// Gets the explanation of the first case of each operation that fails for each reason.
  std::function<void(const std::string&)> on_finding;
  std::function<void(const std::string&)> on_progress;
};

/// One run of `qrefine conform`.
class ConformanceRun {
 public:
  explicit ConformanceRun(RunOptions options)
      : options_(std::move(options)), candidate_(options_.command, options_.timeout) {}

  /// Tests a case whose request has an "op". Returns false if no further case is worth sending.
  bool test(const Case& item);

  Report finish();

 private:
  struct Pending {
    Finding finding;
    std::string operation;
    std::size_t record;
  };

  void explain_pending();

  RunOptions options_;
  Candidate candidate_;
  Report report_;
  std::map<std::string, unsigned> breaches_;  ///< Of the protocol, by operation.
  std::set<std::pair<std::string, std::string>> reasons_seen_;
  std::vector<Pending> pending_;
};

}  // namespace qrefine::oracle
