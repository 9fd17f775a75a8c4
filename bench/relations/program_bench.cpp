// The CPU time and the peak memory of the whole process, for the relations of sieved numbers.

#include <benchmark/benchmark.h>

#include <fstream>
#include <string>

#include "process/program_run.hpp"
#include "relations/sieved_numbers.hpp"

namespace qrefine::bench {
namespace {

enum class Asked { by_eval, by_eval_sparse, by_subcommand };

constexpr SieveRegion near_zero{.reach = 120, .first_b = 1, .prime_bound = 4000};
constexpr SieveRegion wider{.reach = 400, .first_b = 1, .prime_bound = 4000};
/// No norm here is small, so every relation needs hundreds of numbers.
constexpr SieveRegion far_from_zero{.reach = 10'000, .first_b = 5000, .prime_bound = 20'000};

void write_numbers(std::ostream&& out, const std::vector<SievedNumber>& numbers, Asked asked) {
  if (asked == Asked::by_subcommand) {
    for (const auto& [a, b] : numbers) {
      out << a << " - " << b << "*x\n";
    }
    return;
  }
  out << R"({"op":"relations","polynomial":[-1,-1,0,0,1],"sparse":)" << std::boolalpha
      << (asked == Asked::by_eval_sparse) << R"(,"elements":[)";
  for (const SievedNumber& number : numbers) {
    out << (&number == numbers.data() ? "[" : ",[") << number.a << ',' << -number.b << ",0,0,1]";
  }
  out << "]}\n";
}

void relations_by_process(benchmark::State& state, Asked asked, const SieveRegion& region,
                          std::size_t count) {
  const std::vector<SievedNumber> numbers = sieved_numbers(region, count);
  const ScratchFile input("input");
  const ScratchFile output("output");
  write_numbers(std::ofstream(input.path), numbers, asked);
  const std::string arguments =
      asked == Asked::by_subcommand ? "relations --polynomial 'x^4 - x - 1' --json" : "eval";
  for ([[maybe_unused]] auto iteration : state) {
    const ProgramRun run = run_program(arguments, input, output, true);
    const std::string response = output.text();
    if (const std::string flaw =
            run.succeeded ? flaw_in_relations(numbers, response) : "the program failed";
        !flaw.empty()) {
      state.SkipWithError(flaw.c_str());
      break;
    }
    state.SetIterationTime(run.cpu_seconds);
    state.counters["resident"] = run.resident;
    state.counters["output"] = static_cast<double>(response.size());
  }
}

bool add_process_benchmarks() {
  const auto add = [](const char* name, Asked asked, const SieveRegion& region, std::size_t count) {
    benchmark::RegisterBenchmark(name, &relations_by_process, asked, region, count)
        ->Unit(benchmark::kMillisecond)
        ->UseManualTime()
        ->Iterations(1);
  };
  add("sieved/eval/3000", Asked::by_eval, near_zero, 3000);
  add("sieved/eval/4000", Asked::by_eval, near_zero, 4000);
  add("sieved/relations/3000", Asked::by_subcommand, near_zero, 3000);
  add("sieved/sparse/10000", Asked::by_eval_sparse, wider, 10'000);
  add("sieved/sparse_far/10000/large", Asked::by_eval_sparse, far_from_zero, 10'000);
  return true;
}

[[maybe_unused]] const bool process_benchmarks_added = add_process_benchmarks();

}  // namespace
}  // namespace qrefine::bench
