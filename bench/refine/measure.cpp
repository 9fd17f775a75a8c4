#include "refine/measure.hpp"

#include <malloc.h>
#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <new>
#include <stdexcept>

namespace qrefine::bench {
namespace {

/// Counts only inside peak_bytes, never during a timing.
struct HeapCount {
  bool active = false;
  std::ptrdiff_t held = 0;
  std::ptrdiff_t peak = 0;
} heap_count;

void* count_block(void* block, int sign) {
  if (heap_count.active) {
    heap_count.held += sign * static_cast<std::ptrdiff_t>(malloc_usable_size(block));
    heap_count.peak = std::max(heap_count.peak, heap_count.held);
  }
  return block;
}

/// Runs `work` on a painted stack, and returns how deep the paint is spoiled.
std::size_t stack_bytes(std::function<void()> work) {
  constexpr unsigned char paint = 0xa5;
  alignas(4096) static std::array<unsigned char, 1 << 21> stack;
  stack.fill(paint);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack.data(), stack.size());
  const auto start = [](void* function) -> void* {
    (*static_cast<std::function<void()>*>(function))();
    return nullptr;
  };
  pthread_t thread;
  if (pthread_create(&thread, &attributes, start, &work) != 0) {
    throw std::runtime_error("cannot start a thread");
  }
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  return stack.end() - std::ranges::find_if(stack, [](auto byte) { return byte != paint; });
}

/// Google Benchmark calls a function several times in a row, so the last problems are kept.
const Problems& problems_of(const std::string& name, std::size_t count,
                            const std::function<optimized::Workload(std::uint64_t)>& make) {
  static std::string kept_name;
  static Problems kept;
  if (name != kept_name) {
    kept.clear();
    for (std::size_t seed = 0; seed < count; ++seed) {
      kept.push_back(make(seed));
    }
    kept_name = name;
  }
  return kept;
}

}  // namespace

Registered add_benchmark(const std::string& contender, const std::string& workload,
                         std::size_t size, Contender run,
                         std::function<optimized::Workload(std::uint64_t)> make,
                         std::string suffix) {
  if (!make) {
    make = [=](std::uint64_t seed) { return optimized::make_workload(workload, size, seed); };
  }
  const std::string problem = workload + "/" + std::to_string(size);
  if (suffix.empty() && size > 10000) {
    suffix = "/large";
  }
  const std::string name = contender + "/" + problem + suffix;
  const std::size_t count = std::max<std::size_t>(1, 512 / size);
  return benchmark::RegisterBenchmark(name.c_str(),
                                      [=, run = std::move(run)](benchmark::State& state) {
                                        run(state, problems_of(problem, count, make));
                                        state.counters["problems"] = static_cast<double>(count);
                                      })
      ->MeasureProcessCPUTime()
      ->Unit(benchmark::kMillisecond);
}

std::size_t peak_bytes(const std::function<void()>& work) {
  mp_set_memory_functions([](std::size_t size) { return count_block(std::malloc(size), 1); },
                          [](void* block, std::size_t, std::size_t size) {
                            return count_block(std::realloc(count_block(block, -1), size), 1);
                          },
                          [](void* block, std::size_t) { std::free(count_block(block, -1)); });
  heap_count = {.active = true};
  const std::size_t stack = stack_bytes(work);
  heap_count.active = false;
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  return heap_count.peak + stack - stack_bytes([] {});
}

std::size_t peak_resident_bytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss * 1024;
}

}  // namespace qrefine::bench

// Never inlined: g++ would then take the pair for a mismatch of new and free.
[[gnu::noinline]] void* operator new(std::size_t size) {
  void* block = std::malloc(size);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  return qrefine::bench::count_block(block, 1);
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  std::free(qrefine::bench::count_block(block, -1));
}

[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
  operator delete(block);
}

[[gnu::noinline]] void* operator new(std::size_t size, std::align_val_t alignment) {
  void* block = std::aligned_alloc(static_cast<std::size_t>(alignment), size);
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  return qrefine::bench::count_block(block, 1);
}

void operator delete(void* block, std::align_val_t /*alignment*/) noexcept {
  operator delete(block);
}
