#pragma once

// What stands around the data in a respelt line: comments, prompts, labels and rules.

#include <string>
#include <string_view>

namespace qrefine::oracle {

/// Throws Misread if the `#` starts a spreadsheet's error, or may be a primorial.
std::string_view without_comment(std::string_view line);

/// A row of empty cells, a rule, a Markdown fence, or a line by which Excel or Julia announce data.
bool holds_nothing(std::string_view line);

/// Removes what a program prints before an input or a result. True for an input.
bool take_prompt(std::string_view& line);

/// Removes `name =` or `name :=` and returns the name; nothing if the line starts otherwise. Of
/// Sage's `K.<a> =` the name is `k.<a>`.
std::string_view take_label(std::string_view& line);

/// Removes `D =`, `Δ:`, `disc,` or the like.
bool take_discriminant_label(std::string_view& line);

/// Without Maple's colon, Mathematica's `// MatrixForm`, or what qrefine says about an ideal.
std::string_view without_closing_words(std::string_view text);

/// Trimmed, unquoted, and without separators or empty cells at its end.
std::string_view without_empty_cells(std::string_view line);

/// 2024-01-05 or 05-01-2024, which would pass for a difference.
bool is_date(std::string_view line);

}  // namespace qrefine::oracle
