// The readers of text files and of arguments. They may throw nothing but the oracle's Error.

#include <simdjson.h>

#include <bit>

#include "compare.hpp"
#include "conform/quoting.hpp"
#include "protocol/engines.hpp"
#include "qrefine/oracle/error.hpp"
#include "requests.hpp"
#include "targets.hpp"
#include "text/arguments.hpp"
#include "text/files.hpp"
#include "text/print.hpp"

namespace qrefine::fuzz {
namespace {

using oracle::Json;
using oracle::memory_source;

/// The result of a reader, or its complaint as a JSON string.
template <typename Read>
Json outcome_of(const Read& read) {
  try {
    return read();
  } catch (const oracle::Error& error) {
    return Json::string(error.what());
  }
}

Json problem_in(const oracle::ByteSource& source) {
  return outcome_of([&] { return to_request(oracle::read_problem(source)); });
}

void require_same(const Json& expected, const Json& found, const char* change,
                  std::string_view text) {
  if (found != expected) {
    throw Finding(std::string("the text reads differently ") + change +
                  "\ntext:      " + oracle::printable(text) + "\nrequest:   " + dump(expected) +
                  "\nafterwards: " + dump(found));
  }
}

oracle::ByteSource in_pieces(std::string_view bytes, std::size_t length) {
  return [bytes, length]() mutable {
    const std::string_view piece = bytes.substr(0, length);
    bytes.remove_prefix(piece.size());
    return piece;
  };
}

/// Valid UTF-8 as UTF-16 or UTF-32, with a byte-order mark.
std::string widened(std::string_view text, unsigned width, bool big_endian) {
  std::string bytes;
  const auto put = [&](std::uint32_t unit) {
    for (unsigned i = 0; i < width; ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? width - 1 - i : i));
    }
  };
  put(0xfeff);
  for (std::size_t i = 0; i < text.size();) {
    const auto first = static_cast<std::uint8_t>(text[i++]);
    const int ones = std::countl_one(first);
    std::uint32_t point = first & (0x7fU >> ones);
    for (int rest = ones - 1; rest > 0; --rest) {
      point = point << 6U | (text[i++] & 0x3f);
    }
    if (width == 2 && point > 0xffff) {
      put(0xd7c0 + (point >> 10U));
      point = 0xdc00 + point % 1024;
    }
    put(point);
  }
  return bytes;
}

std::string printed_problem(const Json& request) {
  const oracle::Field fields = oracle::Field::request(request);
  std::string text;
  if (fields.has("D")) {
    text = "D = " + fields["D"].string() + "\n";
    for (const oracle::Triple& ideal : fields["ideals"].each(oracle::read_triple)) {
      text += print_ideal(ideal) + "\n";
    }
  } else {
    for (const Json& integer : fields["integers"].json().items()) {
      text += integer.text() + "\n";
    }
  }
  return text;
}

void read_as_elements(std::string_view text) {
  oracle::ElementList list;
  outcome_of([&] {
    list = oracle::read_elements(memory_source(text));
    return Json();
  });
  for (const oracle::Coordinates& element : list.elements) {
    const std::string line = print_element(element, list.discriminant);
    const auto [x, y, z] =
        oracle::read_elements(memory_source(line), list.discriminant).elements.at(0);
    require_same(oracle::to_json(std::vector<oracle::Integer>{element.x * z, element.y * z}),
                 oracle::to_json(std::vector<oracle::Integer>{x * element.z, y * element.z}),
                 "once its elements are printed", text);
  }
}

void read_as_arguments(std::string_view text) {
  outcome_of([&] { return oracle::to_json(oracle::parse_discriminant(text)); });
  outcome_of([&] { return to_json(oracle::parse_ideal(text, -12)); });
  outcome_of([&] { return oracle::to_json(oracle::parse_form(text)[0]); });
  outcome_of([&] { return oracle::to_json(oracle::parse_power_product(text).elements); });
}

}  // namespace

void fuzz_text(std::string_view text) {
  const Json request = problem_in(memory_source(text));
  require_same(request, problem_in(in_pieces(text, 1 + text.size() % 5)), "in pieces", text);
  if (simdjson::validate_utf8(text) && text.find('\0') == std::string_view::npos &&
      !text.starts_with("\xef\xbb\xbf")) {
    const std::string wide = widened(text, text.size() % 4 < 2 ? 2 : 4, text.size() % 2 == 0);
    require_same(request, problem_in(memory_source(wide)), "in UTF-16 or UTF-32", text);
  }
  if (request.is_object() && dump(request).size() < 4096) {
    require_same(request, problem_in(memory_source(printed_problem(request))), "once it is printed",
                 text);
    if (is_tiny(request)) {
      compare_engines(request);
    }
  }
  read_as_elements(text);
  read_as_arguments(text);
}

}  // namespace qrefine::fuzz
