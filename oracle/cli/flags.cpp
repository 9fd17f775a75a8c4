#include <charconv>

#include "commands.hpp"
#include "terminal.hpp"

namespace qrefine::oracle {
namespace {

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

}  // namespace

CLI::App& add_command(CLI::App& program, const std::string& name, const std::string& summary,
                      const std::string& example) {
  return *program.add_subcommand(name, summary)->footer("Example:\n  " + example);
}

void EngineFlags::add_to(CLI::App& command) {
  command.add_option("--engine", name, "The engine that answers")
      ->check(CLI::IsMember({"optimized", "reference"}))
      ->capture_default_str();
  add_number_flag(command, "--threads", threads, "Threads of the optimized engine; 0 is all cores");
}

optimized::Options EngineFlags::options() const {
  optimized::Options options;
  options.threads = threads;
  options.progress = [](std::string_view stage, double fraction) {
    show_progress(std::string(stage) + ": " + std::to_string(static_cast<int>(100 * fraction)) +
                  "%");
  };
  return options;
}

void CaseFlags::add_to(CLI::App& command) {
  command.add_option("--op", operations, "Operations, separated by commas (default: all)")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->type_name("A,B");
  add_number_flag(command, "--seed", seed, "The same seed gives the same cases");
  add_number_flag(command, "--count", count, "The number of cases, over all shards");
  add_number_flag(command, "--bits", bits, "The rough size of the numbers, from 2 to 65536");
  const auto read_shard = [this](std::string_view text) {
    const std::size_t slash = text.find('/');
    if (slash != std::string_view::npos) {
      shard = read_flag_number<std::uint64_t>("--shard", text.substr(0, slash));
      shards = read_flag_number<std::uint64_t>("--shard", text.substr(slash + 1));
    }
    if (slash == std::string_view::npos || shard < 1 || shard > shards) {
      throw CLI::ValidationError("--shard", "expected I/N with I from 1 to N, such as 1/4");
    }
  };
  command
      .add_option_function<std::string>("--shard", read_shard,
                                        "Only every Nth case, starting with the Ith; I is 1 to N")
      ->type_name("I/N");
}

}  // namespace qrefine::oracle
