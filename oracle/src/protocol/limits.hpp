#pragma once

// The limits that hold for every operation. docs/limits.md states them to users.

#include <cstddef>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle::limits {

inline constexpr std::size_t number_bits = std::size_t{1} << 24;
inline constexpr std::size_t inputs = 10'000'000;
inline constexpr std::size_t nesting = 200;
inline constexpr std::size_t line_bytes = std::size_t{1} << 30;
inline constexpr std::size_t json_values = 100'000'000;

/// A right answer can hold longer numbers than its request, and the checker has to read it.
inline constexpr std::size_t response_number_bits = 8 * number_bits;

inline void require_inputs(std::size_t count) {
  if (count > inputs) {
    throw Error("limit", "a list has more than 10^7 entries");
  }
}

}  // namespace qrefine::oracle::limits
