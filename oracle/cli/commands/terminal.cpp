#include "commands/terminal.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <mutex>
#include <system_error>
#include <thread>

#include "json/dump.hpp"

namespace qrefine::oracle {
namespace {

using ProgressClock = std::chrono::steady_clock;

bool is_regular_file(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
}

struct ProgressLine {
  void draw(std::string_view line) {
    std::fprintf(stderr, "\r%.*s\033[K", static_cast<int>(line.size()), line.data());
    is_shown = true;
  }

  std::mutex mutex;
  bool is_terminal = isatty(STDERR_FILENO) != 0;
  bool may_meet_output = !is_regular_file(STDOUT_FILENO);  ///< A pipe may end on the terminal too.
  bool is_shown = false;
  bool is_waiting = false;
  ProgressClock::time_point started = ProgressClock::now();  ///< At the last output or long wait.
  ProgressClock::time_point changed = started;               ///< The same, or by show_progress.
};

ProgressLine progress_line;

/// To wait for input, or for the reader of the output, is no work.
class WaitForStream {
 public:
  WaitForStream() {
    const std::lock_guard lock(progress_line.mutex);
    progress_line.is_waiting = true;
  }
  WaitForStream(const WaitForStream&) = delete;
  WaitForStream& operator=(const WaitForStream&) = delete;
  ~WaitForStream() {
    const std::lock_guard lock(progress_line.mutex);
    progress_line.is_waiting = false;
    if (const auto now = ProgressClock::now(); now - begun_ > std::chrono::milliseconds(250)) {
      progress_line.started = progress_line.changed = now;
    }
  }

 private:
  ProgressClock::time_point begun_ = ProgressClock::now();
};

[[noreturn]] void count_working_seconds() {
  for (constexpr std::chrono::seconds second(1);;) {
    std::this_thread::sleep_for(second);
    const std::lock_guard lock(progress_line.mutex);
    const auto now = ProgressClock::now();
    if (!progress_line.is_waiting && now - progress_line.changed >= 2 * second) {
      progress_line.draw("working: " + std::to_string((now - progress_line.started) / second) +
                         " s");
    }
  }
}

[[noreturn]] void report_failed_write() {
  throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

}  // namespace

ByteSource input_source(const std::string& path) {
  return [source = file_source(path)] {
    const WaitForStream wait;
    return source();
  };
}

void write_output(std::string_view text) {
  if (progress_line.may_meet_output) {
    clear_progress();
  }
  const WaitForStream wait;
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
    report_failed_write();
  }
}

void write_aside(std::string_view text) {
  clear_progress();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void write_line(std::string_view line) {
  write_output(line);
  write_output("\n");
  flush_output();
}

void write_json_line(const Json& value) {
  dump_in_parts(value, write_output);
  write_line("");
}

void flush_output() {
  const WaitForStream wait;
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    report_failed_write();
  }
}

void show_progress(std::string_view line) {
  const std::lock_guard lock(progress_line.mutex);
  const auto now = ProgressClock::now();
  if (progress_line.is_terminal && now - progress_line.changed > std::chrono::milliseconds(250)) {
    progress_line.draw(line);
    progress_line.changed = now;
  }
}

void show_working_time() {
  try {
    if (progress_line.is_terminal) {
      std::thread(count_working_seconds).detach();
    }
  } catch (const std::system_error&) {
    return;  // The work can go on without a thread to spare.
  }
}

void clear_progress() {
  const std::lock_guard lock(progress_line.mutex);
  if (progress_line.is_shown) {
    std::fputs("\r\033[K", stderr);
  }
  progress_line.is_shown = false;
  progress_line.started = progress_line.changed = ProgressClock::now();
}

}  // namespace qrefine::oracle
