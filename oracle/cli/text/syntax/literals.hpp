#pragma once

#include <string_view>

#include "protocol/values.hpp"

namespace qrefine::oracle {

/// Removes the unsigned integer that starts `text`. Refuses one that may have lost digits.
Integer take_literal(std::string_view& text);

/// Whether `text` is one number as a program prints it, with an optional sign and no operator.
bool is_literal(std::string_view text);

/// Whether `text` is hexadecimal digits, with an optional sign, and colons between bytes.
bool is_hex_literal(std::string_view text);

/// Removes the unsigned hexadecimal integer that starts `text`, with or without `0x`.
Integer take_hex_literal(std::string_view& text);

}  // namespace qrefine::oracle
