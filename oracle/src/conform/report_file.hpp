#pragma once

// A file that is replaced whole, or not at all.

#include <string>
#include <vector>

namespace qrefine::oracle {

/// Throws Error if the file is one of the inputs, where "-" is standard input, and
/// std::system_error if it plainly cannot be written. It changes nothing.
void require_replaceable(const std::string& path, const std::vector<std::string>& inputs);

/// Writes a file beside it and renames that. A link is followed, and a device or a pipe is written
/// to. Throws std::system_error.
void replace_file(const std::string& path, const std::string& text);

}  // namespace qrefine::oracle
