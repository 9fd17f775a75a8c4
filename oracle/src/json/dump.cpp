#include "json/dump.hpp"

#include <simdjson.h>

#include <algorithm>

namespace qrefine::oracle {
namespace {

/// Text that is not UTF-8 is taken as Latin-1, so that the output is always valid JSON.
void append_json_string(std::string& out, const std::string& text) {
  const bool is_utf8 = simdjson::validate_utf8(text);
  constexpr std::string_view hex = "0123456789abcdef";
  out += '"';
  const auto is_plain = [](char letter) { return letter >= '+' && letter <= '9'; };
  const auto plain = std::find_if_not(text.begin(), text.end(), is_plain) - text.begin();
  out.append(text, 0, plain);
  for (const char letter : std::string_view(text).substr(plain)) {
    const auto byte = static_cast<unsigned char>(letter);
    if (letter == '"' || letter == '\\') {
      out += {'\\', letter};
    } else if (byte < 0x20 || byte == 0x7f || (byte > 0x7f && !is_utf8)) {
      out += {'\\', 'u', '0', '0', hex[byte / 16], hex[byte % 16]};
    } else {
      out += letter;
    }
  }
  out += '"';
}

/// If there is a `write`, it takes the text so far after each piece of a packed list.
void append_json(std::string& out, const Json& value, const TextWriter& write) {
  std::string_view separator;
  if (value.is_string()) {
    append_json_string(out, value.text());
  } else if (value.is_number()) {
    out += value.text();
  } else if (value.pieces() != nullptr) {
    out += '[';
    for (const std::string& piece : *value.pieces()) {
      out.append(std::exchange(separator, ",")).append(piece);
      if (write) {
        write(out);
        out.clear();
      }
    }
    out += ']';
  } else if (value.is_array()) {
    out += '[';
    for (const Json& item : value.items()) {
      out += std::exchange(separator, ",");
      append_json(out, item, write);
    }
    out += ']';
  } else if (value.is_object()) {
    out += '{';
    for (const auto& [key, member] : value.members()) {
      out += std::exchange(separator, ",");
      append_json_string(out, key);
      out += ':';
      append_json(out, member, write);
    }
    out += '}';
  } else if (value.is_boolean()) {
    out += value.truth() ? "true" : "false";
  } else {
    out += "null";
  }
}

}  // namespace

std::string dump(const Json& value) {
  std::string out;
  append_json(out, value, nullptr);
  return out;
}

void dump_in_parts(const Json& value, const TextWriter& write) {
  std::string out;
  append_json(out, value, write);
  write(out);
}

std::string excerpt(const Json& value) {
  std::string text = dump(value);
  std::size_t end = 200;
  if (text.size() <= end) {
    return text;
  }
  while ((static_cast<unsigned char>(text[end]) & 0xc0) == 0x80) {
    --end;  // Never cut a character in two.
  }
  return text.substr(0, end) + "...";
}

}  // namespace qrefine::oracle
