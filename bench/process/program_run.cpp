#include "process/program_run.hpp"

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <thread>

namespace qrefine::bench {
namespace {

/// The peak resident bytes of a running process. What wait4 reports includes its parent's.
double resident_peak_of(pid_t pid) {
  std::ifstream status("/proc/" + std::to_string(pid) + "/status");
  double kibibytes = 0;
  for (std::string word; status >> word && !(word == "VmHWM:" && status >> kibibytes);) {
  }
  return 1024 * kibibytes;
}

}  // namespace

ProgramRun run_program(const std::string& arguments, const ScratchFile& input,
                       const ScratchFile& output, bool watches_memory) {
  const std::string command = "exec '" QREFINE_PROGRAM "' " + arguments + " '" +
                              input.path.string() + "' >'" + output.path.string() + "'";
  std::filesystem::remove(output.path);
  const auto start = std::chrono::steady_clock::now();
  pid_t pid = 0;
  const std::array<const char*, 4> words{"sh", "-c", command.c_str(), nullptr};
  ProgramRun run;
  if (posix_spawnp(&pid, "sh", nullptr, nullptr, const_cast<char* const*>(words.data()), environ) !=
      0) {
    return run;
  }
  int status = -1;
  rusage usage{};
  while (wait4(pid, &status, watches_memory ? WNOHANG : 0, &usage) == 0) {
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
    run.resident = std::max(run.resident, resident_peak_of(pid));
  }
  run.succeeded = status == 0;
  run.clock_seconds =
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  for (const timeval time : {usage.ru_utime, usage.ru_stime}) {
    run.cpu_seconds += static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
  }
  return run;
}

}  // namespace qrefine::bench
