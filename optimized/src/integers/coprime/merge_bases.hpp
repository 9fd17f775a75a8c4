#pragma once

#include "integers/coprime/coprime_base.hpp"

namespace qrefine::optimized {

/// From the coarsest coprime bases of two lists of numbers, that of both together: the rows of the
/// first list, then those of the second. The time is near-linear for every input.
CoprimeBase merge_bases(CoprimeBase first, const CoprimeBase& second, const Run& run);

}  // namespace qrefine::optimized
