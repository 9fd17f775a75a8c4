// simdjson's on-demand reader hands out a number's raw token, so long integers stay exact. It
// validates only what is visited; this file visits everything.

#include <simdjson.h>

#include <algorithm>

#include "json/json.hpp"
#include "json/limits.hpp"

namespace qrefine::oracle {
namespace {

namespace ondemand = simdjson::ondemand;

[[noreturn]] void refuse_json(const std::string& cause) {
  throw Error("syntax", "not valid JSON: " + cause);
}

/// Whether the token follows the number grammar of RFC 8259.
bool is_number_token(std::string_view token) {
  const auto skip_one_of = [&](std::string_view letters) {
    const bool found = !token.empty() && letters.find(token.front()) != std::string_view::npos;
    token.remove_prefix(found ? 1 : 0);
    return found;
  };
  const auto skip_digits = [&] {
    const std::size_t length = std::min(token.find_first_not_of("0123456789"), token.size());
    token.remove_prefix(length);
    return length > 0;
  };
  skip_one_of("-");
  if (!skip_one_of("0") && !skip_digits()) {
    return false;
  }
  if (skip_one_of(".") && !skip_digits()) {
    return false;
  }
  if (skip_one_of("eE")) {
    skip_one_of("+-");
    return skip_digits() && token.empty();
  }
  return token.empty();
}

class JsonReader {
 public:
  /// A short text cannot hold too long a list, which saves counting its items beforehand.
  explicit JsonReader(std::size_t length) : counts_first_(length > 2 * limits::inputs) {}

  Json read(ondemand::value value, std::size_t depth) {
    if (++values_ > limits::json_values) {
      throw Error("limit", "more than 10^8 values in one line");
    }
    const ondemand::json_type type = value.type();
    if (type == ondemand::json_type::string) {
      return Json::string(std::string(value.get_string().value()));
    }
    if (type != ondemand::json_type::array && type != ondemand::json_type::object) {
      return read_atom(value.raw_json_token());
    }
    return type == ondemand::json_type::array ? read_array(value.get_array(), depth + 1)
                                              : read_object(value.get_object(), depth + 1);
  }

 private:
  static Json read_atom(std::string_view token) {
    token = token.substr(0, token.find_last_not_of(" \t\r\n") + 1);
    if (token == "null") {
      return {};
    }
    if (token == "true" || token == "false") {
      return Json::boolean(token == "true");
    }
    if (!is_number_token(token)) {
      refuse_json(excerpt(Json::string(std::string(token))) + " is no JSON value");
    }
    return Json::number(std::string(token));
  }

  Json read_array(ondemand::array array, std::size_t depth) {
    Json::Array items;
    if (counts_first_ && depth <= 3) {
      const std::size_t length = array.count_elements();
      limits::require_inputs(length);
      if (length > 16 * Json::piece_entries) {
        return read_packed(array, length, depth);
      }
      items.reserve(length);
    }
    for (auto item : array) {
      if (items.empty()) {
        items.reserve(3);  // Most lists are triples or pairs.
      }
      items.push_back(read(item.value(), depth));
    }
    limits::require_inputs(items.size());
    return Json::array(std::move(items));
  }

  Json read_packed(ondemand::array array, std::size_t length, std::size_t depth) {
    std::vector<std::string> pieces;
    std::string piece;
    std::size_t count = 0;
    for (auto item : array) {
      piece.append(piece.empty() ? "" : ",").append(dump(read(item.value(), depth)));
      if (++count % Json::piece_entries == 0 || count == length) {
        pieces.push_back(piece);
        piece.clear();
      }
    }
    return Json::packed(std::move(pieces), length);
  }

  Json read_object(ondemand::object object, std::size_t depth) {
    Json::Object members;
    std::vector<std::string_view> keys;
    for (auto member : object) {
      keys.push_back(member.unescaped_key().value());
      members.emplace_back(keys.back(), read(member.value().value(), depth));
    }
    std::sort(keys.begin(), keys.end());
    if (const auto twice = std::adjacent_find(keys.begin(), keys.end()); twice != keys.end()) {
      refuse_json("the key " + excerpt(Json::string(std::string(*twice))) + " stands twice");
    }
    return Json::object(std::move(members));
  }

  bool counts_first_;
  std::size_t values_ = 0;
};

/// Refuses deep nesting and unbalanced brackets, the usual sign of a line that was cut short.
void require_balanced_brackets(std::string_view text) {
  std::size_t depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char letter = text[i];
    if (letter == '"') {
      in_string = !in_string;
    } else if (in_string) {
      i += letter == '\\' ? 1 : 0;
    } else if ((letter == '[' || letter == '{') && ++depth > limits::nesting) {
      throw Error("limit", "brackets are nested more than 200 deep");
    } else if ((letter == ']' || letter == '}') && depth-- == 0) {
      refuse_json("byte " + std::to_string(i + 1) + " closes a bracket that is not open");
    }
  }
  if (in_string || depth > 0) {
    refuse_json(in_string ? "a string is never closed" : "a bracket is never closed");
  }
}

}  // namespace

Json parse_json(std::string_view text) {
  if (text.size() > limits::line_bytes) {
    throw Error("limit", "a line is longer than 2^30 bytes");
  }
  require_balanced_brackets(text);

  // Inside a list, a lone number or string is read like any other value.
  std::string padded;
  padded.reserve(text.size() + 2 + simdjson::SIMDJSON_PADDING);
  padded.append("[").append(text).append("]").append(simdjson::SIMDJSON_PADDING, ' ');
  try {
    ondemand::parser parser;
    ondemand::document document = parser.iterate(padded.data(), text.size() + 2, padded.size());
    JsonReader reader(text.size());
    Json::Array values;
    for (auto value : document.get_array()) {
      values.push_back(reader.read(value.value(), 0));
    }
    if (values.size() != 1) {
      refuse_json("expected exactly one value");
    }
    return std::move(values.front());
  } catch (const simdjson::simdjson_error& error) {
    if (error.error() == simdjson::MEMALLOC) {
      throw std::bad_alloc();
    }
    refuse_json(error.what());
  }
}

}  // namespace qrefine::oracle
