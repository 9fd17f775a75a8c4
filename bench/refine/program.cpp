// The whole process, with reading and writing.

#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <thread>

#include "qrefine/optimized/refine.hpp"
#include "refine/contenders.hpp"

namespace qrefine::bench {
namespace {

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

/// The peak resident bytes of a running process. What wait4 reports includes its parent's.
double resident_peak_of(pid_t pid) {
  std::ifstream status("/proc/" + std::to_string(pid) + "/status");
  double kibibytes = 0;
  for (std::string word; status >> word && !(word == "VmHWM:" && status >> kibibytes);) {
  }
  return 1024 * kibibytes;
}

/// Watching the memory makes the time by the clock coarse.
ProgramRun run_program(const std::string& arguments, const ScratchFile& input,
                       const ScratchFile& output, bool watches_memory = false) {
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
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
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

void write_problem(std::ostream& out, const optimized::Workload& problem) {
  out << "D = " << problem.order.discriminant() << '\n';
  for (const optimized::Ideal& ideal : problem.ideals) {
    out << '(' << ideal.m() << ", " << ideal.a() << ", " << ideal.b() << ")\n";
  }
}

void write_request(std::ostream& out, const optimized::Workload& problem) {
  out << R"({"op":"refine","D":)" << problem.order.discriminant() << R"(,"ideals":[)";
  for (const optimized::Ideal& ideal : problem.ideals) {
    out << (&ideal == problem.ideals.data() ? "[" : ",[") << ideal.m() << ',' << ideal.a() << ','
        << ideal.b() << ']';
  }
  out << "]}";
}

/// Whether the text has the numbers of the library's base, in their order.
bool shows_base(const std::string& text, const optimized::Workload& problem) {
  std::size_t place = 0;
  for (const auto& ideal : refine(problem.order, problem.ideals, {.threads = 0}).base) {
    for (const optimized::Integer* number : {&ideal.m(), &ideal.a(), &ideal.b()}) {
      place = text.find(number->get_str(), place);
    }
  }
  return place != std::string::npos;
}

/// Reports the best of a few runs, or a single one if the problem is huge.
bool time_program(benchmark::State& state, const std::string& arguments, bool by_the_clock,
                  const optimized::Workload& problem, const ScratchFile& input,
                  const ScratchFile& output) {
  const bool is_huge = problem.ideals.size() >= 1'000'000;
  for ([[maybe_unused]] auto iteration : state) {
    double best = 1e9;
    for (int left = is_huge ? 1 : 3; left > 0; --left) {
      const ProgramRun run = run_program(arguments, input, output, is_huge);
      if (!run.succeeded) {
        state.SkipWithError("the program failed, or rejected the answer");
        return false;
      }
      best = std::min(best, by_the_clock ? run.clock_seconds : run.cpu_seconds);
      state.counters["resident"] = run.resident;
    }
    state.SetIterationTime(best);
  }
  return true;
}

}  // namespace

Contender program_on_file(const std::string& arguments, bool by_the_clock) {
  return [=](benchmark::State& state, const Problems& problems) {
    const ScratchFile input("input");
    const ScratchFile output("output");
    {
      std::ofstream out(input.path);
      (arguments.starts_with("eval") ? write_request : write_problem)(out, problems.front());
    }
    if (time_program(state, arguments, by_the_clock, problems.front(), input, output) &&
        !shows_base(output.text(), problems.front())) {
      state.SkipWithError("the program and the library differ");
    }
  };
}

void program_checks(benchmark::State& state, const Problems& problems) {
  const ScratchFile input("input");
  const ScratchFile output("output");
  std::ostringstream request;
  write_request(request, problems.front());
  std::ofstream(input.path) << request.view();
  run_program("eval", input, output);
  const std::string response = output.text();
  std::ofstream(input.path) << R"({"request":)" << request.view() << R"(,"response":)"
                            << std::string_view(response).substr(0, response.find('\n')) << "}\n";
  time_program(state, "check", false, problems.front(), input, output);
}

}  // namespace qrefine::bench
