#pragma once

#include <CLI/CLI.hpp>
#include <charconv>
#include <limits>
#include <string>
#include <string_view>

namespace qrefine::oracle {

/// Decimal digits only: CLI11 would read 010 as octal and wrap -1 around.
template <typename Number>
Number read_flag_number(const std::string& flag, std::string_view text) {
  Number value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw CLI::ValidationError(flag, "expected a whole number from 0 to " +
                                         std::to_string(std::numeric_limits<Number>::max()) +
                                         ", found '" + std::string(text) + "'");
  }
  return value;
}

template <typename Number>
void add_number_flag(CLI::App& command, const std::string& flag, Number& value,
                     const std::string& help) {
  const auto read = [flag, &value](const std::string& text) {
    value = read_flag_number<Number>(flag, text);
  };
  command.add_option_function<std::string>(flag, read, help)
      ->type_name("N")
      ->default_str(std::to_string(value));
}

}  // namespace qrefine::oracle
