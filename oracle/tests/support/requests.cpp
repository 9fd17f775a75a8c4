#include "support/requests.hpp"

#include <gtest/gtest.h>

#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle::test {
namespace {

std::string code_of_response(const std::string& text) {
  const Json response = parse_json(text);
  const Json* error = response.find("error");
  return error == nullptr ? "" : error->find("code")->text();
}

}  // namespace

std::string agreed_answer(const std::string& request) {
  std::string response = answer(request, Engine::optimized);
  EXPECT_EQ(response, answer(request, Engine::reference)) << request;
  return response;
}

std::string error_code(const std::string& request) {
  std::string code = code_of_response(answer(request, Engine::optimized));
  EXPECT_EQ(code, code_of_response(answer(request, Engine::reference))) << request.substr(0, 200);
  return code;
}

std::string verdict_on(const std::string& request, const std::string& response) {
  const Verdict verdict = check(request, response);
  return verdict.accepted ? "accept" : verdict.reason;
}

}  // namespace qrefine::oracle::test
