#include "refine/tuning.hpp"

namespace qrefine::optimized {

Tuning lowered_tuning(std::uint64_t bits) { return {.scan_count = 1 + bits % 4}; }

}  // namespace qrefine::optimized
