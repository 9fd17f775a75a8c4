// Which contender runs on which workload, at which sizes: docs/performance.md.

#include <algorithm>
#include <array>
#include <cstdlib>
#include <random>
#include <utility>

#include "integers/trees/transform.hpp"
#include "qrefine/reference/refine.hpp"
#include "refine/contenders.hpp"

namespace qrefine::bench {
namespace {

/// A case of a property test: a small D that may have a conductor, and ideals with norms of up to
/// 60 bits that are products of a few from a pool. The reference engine supplies the lift.
optimized::Workload tiny_workload(std::size_t k, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const auto below = [&](long bound) { return static_cast<long>(random() % bound); };
  const long conductor = seed % 2 == 0 ? 1 : 1 + below(30);
  const long field = seed % 4 < 2 ? -3 - 4 * below(100) : 8 + 16 * below(100);
  optimized::Workload result{optimized::Order(conductor * conductor * field), {}};
  const optimized::Order& order = result.order;

  std::vector<optimized::Ideal> pool;
  while (pool.size() < 2 * k) {
    pool.push_back(generated_ideal(order, {{below(1000), 1}, {1 + below(1 << 20)}}));
    if (const auto whole = generated_ideal(order, {{below(1000), 1}});
        pool.size() % 2 == 0 && whole.a() < 1 << 20) {
      pool.back() = whole;
    }
  }
  const reference::Order plain_order(order.discriminant());
  std::vector<reference::Ideal> plain_ideals;
  while (result.ideals.size() < k) {
    optimized::Ideal ideal = pool[random() % pool.size()];
    for (long more = below(3); more > 0; --more) {
      ideal = product(order, ideal, pool[random() % pool.size()]);
    }
    if (const optimized::Integer size = norm(order, ideal); size != 1 && (size >> 60) == 0) {
      result.ideals.push_back(ideal);
      plain_ideals.emplace_back(plain_order, ideal.m(), ideal.a(), ideal.b());
    }
  }
  result.lift = index(refine(plain_order, plain_ideals).order, plain_order);
  return result;
}

void add_program(const std::string& contender, const std::string& workload, std::size_t size,
                 Contender run) {
  add_benchmark(contender, workload, size, std::move(run), nullptr,
                size > 100000 ? "/large" : "/once")
      ->UseManualTime()
      ->Iterations(1);
}

/// glibc hides AVX-512 from the programs that `run` starts.
Contender with_avx2_alone(Contender run) {
  return [run = std::move(run)](benchmark::State& state, const Problems& problems) {
    setenv("GLIBC_TUNABLES", "glibc.cpu.hwcaps=-AVX512F,-AVX512VL", 1);
    run(state, problems);
    unsetenv("GLIBC_TUNABLES");
  };
}

/// The product tree runs before and after, so that both sides of a ratio meet the same spells.
void add_whole_process(const std::string& name, std::size_t k) {
  add_benchmark("product_tree", name, k, product_tree_of_norms, nullptr, "/once");
  add_program("program", name, k, program_on_file("refine --threads 1"));
  add_program("program_json", name, k, program_on_file("refine --threads 1 --json"));
  add_program("program_default", name, k, program_on_file("refine", true));
  if (k == 100000 && is_supported(optimized::Kernel::wide)) {
    add_program("program_avx2", name, k, with_avx2_alone(program_on_file("refine --threads 1")));
    add_program("program_default_avx2", name, k, with_avx2_alone(program_on_file("refine", true)));
  }
  add_benchmark("product_tree", name, k, product_tree_of_norms, nullptr, "/once");
}

void add_checker(const std::string& name, std::size_t size) {
  add_program("eval", name, size, program_on_file("eval --threads 1"));
  add_program("check", name, size, program_checks);
}

void add_main_workload(const std::string& name) {
  for (const std::size_t k : {2, 3, 4, 5, 6, 7, 8, 10, 16, 33, 100, 330, 1000, 10000, 100000}) {
    add_benchmark("integers", name, k, integer_engine);
    if (k <= 10000) {
      add_benchmark("flint", name, k, flint_on_norms, nullptr, k > 1000 ? "/large" : "");
    }
    if (k == 10 || k == 100 || k >= 1000) {
      add_benchmark("ideals", name, k, ideal_engine(1));
      add_benchmark("batch_gcd", name, k, batch_gcd_of_norms);
    }
    if (k >= 1000) {
      add_benchmark("two_threads", name, k, ideal_engine(2))->UseRealTime();
    }
    if (k == 100 || k == 1000) {
      add_benchmark("reference", name, k, reference_engine, nullptr, "/once");
      for (const std::string function : {"ideal_scan", "norms_only"}) {
        add_benchmark("pari_" + function, name, k, pari_function(function), nullptr, "/once")
            ->UseManualTime();
      }
    }
    if (k >= 10000) {
      add_whole_process(name, k);
    }
    if (k == 10000) {
      add_checker(name, k);
    }
  }
}

bool add_refine_benchmarks() {
  for (const optimized::WorkloadShape& shape : optimized::workload_shapes()) {
    const std::string name(shape.name);
    if (name == "random" || name == "dense") {
      add_main_workload(name);
      continue;
    }
    const bool has_target = name == "conductor" || name == "powers";
    // The certificates of these take quadratic time.
    const bool stops_early = name == "huge_discriminant" || name == "many_conductors" ||
                             name == "few_huge" || name == "split_conductor";
    const std::size_t largest = stops_early ? 10000 : 100000;
    for (std::size_t size = has_target ? 10 : 1000; size <= largest; size *= 10) {
      add_benchmark("ideals", name, size, ideal_engine(1));
      if (name == "split_conductor" || name == "ratios") {
        add_benchmark("gmp_gcd", name, size, gcd_at_longest_input);
      }
    }
  }
  for (std::size_t k = 2; k <= 8; ++k) {
    const auto make = [k](std::uint64_t seed) { return tiny_workload(k, seed); };
    add_benchmark("ideals", "tiny", k, ideal_engine(1), make);
    add_benchmark("reference", "tiny", k, reference_engine, make);
  }
  add_checker("one_huge", 10000);
  add_checker("slow_conductor", 20000);
  add_checker("many_conductors", 1000);
  add_program("program", "random", 1000000, program_on_file("refine --threads 1"));
  add_checker("random", 1000000);
  return true;
}

[[maybe_unused]] const bool refine_benchmarks_added = add_refine_benchmarks();

}  // namespace
}  // namespace qrefine::bench
