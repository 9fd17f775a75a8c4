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

// clang-format off
void add_refine_command(CLI::App& program);
void add_form_commands(CLI::App& program);
void add_group_commands(CLI::App& program);
void add_equal_command(CLI::App& program);
void add_relations_command(CLI::App& program);
void add_factor_command(CLI::App& program);
void add_norm_equation_command(CLI::App& program);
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
