#pragma once

// The limits on any text that is read. docs/limits.md states them to users.

#include <cstddef>

#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle::limits {

inline constexpr std::size_t inputs = 10'000'000;
inline constexpr std::size_t nesting = 200;
inline constexpr std::size_t line_bytes = std::size_t{1} << 30;
inline constexpr std::size_t json_values = 100'000'000;

inline void require_inputs(std::size_t count) {
  if (count > inputs) {
    throw Error("limit", "a list has more than 10^7 entries");
  }
}

}  // namespace qrefine::oracle::limits
