#include "commands/terminal.hpp"

#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <mutex>
#include <system_error>

namespace qrefine::oracle {
namespace {

struct ProgressLine {
  std::mutex mutex;
  bool is_terminal = isatty(STDERR_FILENO) != 0;
  bool is_shown = false;
  std::chrono::steady_clock::time_point changed = std::chrono::steady_clock::now();
};

ProgressLine progress_line;

[[noreturn]] void report_failed_write() {
  throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
}

}  // namespace

void write_output(std::string_view text) {
  clear_progress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
    report_failed_write();
  }
}

void write_line(std::string_view line) {
  write_output(line);
  write_output("\n");
  flush_output();
}

void flush_output() {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    report_failed_write();
  }
}

void show_progress(std::string_view line) {
  const std::lock_guard lock(progress_line.mutex);
  const auto now = std::chrono::steady_clock::now();
  if (progress_line.is_terminal && now - progress_line.changed > std::chrono::milliseconds(250)) {
    std::fprintf(stderr, "\r%.*s\033[K", static_cast<int>(line.size()), line.data());
    progress_line.is_shown = true;
    progress_line.changed = now;
  }
}

void clear_progress() {
  const std::lock_guard lock(progress_line.mutex);
  if (progress_line.is_shown) {
    std::fputs("\r\033[K", stderr);
  }
  progress_line.is_shown = false;
  progress_line.changed = std::chrono::steady_clock::now();
}

}  // namespace qrefine::oracle
