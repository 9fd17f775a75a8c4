// Hermite and Smith forms with their transforms, of random matrices with entries up to 100.
// The name of each is contender/form/rows x columns.

#include <benchmark/benchmark.h>

#include <cstdio>
#include <random>
#include <string>

#include "integers/flint_integer.hpp"
#include "qrefine/optimized/normal_forms.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

namespace qrefine::optimized {
namespace {

IntegerRows random_rows(int height, int width) {
  std::mt19937 random(1996);
  IntegerRows rows(height, std::vector<Integer>(width));
  for (auto& row : rows) {
    for (Integer& entry : row) {
      entry = static_cast<long>(random() % 201) - 100;
    }
  }
  return rows;
}

void hermite_here(benchmark::State& state, const IntegerRows& rows) {
  for ([[maybe_unused]] const auto step : state) {
    benchmark::DoNotOptimize(hnf(rows));
  }
}

void smith_here(benchmark::State& state, const IntegerRows& rows) {
  for ([[maybe_unused]] const auto step : state) {
    benchmark::DoNotOptimize(snf(rows));
  }
}

/// FLINT works by rows, so it gets the reflection in the antidiagonal.
void hermite_in_flint(benchmark::State& state, const IntegerRows& rows) {
  const slong height = std::ssize(rows[0]);
  const slong width = std::ssize(rows);
  fmpz_mat_t input;
  fmpz_mat_t form;
  fmpz_mat_t transform;
  fmpz_mat_init(input, height, width);
  fmpz_mat_init(form, height, width);
  fmpz_mat_init(transform, height, height);
  const auto entry = [&](fmpz_mat_t matrix, slong k) {
    return fmpz_mat_entry(matrix, height - 1 - k % height, width - 1 - k / height);
  };
  for (slong k = 0; k < height * width; ++k) {
    fmpz_set_mpz(entry(input, k), raw(rows[k / height][k % height]));
  }
  for ([[maybe_unused]] const auto step : state) {
    fmpz_mat_hnf_transform(form, transform, input);
  }
  const IntegerRows ours = hnf(rows).matrix;
  for (slong k = 0; k < height * width; ++k) {
    if (from_flint(entry(form, k)) != ours[k / height][k % height]) {
      state.SkipWithError("the forms differ");
      break;
    }
  }
  fmpz_mat_clear(input);
  fmpz_mat_clear(form);
  fmpz_mat_clear(transform);
}

void smith_in_pari(benchmark::State& state, const IntegerRows& rows) {
  std::string entries;
  for (const auto& row : rows) {
    for (const Integer& entry : row) {
      entries += entry.get_str() + ",";
    }
    entries.back() = ';';
  }
  entries.pop_back();
  const std::string command = "echo 'a = [" + entries +
                              "]; gettime(); d = matsnf(a, 1)[3]; print(gettime(), \" \", "
                              "d[1, 1] % 2^30)' | gp -q -f -s 1G";
  const Integer largest = snf(rows).matrix[0][0];
  for ([[maybe_unused]] const auto step : state) {
    std::FILE* const output = popen(command.c_str(), "r");
    long milliseconds = 0;
    long residue = -1;
    if (output == nullptr || std::fscanf(output, "%ld %ld", &milliseconds, &residue) != 2 ||
        pclose(output) != 0 || residue != largest % (1 << 30)) {
      state.SkipWithError("gp is missing, or has another largest invariant");
      break;
    }
    state.SetIterationTime(static_cast<double>(milliseconds) / 1000);
  }
}

bool add_normal_form_benchmarks() {
  const auto add = [](const std::string& name, auto* run, int height, int width) {
    const std::string title = name + "/" + std::to_string(height) + "x" + std::to_string(width);
    return benchmark::RegisterBenchmark(title.c_str(), run, random_rows(height, width))
        ->Unit(benchmark::kMillisecond);
  };
  for (const auto& [height, width] : {std::pair(100, 100), {200, 200}, {3, 200}}) {
    add("qrefine/hnf", hermite_here, height, width);
    add("flint/hnf", hermite_in_flint, height, width);
    add("qrefine/snf", smith_here, height, width);
  }
  add("qrefine/hnf", hermite_here, 3, 1000);
  add("pari/snf", smith_in_pari, 100, 100)->UseManualTime()->Iterations(1);
  return true;
}

[[maybe_unused]] const bool normal_form_benchmarks_added = add_normal_form_benchmarks();

}  // namespace
}  // namespace qrefine::optimized
