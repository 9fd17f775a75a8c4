// Class groups beside PARI/GP's quadclassunit. The method is in docs/performance.md.

#include <benchmark/benchmark.h>
#include <gmpxx.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "qrefine/optimized/class_group.hpp"
#include "qrefine/optimized/units.hpp"

namespace qrefine::bench {
namespace {

using optimized::Integer;
using Groups = std::vector<std::vector<Integer>>;

/// Random discriminants of that sign with that many digits, fundamental or not.
std::vector<Integer> random_discriminants(int sign, unsigned digits) {
  gmp_randclass random(gmp_randinit_mt);
  random.seed(digits);
  Integer least;
  mpz_ui_pow_ui(least.get_mpz_t(), 10, digits - 1);
  std::vector<Integer> discriminants;
  while (discriminants.size() < (digits > 20 ? 20U : 250U)) {
    const Integer d = sign * (least + random.get_z_range(9 * least));
    if (mpz_fdiv_ui(d.get_mpz_t(), 4) < 2 && mpz_perfect_square_p(d.get_mpz_t()) == 0) {
      discriminants.push_back(d);
    }
  }
  return discriminants;
}

Groups our_groups(const std::vector<Integer>& discriminants) {
  Groups groups;
  for (const Integer& d : discriminants) {
    groups.push_back(form_classes(optimized::Order(d), {.may_assume_grh = true}).invariants);
  }
  return groups;
}

void groups_here(benchmark::State& state, int sign, unsigned digits) {
  const std::vector<Integer> discriminants = random_discriminants(sign, digits);
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(our_groups(discriminants));
  }
  state.counters["problems"] = static_cast<double>(discriminants.size());
}

/// Fails unless PARI's groups are ours.
void groups_in_pari(benchmark::State& state, int sign, unsigned digits) {
  const std::vector<Integer> discriminants = random_discriminants(sign, digits);
  const std::filesystem::path answers =
      std::filesystem::temp_directory_path() / ("qrefine-classes-" + std::to_string(getpid()));
  std::string list;
  for (const Integer& d : discriminants) {
    list += (list.empty() ? "" : ",") + d.get_str();
  }
  const std::string command = "echo 'time_groups([" + list +
                              "])' | gp -q -f -s 200M '" QREFINE_BENCH_DIR
                              "/classes/classes.gp' >'" +
                              answers.string() + "'";
  Groups groups(discriminants.size());
  for ([[maybe_unused]] auto iteration : state) {
    const int status = std::system(command.c_str());
    std::ifstream output(answers);
    double seconds = 0;
    output >> seconds;
    for (std::vector<Integer>& group : groups) {
      for (Integer invariant; output >> invariant && invariant != 0;) {
        group.push_back(invariant);
      }
    }
    if (status != 0 || !output) {
      state.SkipWithError("gp is missing, or gave no answers");
      break;
    }
    state.SetIterationTime(seconds);
  }
  std::filesystem::remove(answers);
  state.counters["problems"] = static_cast<double>(discriminants.size());
  if (!state.error_occurred() && groups != our_groups(discriminants)) {
    state.SkipWithError("the answers differ");
  }
}

void written_unit(benchmark::State& state, const char* discriminant) {
  const optimized::Order order{Integer(discriminant)};
  optimized::Element unit;
  for ([[maybe_unused]] auto iteration : state) {
    unit = *fundamental_unit(order);
  }
  state.counters["bits"] = static_cast<double>(mpz_sizeinbase(unit.x.get_mpz_t(), 2));
  if (abs(unit.x * unit.x - order.discriminant() * unit.y * unit.y) != unit.z * unit.z) {
    state.SkipWithError("wrong answer");
  }
}

bool add_class_benchmarks() {
  for (const int sign : {-1, 1}) {
    for (const unsigned digits : {8, 12, 16, 20, 25, 30}) {
      if (sign > 0 && digits > 20) {
        continue;
      }
      const std::string problem =
          (sign < 0 ? "/class_group_imaginary/" : "/class_group_real/") + std::to_string(digits);
      benchmark::RegisterBenchmark(("qrefine" + problem).c_str(), groups_here, sign, digits)
          ->Unit(benchmark::kMillisecond);
      benchmark::RegisterBenchmark(("pari_quadclassunit" + problem).c_str(), groups_in_pari, sign,
                                   digits)
          ->UseManualTime()
          ->Iterations(1)
          ->Unit(benchmark::kMillisecond);
    }
  }
  benchmark::RegisterBenchmark("qrefine/unit_cattle/16", written_unit, "1641145693113696")
      ->Unit(benchmark::kMillisecond);
  benchmark::RegisterBenchmark("qrefine/unit_longest/16", written_unit, "1000000000000689")
      ->Unit(benchmark::kMillisecond);
  return true;
}

[[maybe_unused]] const bool class_benchmarks_added = add_class_benchmarks();

}  // namespace
}  // namespace qrefine::bench
