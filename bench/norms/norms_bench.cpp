// Norm equations in relative extensions: both engines and PARI/GP, each from the two polynomials
// on. The method is in docs/performance.md.

#include <benchmark/benchmark.h>
#include <gmpxx.h>

#include <cstddef>
#include <cstdio>
#include <sstream>
#include <string>
#include <vector>

#include "reference/fields/norms/norm_equation.hpp"
#include "support/fieker_tables.hpp"

namespace qrefine::bench {
namespace {

namespace fast = optimized::fields;
namespace literal = reference::any_degree;

literal::Extension literal_extension(const fast::NormEquation& equation) {
  const literal::NumberField base(equation.base_polynomial);
  literal::RelativeElement polynomial;
  for (const fast::Element& coefficient : equation.polynomial) {
    polynomial.emplace_back(base, coefficient.coefficients, coefficient.denominator);
  }
  return {base, polynomial};
}

/// In the field of table A, the norm of an x whose absolute norm is a prime of `bits` bits. The
/// orbits are those of x and of its conjugate, and factoring costs next to nothing.
fast::FiekerRow prime_row(unsigned bits) {
  fast::FiekerRow row = fast::fieker_table('A')[0];
  const literal::Extension extension = literal_extension(row.equation);
  // Short integers: s = a − 9, and t = b − s.
  const literal::Element s = extension.absolute({{extension.base(), {-9, 1}}});
  const literal::Element t =
      extension.absolute({{extension.base(), {9, -1}}, constant(extension.base(), 1)});
  gmp_randclass random(gmp_randinit_mt);
  random.seed(bits);
  for (;;) {
    literal::Element x = constant(extension.field(), 0);
    for (const literal::Element& member : {constant(extension.field(), 1), s, t, s * t}) {
      const mpz_class coordinate = random.get_z_bits(bits / 4) - (mpz_class(1) << (bits / 4 - 1));
      x = x + mpq_class(coordinate) * member;
    }
    const mpz_class size = norm(x).get_num();
    if (mpz_sizeinbase(size.get_mpz_t(), 2) == bits &&
        mpz_probab_prime_p(size.get_mpz_t(), 20) != 0) {
      row.equation.n = {extension.relative_norm(x).numerator()};
      return {"prime", row.equation, 2};
    }
  }
}

void expect_orbits(benchmark::State& state, const fast::FiekerRow& row, std::size_t found) {
  state.counters["orbits"] = static_cast<double>(found);
  if (found != row.orbits) {
    state.SkipWithError("wrong answer");
  }
}

void norms_by_optimized(benchmark::State& state, const fast::FiekerRow& row) {
  std::size_t found = 0;
  for ([[maybe_unused]] auto iteration : state) {
    found = solve_in_order(row.equation).size();
  }
  expect_orbits(state, row, found);
}

void norms_by_reference(benchmark::State& state, const fast::FiekerRow& row) {
  std::size_t found = 0;
  for ([[maybe_unused]] auto iteration : state) {
    const literal::Extension extension = literal_extension(row.equation);
    const literal::Element n(extension.base(), row.equation.n.coefficients,
                             row.equation.n.denominator);
    found = solve_in_order(extension, maximal_order(extension.equation_order()), n).size();
  }
  expect_orbits(state, row, found);
}

std::string pari_text(const fast::Element& element) {
  std::ostringstream out;
  out << "Polrev([";
  for (const mpz_class& coefficient : element.coefficients) {
    out << coefficient << ",";
  }
  out << "0],y)/" << element.denominator;
  return out.str();
}

/// Through the adapter's function. PARI's own clock leaves out its start.
void norms_by_pari(benchmark::State& state, const fast::FiekerRow& row) {
  std::string script = "f=" + pari_text({row.equation.base_polynomial}) + ";g=Polrev([";
  for (const fast::Element& coefficient : row.equation.polynomial) {
    script += "Mod(" + pari_text(coefficient) + ",f),";
  }
  script += "0]);n=Mod(" + pari_text(row.equation.n) + ",f);k=0;t=getabstime();" +
            "until(getabstime()-t>200,k++;c=#relative_orbits(f,g,n,0));" +
            "printf(\"%.6f %d\",(getabstime()-t)/1000/k,c)";
  const std::string command = "cd '" QREFINE_BENCH_DIR "/../oracle/adapters/pari' && echo '" +
                              script +
                              "' | gp -q -f -s 500M -D nbthreads=1 protocol.gp relative_norms.gp";
  std::size_t found = 0;
  for ([[maybe_unused]] auto iteration : state) {
    double seconds = 0;
    FILE* output = popen(command.c_str(), "r");
    const bool is_read = output != nullptr && std::fscanf(output, "%lf %zu", &seconds, &found) == 2;
    if (output == nullptr || pclose(output) != 0 || !is_read) {
      state.SkipWithError("gp is missing, or gave no answer");
      return;
    }
    state.SetIterationTime(seconds);
  }
  expect_orbits(state, row, found);
}

void add_norm_row(const std::string& problem, const fast::FiekerRow& row, bool with_reference) {
  benchmark::RegisterBenchmark(("qrefine/" + problem).c_str(), norms_by_optimized, row)
      ->Unit(benchmark::kMillisecond);
  benchmark::RegisterBenchmark(("pari/" + problem).c_str(), norms_by_pari, row)
      ->UseManualTime()
      ->Iterations(1)
      ->Unit(benchmark::kMillisecond);
  if (with_reference) {
    benchmark::RegisterBenchmark(("reference/" + problem).c_str(), norms_by_reference, row)
        ->Unit(benchmark::kMillisecond);
  }
}

bool add_norm_benchmarks() {
  for (const unsigned bits : {8, 12, 16, 20, 24, 64, 256}) {
    add_norm_row("norm_size/" + std::to_string(bits), prime_row(bits), bits <= 24);
  }
  for (const char table : {'A', 'B', 'C', 'D'}) {
    for (const fast::FiekerRow& row : fast::fieker_table(table)) {
      if (table != 'A' || row.name == "A11") {
        add_norm_row("norm_table/" + row.name, row, row.name < "B3");
      }
    }
  }
  return true;
}

[[maybe_unused]] const bool norm_benchmarks_added = add_norm_benchmarks();

}  // namespace
}  // namespace qrefine::bench
