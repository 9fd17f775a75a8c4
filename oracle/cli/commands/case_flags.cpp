#include "commands/case_flags.hpp"

#include "commands/number_flags.hpp"

namespace qrefine::oracle {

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
