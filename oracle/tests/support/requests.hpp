#pragma once

#include <string>

#include "json/json.hpp"

namespace qrefine::oracle::test {

/// Both engines' answer to the request. It fails the running test if they differ.
std::string agreed_answer(const std::string& request);

/// The code of the error that both engines give, or "" if they answer.
std::string error_code(const std::string& request);

/// "accept", or the reason for the rejection.
std::string verdict_on(const std::string& request, const std::string& response);

}  // namespace qrefine::oracle::test
