#include "service/judge.hpp"

#include "judging/expect.hpp"
#include "service/answer.hpp"
#include "service/registry.hpp"

namespace qrefine::oracle {
namespace {

/// Whether the error says that the request has no answer, and not just that we cannot give one.
bool is_mathematical(const Error& error) {
  const std::string_view code = error.code();
  return code != "syntax" && code != "unknown_op" && code != "limit" && code != "unsupported";
}

}  // namespace

Verdict judge(const Json& request, const Json& response, Witnesses witnesses) {
  const Json* refusal = response.find("error");
  Verdict verdict{true, "", ""};
  try {
    const Field fields = Field::request(request);
    operation_of(request).check(fields, Field::response(response));
  } catch (const MissingWitness& missing) {
    if (witnesses == Witnesses::required) {
      verdict = {false, missing.reason(), missing.what()};
    }
  } catch (const Rejection& rejection) {
    verdict = {false, rejection.reason(), rejection.what()};
  } catch (...) {
    const Error error = current_error();
    if (!is_mathematical(error)) {
      throw Error(error);
    }
    // A request can have several faults, so a refusal is right whichever one it names.
    return refusal != nullptr ? verdict
                              : Verdict{false, "not_refused",
                                        "the request has no answer: " + std::string(error.what())};
  }
  if (refusal != nullptr) {
    return {false, "refused", "the request is valid, but it got the error " + excerpt(*refusal)};
  }
  return verdict;
}

Json to_json(const Verdict& verdict) {
  Json result = Json::object({{"verdict", Json::string(verdict.accepted ? "accept" : "reject")}});
  if (!verdict.accepted) {
    result.set("reason", Json::string(verdict.reason));
    result.set("detail", Json::string(verdict.detail));
  }
  return result;
}

Json judge_line(std::string_view line, Witnesses witnesses) {
  Json pair;
  Json result;
  try {
    pair = parse_json(line);
    const Field fields = Field::request(pair);
    const Json& request = fields["request"].json();
    result = to_json(judge(request, fields["response"].json(), witnesses));
  } catch (...) {
    result = error_response(current_error());
  }
  echo_id(pair, result);
  return result;
}

Verdict check(std::string_view request, std::string_view response) {
  const Json question = parse_json(request);
  Json reply;
  try {
    reply = parse_json(response);
  } catch (const Error& error) {
    return {false, "malformed", error.what()};
  }
  return judge(question, reply);
}

}  // namespace qrefine::oracle
