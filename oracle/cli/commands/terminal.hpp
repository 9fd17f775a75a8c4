#pragma once

#include <string_view>

namespace qrefine::oracle {

/// Writes to standard output, after clearing the progress line. Throws if the write fails.
void write_output(std::string_view text);

/// Writes one line and flushes it.
void write_line(std::string_view line);

/// Throws if buffered output cannot be written.
void flush_output();

/// Shows a line of progress on standard error, if that is a terminal and the program has written
/// nothing for a while. Calls in quick succession are dropped.
void show_progress(std::string_view line);

void clear_progress();

}  // namespace qrefine::oracle
