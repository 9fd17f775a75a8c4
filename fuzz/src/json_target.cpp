// The JSON reader and writer, and what eval and check make of any line.

#include <simdjson.h>

#include "compare.hpp"
#include "conform/quoting.hpp"
#include "requests.hpp"
#include "service/answer.hpp"
#include "service/judge.hpp"
#include "targets.hpp"

namespace qrefine::fuzz {
namespace {

void require_of_json(bool holds, const char* claim, std::string_view text) {
  if (!holds) {
    throw Finding(std::string("it is false that ") + claim +
                  "\nrequest:   " + oracle::printable(text));
  }
}

/// The reader uses simdjson's on-demand parser. The DOM parser gives a second opinion, except on
/// numbers, since it refuses those that fit no machine word.
simdjson::error_code second_opinion(std::string_view text) {
  static simdjson::dom::parser parser;
  return parser.parse(simdjson::padded_string(text)).error();
}

void require_round_trip(const oracle::Json& value, std::string_view text) {
  const std::string line = dump(value);
  require_of_json(line.find('\n') == std::string::npos && simdjson::validate_utf8(line),
                  "the output is one line of UTF-8", text);
  require_of_json(dump(oracle::parse_json(line)) == line, "the output reads back", text);
}

}  // namespace

void fuzz_json(std::string_view text) {
  const simdjson::error_code opinion = second_opinion(text);
  oracle::Json value;
  try {
    value = oracle::parse_json(text);
  } catch (const oracle::Error& error) {
    const bool is_stricter = std::string_view(error.code()) == "limit" ||
                             std::string_view(error.what()).find("twice") != std::string_view::npos;
    require_of_json(opinion != simdjson::SUCCESS || is_stricter, "valid JSON is read", text);
    require_round_trip(oracle::respond(text, oracle::Engine::optimized), text);
    return;
  }
  require_of_json(opinion == simdjson::SUCCESS || opinion == simdjson::NUMBER_ERROR,
                  "invalid JSON is refused", text);
  require_round_trip(value, text);

  // The checker must stand any response to a tiny request.
  if (const oracle::Json* request = value.find("request");
      request != nullptr && is_tiny(*request)) {
    require_round_trip(oracle::judge_line(text), text);
  } else if (is_tiny(value)) {
    compare_engines(value);
  }
}

}  // namespace qrefine::fuzz
