#include "conform/run.hpp"

namespace qrefine::oracle {
namespace {

/// Each breach of the protocol costs a restart, and perhaps the whole timeout.
constexpr unsigned most_breaches = 5;

}  // namespace

bool ConformanceRun::test(const Case& item) {
  const std::string& name = Field::request(item.request)["op"].string();
  unsigned& breaches = breaches_[name];
  const auto start = std::chrono::steady_clock::now();
  const Outcome outcome = breaches < most_breaches
                              ? candidate_.examine(item.request)
                              : Outcome{Status::skipped, "dropped", "the operation was dropped"};
  const Seconds time = std::chrono::steady_clock::now() - start;

  OperationReport& operation = report_.operations[name];
  ++operation.tally[outcome.status];
  ++report_.total[outcome.status];
  const Finding finding{item.id, item.request, outcome};
  const bool is_finding = outcome.status == Status::failed || outcome.status == Status::unjudged;
  if (is_finding && reasons_seen_.emplace(name, outcome.reason).second) {
    pending_.push_back({finding, name, operation.records.size()});
  }
  if (options_.keep_records) {
    operation.records.push_back({item.id, outcome.status, outcome.reason, outcome.detail,
                                 is_finding ? explain(finding, candidate_) : "", time});
  }
  options_.on_progress(std::to_string(report_.total.cases()) + " cases, " +
                       std::to_string(report_.total[Status::failed]) + " failed");

  const std::string count = std::to_string(most_breaches);
  if (!candidate_.has_answered() && report_.total.cases() >= most_breaches) {
    report_.notes.push_back("the run stopped, as none of the first " + count +
                            " requests got a JSON object in response");
    pending_.resize(1);  // They have one cause, whatever their operations.
    return false;
  }
  if (outcome.broke_protocol && ++breaches == most_breaches) {
    report_.notes.push_back(name + " broke the protocol " + count +
                            " times, so its later cases were skipped");
  }
  if (candidate_.has_answered()) {
    explain_pending();
  }
  return true;
}

void ConformanceRun::explain_pending() {
  for (Pending& pending : std::exchange(pending_, {})) {
    Finding& finding = pending.finding;
    // A command that has never answered would fail on every smaller request too.
    if (finding.outcome.status == Status::failed && candidate_.has_answered() &&
        options_.shrink_effort.count() > 0) {
      finding = minimize(finding, candidate_, options_.shrink_effort,
                         [&] { options_.on_progress("shrinking a failure"); });
    }
    const std::string explanation = explain(finding, candidate_);
    if (options_.keep_records) {
      report_.operations[pending.operation].records[pending.record].explanation = explanation;
    }
    options_.on_finding(explanation);
  }
}

Report ConformanceRun::finish() {
  explain_pending();
  candidate_.dismiss();
  return std::move(report_);
}

}  // namespace qrefine::oracle
