#pragma once

#include <cstdint>

namespace qrefine::fuzz {

/// A small request has short lists and a low degree. The reference and the checker take about a
/// tenth as long on it as on a full one.
enum class Scale : std::uint8_t { small, full };

}  // namespace qrefine::fuzz
