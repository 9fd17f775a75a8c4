#pragma once

#include <cstddef>
#include <functional>

namespace qrefine::optimized {

/// Calls body(i) for every i < count, in any order, on at most `threads` threads; 0 means one for
/// each core. Each call should be worth a task: a tenth of a millisecond or more. If calls throw,
/// one of the exceptions is thrown on.
void for_each_in_parallel(std::size_t count, unsigned threads,
                          const std::function<void(std::size_t)>& body);

}  // namespace qrefine::optimized
