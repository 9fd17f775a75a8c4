#pragma once

#include <benchmark/benchmark.h>

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "support/workloads.hpp"

namespace qrefine::bench {

using Problems = std::vector<optimized::Workload>;
using Contender = std::function<void(benchmark::State&, const Problems&)>;

/// The name of this type depends on the version of Google Benchmark.
using Registered =
    decltype(benchmark::RegisterBenchmark("", std::declval<void (*)(benchmark::State&)>()));

/// Registers the benchmark contender/workload/size. Small sizes get many problems, so that no
/// branch predictor learns them; `make` builds the one with a given seed. Sizes above 10,000 get
/// the suffix /large, unless another `suffix` is given: bench/reporting/main.py selects by it.
Registered add_benchmark(const std::string& contender, const std::string& workload,
                         std::size_t size, Contender run,
                         std::function<optimized::Workload(std::uint64_t)> make = nullptr,
                         std::string suffix = "");

/// The peak of the heap that `work` holds on one thread, plus that of its stack, where GMP and the
/// scan keep the temporaries of small problems.
std::size_t peak_bytes(const std::function<void()>& work);

/// The largest resident size of this process so far.
std::size_t peak_resident_bytes();

/// Times solve(i) on each of `count` problems, and then passes the answers to flaw(i, answer). The
/// time includes freeing the answers of the iteration before.
template <class Solve, class Flaw>
void time_and_verify(benchmark::State& state, std::size_t count, const Solve& solve,
                     const Flaw& flaw) {
  std::vector<decltype(solve(0))> answers;
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t i = 0; i < count; ++i) {
      if (i < answers.size()) {
        answers[i] = solve(i);
      } else {
        answers.push_back(solve(i));
      }
    }
  }
  state.counters["resident"] = static_cast<double>(peak_resident_bytes());
  for (std::size_t i = 0; i < count; ++i) {
    if (const std::string found = flaw(i, answers[i]); !found.empty()) {
      state.SkipWithError(("wrong answer: " + found).c_str());
      return;
    }
  }
}

}  // namespace qrefine::bench
