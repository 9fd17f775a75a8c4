#pragma once

// Each subcommand adds itself to the program. Its callback throws Error for bad input (status 2),
// CLI::RuntimeError for a status that it has explained itself, and anything else for a failed run.

#include <CLI/CLI.hpp>
#include <cstdint>
#include <string>
#include <vector>

#include "qrefine/optimized/refine.hpp"
#include "qrefine/oracle/oracle.hpp"

namespace qrefine::oracle {

/// Adds every subcommand of question.hpp. The operands are read when one of them runs.
void add_questions(CLI::App& program, const std::vector<std::string>& operands);

/// Removes the operands from the program's arguments if they ask a question, and returns them.
/// CLI11 would take `-i` for a flag, and split `[1,2,3]`.
std::vector<std::string> take_operands(CLI::App& program, std::vector<std::string>& words);

// clang-format off
void add_eval_command(CLI::App& program);
void add_check_command(CLI::App& program);
void add_gen_command(CLI::App& program);
void add_conform_command(CLI::App& program, std::vector<std::string> words);  ///< Those after --.
// clang-format on

/// A subcommand whose help ends with an example.
CLI::App& add_command(CLI::App& program, const std::string& name, const std::string& summary,
                      const std::string& example);

/// --engine and --threads.
struct EngineFlags {
  void add_to(CLI::App& command);
  Engine engine() const { return name == "reference" ? Engine::reference : Engine::optimized; }

  /// With a progress line for long runs, if standard error is a terminal.
  optimized::Options options() const;

  std::string name = "optimized";
  unsigned threads = 0;
};

}  // namespace qrefine::oracle
