#pragma once

// Decimal text of integers. Short ones, of which a large problem has millions, need no temporaries.

#include <cstdint>
#include <string>
#include <string_view>

#include "protocol/field.hpp"

namespace qrefine::oracle {

void append_decimal(std::string& out, const Integer& value);
void append_decimal(std::string& out, std::uint64_t value);

/// Requires one or more digits, and nothing else.
Integer from_decimal(std::string_view digits);

}  // namespace qrefine::oracle
