#pragma once

// The limits that hold for every operation. docs/limits.md states them to users.

#include <cstddef>

#include "json/limits.hpp"

namespace qrefine::oracle::limits {

inline constexpr std::size_t number_bits = std::size_t{1} << 24;

/// A right answer can hold longer numbers than its request, and the checker has to read it.
inline constexpr std::size_t response_number_bits = 8 * number_bits;

}  // namespace qrefine::oracle::limits
