#include "conform/quoting.hpp"

#include <simdjson.h>

namespace qrefine::oracle {
namespace {

/// The length of the printable character that starts the bytes, or 0.
std::size_t printable_length(std::string_view bytes) {
  const auto first = static_cast<unsigned char>(bytes.front());
  if (first < 0x80) {
    return (first >= 0x20 && first != 0x7f) || first == '\n' || first == '\t' ? 1 : 0;
  }
  const std::string_view letter = bytes.substr(0, first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4);
  const bool is_control = letter < "\xc2\xa0";
  const bool is_barred_by_xml = letter == "\xef\xbf\xbe" || letter == "\xef\xbf\xbf";
  return simdjson::validate_utf8(letter) && !is_control && !is_barred_by_xml ? letter.size() : 0;
}

}  // namespace

std::string shell_word(std::string_view word) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+./:,@";
  if (!word.empty() && word.find_first_not_of(plain) == std::string_view::npos) {
    return std::string(word);
  }
  std::string quoted = "'";
  for (const char letter : word) {
    quoted += letter == '\'' ? std::string_view(R"('\'')") : std::string_view(&letter, 1);
  }
  return quoted + "'";
}

std::string shell_command(const std::vector<std::string>& words) {
  std::string command;
  for (const std::string& word : words) {
    command += (command.empty() ? "" : " ") + shell_word(word);
  }
  return command;
}

std::string printable(std::string_view bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text;
  while (!bytes.empty()) {
    if (const std::size_t length = printable_length(bytes); length > 0) {
      text += bytes.substr(0, length);
      bytes.remove_prefix(length);
    } else {
      const auto byte = static_cast<unsigned char>(bytes.front());
      text += {'\\', 'x', digits[byte / 16], digits[byte % 16]};
      bytes.remove_prefix(1);
    }
  }
  return text;
}

std::string labelled(std::string label, const std::string& text) {
  label.resize(10, ' ');
  std::string lines = "  " + label;
  for (const char letter : printable(text.substr(0, text.find_last_not_of('\n') + 1))) {
    lines += letter == '\n' ? '\n' + std::string(12, ' ') : std::string(1, letter);
  }
  return text.empty() ? "" : lines + '\n';
}

std::string xml_text(std::string_view bytes) {
  std::string text;
  for (const char letter : printable(bytes)) {
    if (std::string_view("<>&\"").find(letter) == std::string_view::npos) {
      text += letter;
    } else {
      text += "&#" + std::to_string(letter) + ";";
    }
  }
  return text;
}

}  // namespace qrefine::oracle
