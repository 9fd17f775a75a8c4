#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <string_view>
#include <thread>

#include "optimized/runtime/tuning.hpp"
#include "qrefine/optimized/interruption.hpp"
#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {

/// The thresholds that `options` asks for.
const Tuning& tuning_of(const Options& options);

/// The thresholds, threads and progress callback of one call. Tasks write to disjoint places, so
/// the schedule never shows in a result.
class Run {
 public:
  /// One thread, the tuned thresholds, no progress.
  Run() = default;

  /// One thread and no progress, so that thresholds can stand for a run.
  Run(const Tuning& tuning) : tuning_(&tuning) {}

  /// Calls `work` with the run that `options` describes, for a problem of `bits` bits.
  static void start(const Options& options, std::size_t bits,
                    const std::function<void(const Run&)>& work);

  const Tuning& tuning() const { return *tuning_; }

  /// The same threads and thresholds, without progress.
  Run quiet() const {
    Run result = *this;
    result.progress_ = nullptr;
    return result;
  }

  /// Calls both, side by side if `bits`, the size of their data, makes that pay.
  template <class First, class Second>
  void both(std::size_t bits, const First& first, const Second& second) const {
    if (parallel_ && bits >= tuning_->parallel_bits) {
      fork(std::cref(first), std::cref(second));
    } else {
      first();
      second();
    }
  }

  /// Calls body(i) for begin ≤ i < end, whose data have `bits` bits together.
  template <class Body>
  void for_each(std::size_t begin, std::size_t end, std::size_t bits, const Body& body) const {
    if (parallel_ && bits >= tuning_->parallel_bits && end - begin > 1) {
      const std::size_t middle = begin + (end - begin) / 2;
      fork([&] { for_each(begin, middle, bits / 2, body); },
           [&] { for_each(middle, end, bits / 2, body); });
      return;
    }
    for (std::size_t i = begin; i < end; ++i) {
      body(i);
    }
  }

 private:
  friend class Stage;
  static void fork(const std::function<void()>& first, const std::function<void()>& second);

  const Tuning* tuning_ = &tuning_of({});
  bool parallel_ = false;
  const decltype(Options::progress)* progress_ = nullptr;
  std::thread::id caller_;
};

/// Counts the work of one stage for the progress callback. Any thread may advance it.
class Stage {
 public:
  /// Reports the fraction 0.
  Stage(const Run& run, std::string_view name, std::size_t total);

  void advance(std::size_t work) {
    Interruption::poll();
    if (run_.progress_ != nullptr) {
      count(work);
    }
  }

  /// Reports the fraction 1.
  void finish() const { report(1); }

 private:
  void count(std::size_t work);
  void report(double fraction) const;

  const Run& run_;
  std::string_view name_;
  std::size_t total_;
  std::atomic<std::size_t> done_ = 0;
  std::size_t reported_ = 0;
};

}  // namespace qrefine::optimized
