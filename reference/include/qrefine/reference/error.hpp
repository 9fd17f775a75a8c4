#pragma once

#include <stdexcept>
#include <string>

namespace qrefine::reference {

/// Thrown when an argument breaks a precondition or passes a stated limit.
class Error : public std::invalid_argument {
 public:
  /// `code` is a string literal: one of the error codes of the protocol, such as "bad_ideal".
  Error(const char* code, const std::string& message);

  const char* code() const noexcept { return code_; }

 private:
  const char* code_;
};

}  // namespace qrefine::reference
