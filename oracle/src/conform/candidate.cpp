#include "conform/candidate.hpp"

#include "conform/quoting.hpp"
#include "service/judge.hpp"

namespace qrefine::oracle {
namespace {

constexpr std::size_t kept_response_bytes = 2000;

std::string numbered_line(Json request, std::uint64_t id) {
  return dump(request.set("id", Json::count(id)));
}

Outcome breach(std::string reason, std::string detail) {
  return {Status::failed, std::move(reason), std::move(detail), "", "", true};
}

bool says_unsupported(const Json& response) {
  const Json* error = response.find("error");
  const Json* code = error == nullptr ? nullptr : error->find("code");
  return code != nullptr && *code == Json::string("unsupported");
}

}  // namespace

Outcome Candidate::examine(const Json& request) {
  if (!child_) {
    child_.emplace(command_);
    sent_ = 0;
  }
  const Reply reply = child_->ask(numbered_line(request, ++sent_), timeout_);
  Outcome outcome = judge_reply(request, reply);
  outcome.response = reply.line.substr(0, kept_response_bytes) +
                     (reply.line.size() > kept_response_bytes ? "..." : "");
  outcome.errors = child_->errors();
  if (outcome.broke_protocol) {
    child_.reset();  // Its later lines could not be matched with their requests.
  }
  return outcome;
}

Outcome Candidate::judge_reply(const Json& request, const Reply& reply) {
  if (!reply.fault.empty()) {
    return breach(reply.fault, reply.detail);
  }
  Json response;
  try {
    response = parse_json(reply.line);
  } catch (const Error& error) {
    return breach("not_json", error.what());
  }
  if (!response.is_object()) {
    return breach("not_json", "the line is not a JSON object");
  }
  has_answered_ = true;

  const Json* id = response.find("id");
  const std::string sent = std::to_string(sent_);
  if (id != nullptr && *id != Json::number(sent) && *id != Json::string(sent)) {
    return breach("wrong_id", "request " + sent + " got a response with the id " + excerpt(*id));
  }
  if (says_unsupported(response)) {
    return {Status::skipped, "unsupported", "the command does not support this request"};
  }
  try {
    const Verdict verdict = judge(request, response);
    return {verdict.accepted ? Status::passed : Status::failed, verdict.reason, verdict.detail};
  } catch (const Error& error) {
    return {Status::unjudged, error.code(), error.what()};
  }
}

void Candidate::dismiss() {
  if (child_) {
    child_->dismiss();
    child_.reset();
  }
}

std::string Candidate::replay(const Json& request) const {
  return R"(printf '%s\n' )" + shell_word(numbered_line(request, 1)) + " | " +
         shell_command(command_);
}

}  // namespace qrefine::oracle
