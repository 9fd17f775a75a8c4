#pragma once

#include <string>
#include <string_view>

#include "text/lines.hpp"

namespace qrefine::oracle {

/// Passes on bytes as they are, unless the first ones show UTF-16 or UTF-32, which becomes UTF-8.
/// A broken code unit becomes U+FFFD.
ByteSource narrowed(ByteSource source);

/// Leaves valid UTF-8 alone, and converts anything else from Windows-1252.
void make_utf8(std::string& line);

/// Removes the first character from non-empty, valid UTF-8.
char32_t take_character(std::string_view& text);

}  // namespace qrefine::oracle
