#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "conform/supervisor.hpp"

namespace qrefine::oracle {

using Seconds = std::chrono::duration<double>;

/// A line from the command, or why none came.
struct Reply {
  std::string line;    ///< After a fault, what had arrived of it.
  std::string fault;   ///< Empty, "timeout", "crashed", "closed_pipe" or "flood".
  std::string detail;  ///< The fault in a sentence.
};

/// A running command that answers a line with a line. After a fault it has been stopped.
class Child {
 public:
  explicit Child(const std::vector<std::string>& command) : supervisor_(command) {}

  Reply ask(const std::string& line, Seconds timeout);

  /// Closes the command's input, and gives it a moment to end by itself. Returns how it ended, in a
  /// sentence, or nothing for the status 0.
  std::string dismiss();

  /// The end of what it has written to standard error since the last question began.
  const std::string& errors() const { return errors_; }

 private:
  void read_errors();
  std::optional<int> stop(std::chrono::milliseconds grace);
  Reply give_up(const char* fault, std::string detail, std::chrono::milliseconds grace);

  Supervisor supervisor_;
  std::string unread_;
  std::string errors_;
};

}  // namespace qrefine::oracle
