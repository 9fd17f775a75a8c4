#include "commands/commands.hpp"
#include "commands/number_flags.hpp"
#include "commands/terminal.hpp"

namespace qrefine::oracle {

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

}  // namespace qrefine::oracle
