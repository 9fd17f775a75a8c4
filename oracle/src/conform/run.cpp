#include "conform/run.hpp"

namespace qrefine::oracle {
namespace {

constexpr unsigned most_unanswered = 5;

// Only timeouts cost enough to be worth skipping cases.
constexpr unsigned most_timeouts_of_family = 2;
constexpr unsigned most_timeouts_in_a_row = 5;

/// Of one operation and reason. More than this means that the wording changes with the request.
constexpr std::size_t most_symptoms = 8;

}  // namespace

bool ConformanceRun::is_new_fault(const std::string& operation, const Outcome& outcome) {
  std::set<std::string>& seen = symptoms_[{operation, outcome.reason}];
  return seen.size() < most_symptoms && seen.insert(outcome.symptom).second;
}

void ConformanceRun::count_timeout(const std::string& name, unsigned most) {
  if (++timeouts_[name] == most) {
    report_.notes.push_back(name + " timed out " + std::to_string(most) +
                            " times, so its later cases were skipped");
  }
}

bool ConformanceRun::test(const Case& item) {
  const std::string& name = Field::request(item.request)["op"].string();
  const std::string family = item.tags.empty() ? "" : name + "/" + item.tags.front();
  Outcome outcome{Status::skipped, "dropped", "earlier cases of its kind timed out"};
  if (timeouts_[name] < most_timeouts_in_a_row && timeouts_[family] < most_timeouts_of_family) {
    outcome = candidate_.examine(item.request);
    if (outcome.reason != "timeout") {
      timeouts_[name] = 0;
    } else if (count_timeout(name, most_timeouts_in_a_row); !family.empty()) {
      count_timeout(family, most_timeouts_of_family);
    }
  }
  if (!outcome.assumes.empty()) {
    ++report_.assumptions[outcome.assumes];
  }

  OperationReport& operation = report_.operations[name];
  ++operation.tally[outcome.status];
  ++report_.total[outcome.status];
  const Finding finding{item.id, item.request, outcome};
  const bool is_finding = outcome.status == Status::failed || outcome.status == Status::unjudged;
  if (is_finding && is_new_fault(name, outcome)) {
    pending_.push_back({finding, name, operation.records.size()});
  }
  if (options_.keep_records) {
    operation.records.push_back({item.id, outcome.status, outcome.reason, outcome.detail,
                                 is_finding ? explain(finding, candidate_) : "", outcome.time});
  }
  options_.on_progress(std::to_string(report_.total.cases()) + " cases, " +
                       std::to_string(report_.total[Status::failed]) + " failed");

  const std::string count = std::to_string(most_unanswered);
  if (!candidate_.has_answered() && report_.total.cases() >= most_unanswered) {
    report_.notes.push_back("the run stopped, as none of the first " + count +
                            " requests got a JSON object in response");
    pending_.resize(1);  // They have one cause, whatever their operations.
    return false;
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
      finding = minimize(finding, candidate_, options_.restrictions, options_.shrink_effort,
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
  report_.ending = candidate_.bad_ending();
  return std::move(report_);
}

}  // namespace qrefine::oracle
