// Refinement and relations above degree 2. The method is in docs/performance.md.

#include <benchmark/benchmark.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <tuple>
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

void time_process(benchmark::State& state, const std::string& command, const std::string& input,
                  const std::string& end_of_output) {
  for ([[maybe_unused]] auto iteration : state) {
    const ProcessOutcome outcome = run_process(command, input);
    if (!outcome.output.ends_with(end_of_output)) {
      state.SkipWithError("the process failed, or gave another base");
      break;
    }
    state.SetIterationTime(outcome.seconds);
  }
}

std::string refine_request(const std::string& polynomial, const std::string& ideals) {
  return R"({"op":"refine","polynomial":)" + polynomial + R"(,"ideals":)" + ideals + "}";
}

std::string end_of_response(const fields::Refinement& answer) {
  return list_text(answer.totals, [](std::uint64_t n) { return std::to_string(n); }) + "}\n";
}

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
  if (!is_pari) {
    time_process(state, "'" QREFINE_PROGRAM "' eval", refine_request(polynomial, bases),
                 end_of_response(answer));
    return;
  }
  std::string indices;
  for (const Ideal& ideal : answer.base) {
    indices += index(ideal).get_str() + "\n";
  }
  time_process(state, pari_command, "print_base(" + polynomial + "," + bases + ")", indices);
}

std::vector<Ideal> principal_ideals(const fields::Order& order,
                                    const std::vector<fields::Element>& generators) {
  std::vector<Ideal> ideals;
  ideals.reserve(generators.size());
  for (const fields::Element& generator : generators) {
    ideals.emplace_back(order, std::vector{generator});
  }
  return ideals;
}

/// From the polynomial on.
void refine_deep(benchmark::State& state, const std::string& shape, std::size_t k) {
  const DeepProblem problem = deep_problem(shape, k);
  std::vector<Ideal> ideals;
  const auto solve = [&](std::size_t) {
    const fields::Field field(problem.polynomial);
    const auto order =
        problem.order.empty() ? fields::Order(field) : fields::Order(field, problem.order);
    ideals = principal_ideals(order, problem.generators);
    return refine(order, ideals);
  };
  time_and_verify(state, 1, solve, [&](std::size_t, const fields::Refinement& answer) {
    return flaw_in(ideals, answer);
  });
}

/// The call prints the seconds that count.
void report_pari_seconds(benchmark::State& state, const std::string& call) {
  for ([[maybe_unused]] auto iteration : state) {
    double seconds = 0;
    if (!(std::istringstream(run_process(pari_command, call).output) >> seconds)) {
      state.SkipWithError("gp is missing, or has another answer");
      break;
    }
    state.SetIterationTime(seconds);
  }
}

/// The whole process, which reads generators and prints Hermite bases; or their norms in PARI/GP.
void refine_products(benchmark::State& state, std::size_t n, long scale, std::size_t count,
                     bool is_pari) {
  const FieldNumbers problem = small_products(n, scale, count);
  const std::vector<Ideal> ideals = principal_ideals(fields::Order(problem.field), problem.numbers);
  const std::string polynomial = row_text(problem.field.polynomial());
  if (is_pari) {
    Integer total;
    for (const Ideal& ideal : ideals) {
      total += index(ideal);
    }
    report_pari_seconds(state, "time_norms(" + polynomial + "," +
                                   list_text(problem.numbers, element_text) + "," +
                                   total.get_str() + ")");
    return;
  }
  const fields::Refinement answer = refine(ideals[0].order(), ideals);
  if (const std::string flaw = flaw_in(ideals, answer); !flaw.empty()) {
    state.SkipWithError(("wrong answer: " + flaw).c_str());
    return;
  }
  const std::string lists = list_text(problem.numbers, [](const fields::Element& number) {
    return "[" + element_text(number) + "]";
  });
  time_process(state, "'" QREFINE_PROGRAM "' eval --threads 1", refine_request(polynomial, lists),
               end_of_response(answer));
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
  report_pari_seconds(state, call);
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
  for (const std::string shape : {"cubic", "octic", "close_roots", "small_order"}) {
    for (const std::size_t k : {3000, 30'000}) {
      add_named("deep/" + shape + "/" + std::to_string(k), &refine_deep, shape, k);
    }
  }
  for (const auto& [n, scale, count] : {std::tuple{16, 10, 1000}, {32, 6, 100}, {64, 1, 200}}) {
    for (const bool is_pari : {false, true}) {
      add_named((is_pari ? "products_pari/" : "products/") + std::to_string(n), &refine_products, n,
                scale, count, is_pari)
          ->UseManualTime()
          ->Iterations(1);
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
