#pragma once

#include <sys/types.h>

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "conform/descriptor.hpp"

namespace qrefine::oracle {

/// A process that stands between this program and a command. It holds one end of a lifeline, and
/// when the other end closes, even because this program was killed, it kills all that the command
/// started. On Linux that includes processes that have left the command's process group.
class Supervisor {
 public:
  /// Starts the command on three new pipes. Throws Error if it cannot be run.
  explicit Supervisor(std::vector<std::string> command);
  Supervisor(const Supervisor&) = delete;
  Supervisor& operator=(const Supervisor&) = delete;
  ~Supervisor() { stop({}); }

  /// Lets the command run for `grace` with `input` closed, and returns when no process is left.
  /// The result is the command's wait status, if it ended by itself. Meanwhile `drain` is called
  /// with `output` or `errors` whenever it can be read, and must read from it or close it.
  std::optional<int> stop(std::chrono::milliseconds grace,
                          const std::function<void(Descriptor&)>& drain = {});

  // This program's ends of the command's standard streams. They never block.
  Descriptor input, output, errors;

 private:
  Descriptor lifeline_;
  pid_t pid_ = 0;
};

/// Makes SIGINT, SIGTERM and SIGHUP wait for the running Supervisor before they end this program.
void stop_supervisor_on_signals();

}  // namespace qrefine::oracle
