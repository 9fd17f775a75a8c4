#pragma once

#include <string>
#include <string_view>

#include "json/json.hpp"
#include "text/lines.hpp"

namespace qrefine::oracle {

/// A file_source whose delays do not count as work.
ByteSource input_source(const std::string& path);

/// Writes to standard output, after clearing a progress line that is in the way. Throws on failure.
void write_output(std::string_view text);

/// The same for standard error, without a check.
void write_aside(std::string_view text);

/// Writes one line and flushes it.
void write_line(std::string_view line);

/// The same as write_line(dump(value)), without a second copy of a long list.
void write_json_line(const Json& value);

/// Throws if buffered output cannot be written.
void flush_output();

/// Shows a line of progress on standard error, if that is a terminal and the program has written
/// nothing for a while. Calls in quick succession are dropped.
void show_progress(std::string_view line);

/// From now on, the progress line counts the seconds of any work that reports nothing itself.
void show_working_time();

void clear_progress();

}  // namespace qrefine::oracle
