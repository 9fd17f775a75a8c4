// The whole process, with reading and writing.

#include <algorithm>
#include <fstream>
#include <sstream>

#include "process/program_run.hpp"
#include "qrefine/optimized/refine.hpp"
#include "refine/contenders.hpp"

namespace qrefine::bench {
namespace {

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
