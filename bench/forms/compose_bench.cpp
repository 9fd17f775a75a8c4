// Composition with reduction, beside PARI/GP. The method is in docs/performance.md.

#include <benchmark/benchmark.h>
#include <gmpxx.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "qrefine/optimized/form.hpp"
#include "qrefine/reference/error.hpp"
#include "qrefine/reference/form.hpp"

namespace qrefine::bench {
namespace {

using optimized::Form;
using optimized::Integer;

/// Pair i is made of the forms i and i + 1.
constexpr std::size_t form_pairs = 64;

/// Reduced forms of full size: successive Fibonacci powers of a form [2, 1, c] with random c.
std::vector<Form> generic_forms(int sign, unsigned bits) {
  gmp_randclass random(gmp_randinit_mt);
  random.seed(bits);
  const Integer c = random.get_z_bits(bits - 4) + (Integer(1) << (bits - 4));
  std::vector<Form> forms(2, Form{2, 1, -sign * c});
  while (forms.size() < 3 * form_pairs) {
    forms.push_back(compose(forms.back(), forms[forms.size() - 2]));
  }
  std::vector<Form> unrelated;
  for (std::size_t i = 0; i <= form_pairs; ++i) {
    unrelated.push_back(forms[form_pairs - 1 + 2 * i]);
  }
  return unrelated;
}

reference::Form literal_form(const Form& form) { return {form.a, form.b, form.c}; }

/// Each answer must be reduced, and properly equivalent to the reference engine's.
void verify_composites(benchmark::State& state, const std::vector<Form>& forms,
                       const std::vector<Form>& answers) {
  state.counters["problems"] = form_pairs;
  try {
    for (std::size_t i = 0; i < form_pairs; ++i) {
      const reference::Form answer = literal_form(answers[i]);
      if (!is_reduced(answer) ||
          !equivalence(answer, compose(literal_form(forms[i]), literal_form(forms[i + 1])))) {
        state.SkipWithError("wrong answer");
        return;
      }
    }
  } catch (const reference::Error& error) {
    state.SkipWithError(error.what());
  }
}

void compose_here(benchmark::State& state, int sign, unsigned bits) {
  const std::vector<Form> forms = generic_forms(sign, bits);
  std::vector<Form> answers(form_pairs);
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t i = 0; i < form_pairs; ++i) {
      answers[i] = compose(forms[i], forms[i + 1]);
    }
  }
  verify_composites(state, forms, answers);
}

void write_pari_call(std::ofstream out, const std::vector<Form>& forms, const std::string& method) {
  out << "forms = List();\n";
  for (const Form& form : forms) {
    out << "listput(forms, Qfb(" << form.a << ", " << form.b << ", " << form.c << "));\n";
  }
  out << "time_pairs(vector(#forms - 1, i, [forms[i], forms[i + 1]]), \"" << method << "\")\n";
}

void compose_in_pari(benchmark::State& state, int sign, unsigned bits, const std::string& method) {
  const std::vector<Form> forms = generic_forms(sign, bits);
  const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / ("qrefine-forms-" + std::to_string(getpid()));
  std::filesystem::create_directory(folder);
  write_pari_call(std::ofstream(folder / "in"), forms, method);
  const std::string command = "cd '" + folder.string() +
                              "' && gp -q -f -s 100M '" QREFINE_BENCH_DIR
                              "/forms/compose.gp' <in >out";
  std::vector<Form> answers(form_pairs);
  for ([[maybe_unused]] auto iteration : state) {
    const int status = std::system(command.c_str());
    std::ifstream output(folder / "out");
    double seconds = 0;
    output >> seconds;
    for (Form& answer : answers) {
      output >> answer.a >> answer.b >> answer.c;
    }
    if (status != 0 || !output) {
      state.SkipWithError("gp is missing, or gave no answers");
      break;
    }
    state.SetIterationTime(seconds);
  }
  std::filesystem::remove_all(folder);
  if (!state.error_occurred()) {
    verify_composites(state, forms, answers);
  }
}

bool add_compose_benchmarks() {
  for (const int sign : {-1, 1}) {
    for (const unsigned bits : {256, 1024, 4096}) {
      const std::string problem =
          (sign < 0 ? "/compose_definite/" : "/compose_indefinite/") + std::to_string(bits);
      benchmark::RegisterBenchmark(("qrefine" + problem).c_str(), compose_here, sign, bits)
          ->Unit(benchmark::kMicrosecond);
      for (const std::string method : {"qfbcomp", "qfbnucomp"}) {
        if (sign < 0 || method == "qfbcomp") {  // PARI's NUCOMP is for definite forms.
          const std::string name = std::string("pari_").append(method).append(problem);
          benchmark::RegisterBenchmark(name.c_str(), compose_in_pari, sign, bits, method)
              ->UseManualTime()
              ->Iterations(1)
              ->Unit(benchmark::kMicrosecond);
        }
      }
    }
  }
  return true;
}

[[maybe_unused]] const bool compose_benchmarks_added = add_compose_benchmarks();

}  // namespace
}  // namespace qrefine::bench
