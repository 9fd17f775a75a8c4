// Refinement in degree 4 and relations in degree 48. The method is in docs/performance.md.

#include <benchmark/benchmark.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "fields/problems.hpp"
#include "refine/measure.hpp"

namespace qrefine::bench {
namespace {

using fields::Ideal;
using optimized::Integer;

/// Google Benchmark calls a function several times in a row, so the last problem is kept.
const std::vector<Ideal>& kept_ideals(const std::string& workload, std::size_t count) {
  static std::string kept_workload;
  static std::vector<Ideal> kept;
  if (workload != kept_workload || count != kept.size()) {
    kept = quartic_ideals(workload, count);
    kept_workload = workload;
  }
  return kept;
}

void refine_ideals(benchmark::State& state, const std::string& workload, std::size_t count) {
  const std::vector<Ideal>& ideals = kept_ideals(workload, count);
  time_and_verify(
      state, 1, [&](std::size_t) { return refine(ideals[0].order(), ideals); },
      [&](std::size_t, const fields::Refinement& answer) { return flaw_in(ideals, answer); });
  state.counters["memory"] = static_cast<double>(peak_bytes([&] {
    const std::vector<Ideal> input(ideals.begin(), ideals.end());
    benchmark::DoNotOptimize(refine(input[0].order(), input));
  }));
}

void refine_norms(benchmark::State& state, const std::string& workload, std::size_t count) {
  std::vector<Integer> norms;
  for (const Ideal& ideal : kept_ideals(workload, count)) {
    norms.push_back(index(ideal));
  }
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(optimized::refine(norms));
  }
}

/// As JSON and PARI/GP both read it.
template <class Item, class Write>
std::string list_text(const std::vector<Item>& items, const Write& write) {
  std::string text;
  for (const Item& item : items) {
    text += (text.empty() ? "" : ",") + write(item);
  }
  return "[" + text + "]";
}

std::string row_text(const std::vector<Integer>& row) {
  return list_text(row, [](const Integer& n) { return n.get_str(); });
}

std::string element_text(fields::Element element) {
  element.coefficients.push_back(element.denominator);
  return row_text(element.coefficients);
}

double children_seconds() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

struct ProcessOutcome {
  std::string output;  ///< Empty if it failed.
  double seconds;
};

ProcessOutcome run_process(const std::string& command, const std::string& input) {
  const std::string file =
      std::filesystem::temp_directory_path() / ("qrefine-fields-" + std::to_string(getpid()));
  std::ofstream(file + ".in") << input << '\n';
  const double start = children_seconds();
  const int status = std::system((command + " <'" + file + ".in' >'" + file + ".out'").c_str());
  const double seconds = children_seconds() - start;
  std::ostringstream output;
  output << std::ifstream(file + ".out").rdbuf();
  std::filesystem::remove(file + ".in");
  std::filesystem::remove(file + ".out");
  return {status == 0 ? output.str() : "", seconds};
}

constexpr const char* pari_command = "gp -q -f -s 1G '" QREFINE_BENCH_DIR
                                     "/refine/refine.gp' '" QREFINE_BENCH_DIR "/fields/fields.gp'";

/// The CPU time of a process that reads Hermite bases, refines them and prints.
void whole_process(benchmark::State& state, const std::string& workload, bool is_pari) {
  const std::vector<Ideal>& ideals = kept_ideals(workload, 4000);
  const fields::Refinement answer = refine(ideals[0].order(), ideals);
  const std::string polynomial = row_text(answer.order.field().polynomial());
  const std::string bases = list_text(ideals, [&](const Ideal& ideal) {
    return list_text(ideal.basis(), [&](const fields::Element& element) {
      return is_pari ? row_text(element.coefficients) : element_text(element);
    });
  });
  std::string expected;
  if (is_pari) {
    for (const Ideal& ideal : answer.base) {
      expected += index(ideal).get_str() + "\n";
    }
  } else {
    expected = list_text(answer.totals, [](std::uint64_t n) { return std::to_string(n); }) + "}\n";
  }
  const std::string input =
      is_pari ? "print_base(" + polynomial + "," + bases + ")"
              : R"({"op":"refine","polynomial":)" + polynomial + R"(,"ideals":)" + bases + "}";
  for ([[maybe_unused]] auto iteration : state) {
    const ProcessOutcome outcome =
        run_process(is_pari ? pari_command : "'" QREFINE_PROGRAM "' eval", input);
    if (!outcome.output.ends_with(expected)) {
      state.SkipWithError("the process failed, or gave another base");
      break;
    }
    state.SetIterationTime(outcome.seconds);
  }
}

/// With the test that the polynomial is irreducible. The peer's benchmark confirms the answer.
void find_relations(benchmark::State& state, const std::string& workload) {
  const FieldNumbers problem = sixty_numbers(workload);
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(relations(fields::Field(problem.field.polynomial()), problem.numbers));
  }
}

void find_relations_in_pari(benchmark::State& state, const std::string& workload) {
  const FieldNumbers problem = sixty_numbers(workload);
  const std::string call =
      "time_relations(" + row_text(problem.field.polynomial()) + "," +
      list_text(problem.numbers, element_text) + "," +
      list_text(relations(problem.field, problem.numbers).relations, row_text) + ")";
  for ([[maybe_unused]] auto iteration : state) {
    double seconds = 0;
    if (!(std::istringstream(run_process(pari_command, call).output) >> seconds)) {
      state.SkipWithError("gp is missing, or found other relations");
      break;
    }
    state.SetIterationTime(seconds);
  }
}

template <class... Arguments>
auto add_named(const std::string& name, const Arguments&... arguments) {
  return benchmark::RegisterBenchmark(name.c_str(), arguments...)->Unit(benchmark::kMillisecond);
}

bool add_field_benchmarks() {
  for (const std::string workload : {"split", "elements", "singular"}) {
    for (const std::size_t count : {100, 1000, 4000, 10'000, 100'000}) {
      const std::string problem =
          workload + "/" + std::to_string(count) + (count > 10'000 ? "/large" : "");
      add_named("quartic/" + problem, &refine_ideals, workload, count)->MeasureProcessCPUTime();
      if (count != 4000) {
        continue;
      }
      add_named("quartic_norms/" + problem, &refine_norms, workload, count);
      if (workload != "singular") {  // PARI's ideals are those of the maximal order.
        add_named("quartic_program/" + problem, &whole_process, workload, false)->UseManualTime();
        add_named("quartic_pari/" + problem, &whole_process, workload, true)
            ->UseManualTime()
            ->Iterations(1);
      }
    }
  }
  for (const std::string workload : {"cyclotomic", "products", "radicals"}) {
    add_named("degree_48/" + workload, &find_relations, workload);
    add_named("degree_48_pari/" + workload, &find_relations_in_pari, workload)
        ->UseManualTime()
        ->Iterations(1);
  }
  return true;
}

[[maybe_unused]] const bool field_benchmarks_added = add_field_benchmarks();

}  // namespace
}  // namespace qrefine::bench
