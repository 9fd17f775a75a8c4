#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace qrefine::oracle {

/// The word as a POSIX shell reads it back, in quotes if it needs them.
std::string shell_word(std::string_view word);
std::string shell_command(const std::vector<std::string>& words);

/// Any bytes as UTF-8 that is safe on a terminal and in XML. Line feeds and tabs stay; other
/// control characters and broken sequences are written as \xNN.
std::string printable(std::string_view bytes);

/// A label and its printable text, whose further lines are indented alike. Nothing for no text.
std::string labelled(std::string label, const std::string& text);

/// printable(bytes), for the content of an XML element or an attribute in double quotes.
std::string xml_text(std::string_view bytes);

}  // namespace qrefine::oracle
