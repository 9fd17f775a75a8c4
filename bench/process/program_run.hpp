#pragma once

// Runs the program `qrefine` as a process of its own.

#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

namespace qrefine::bench {

class ScratchFile {
 public:
  explicit ScratchFile(const std::string& role)
      : path(std::filesystem::temp_directory_path() /
             ("qrefine-bench-" + role + "-" + std::to_string(getpid()))) {}
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile() {
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
  }

  std::string text() const {
    std::ostringstream content;
    content << std::ifstream(path).rdbuf();
    return std::move(content).str();
  }

  std::filesystem::path path;
};

struct ProgramRun {
  bool succeeded = false;
  double clock_seconds = 0;
  double cpu_seconds = 0;
  double resident = 0;
};

/// Watching the memory makes the time by the clock coarse.
ProgramRun run_program(const std::string& arguments, const ScratchFile& input,
                       const ScratchFile& output, bool watches_memory = false);

}  // namespace qrefine::bench
