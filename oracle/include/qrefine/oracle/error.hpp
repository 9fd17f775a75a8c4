#pragma once

#include <stdexcept>
#include <string>

namespace qrefine::oracle {

/// Thrown for input that cannot be read, answered or judged.
class Error : public std::invalid_argument {
 public:
  /// `code` is a string literal: one of the error codes of the protocol, such as "syntax".
  Error(const char* code, const std::string& message)
      : std::invalid_argument(message), code_(code) {}

  const char* code() const noexcept { return code_; }

 private:
  const char* code_;
};

}  // namespace qrefine::oracle
