#pragma once

#include <stdexcept>
#include <string>

namespace qrefine::oracle {

/// Thrown by an operation's checker for a wrong response.
class Rejection : public std::runtime_error {
 public:
  /// `reason` is a string literal; `detail` names a witness.
  Rejection(const char* reason, const std::string& detail)
      : std::runtime_error(detail), reason_(reason) {}

  const char* reason() const noexcept { return reason_; }

 private:
  const char* reason_;
};

}  // namespace qrefine::oracle
