#pragma once

#include <stdexcept>
#include <string>

namespace qrefine::oracle {

/// Thrown by an operation's checker for a wrong response.
class Rejection : public std::runtime_error {
 public:
  /// `reason` is a string literal; `detail` names a witness.
  /// `assumes` is a literal too: what the rejection rests on, such as "GRH".
  Rejection(const char* reason, const std::string& detail, const char* assumes = "")
      : std::runtime_error(detail), reason_(reason), assumes_(assumes) {}

  const char* reason() const noexcept { return reason_; }
  const char* assumes() const noexcept { return assumes_; }

 private:
  const char* reason_;
  const char* assumes_;
};

}  // namespace qrefine::oracle
