#include <iostream>
#include <memory>

#include "commands/commands.hpp"
#include "commands/question.hpp"
#include "commands/terminal.hpp"
#include "service/answer.hpp"
#include "text/report.hpp"

namespace qrefine::oracle {
namespace {

struct RefineFlags {
  std::string path = "-";
  std::optional<std::string> discriminant;
  bool json = false;
  bool trace = false;
  EngineFlags engine;
};

void run_refine(const RefineFlags& flags) {
  const std::optional<Integer> discriminant =
      flags.discriminant ? std::optional(typed_discriminant(*flags.discriminant)) : std::nullopt;
  const Problem problem =
      read_problem(file_source(flags.path), discriminant, flags.engine.engine());
  for (const std::string& note : problem.notes) {
    std::cerr << "qrefine: note: " << note << '\n';
  }
  if (flags.trace) {
    write_trace(problem, flags.json ? [](std::string_view text) { std::cerr << text; }
                                    : TextSink(write_output));
  }
  const Json response =
      evaluate(to_request(problem), flags.engine.engine(), flags.engine.options());
  if (flags.json) {
    write_line(dump(response));
  } else {
    write_report(problem, response, write_output);
  }
}

}  // namespace

void add_refine_command(CLI::App& program) {
  CLI::App& command =
      add_command(program, "refine", "Refine the ideals or integers of a text file",
                  R"(printf '(1, 4, 2)\nQfb(4, 6, 3)\n7 + 2*sqrt(-3)\n' | qrefine refine -D -12)");
  const auto flags = std::make_shared<RefineFlags>();
  command.add_option("FILE", flags->path, "One ideal or integer a line (default: standard input)");
  command
      .add_option("-D,--discriminant", flags->discriminant,
                  "The discriminant, unless the file states it; without one, lines hold integers")
      ->type_name("N");
  command.add_flag("--json", flags->json, "Write the protocol's response");
  command.add_flag("--trace", flags->trace,
                   "First show each step of Algorithm 2.6 (with --json: on standard error)");
  flags->engine.add_to(command);
  command.callback([flags] { run_refine(*flags); });
}

}  // namespace qrefine::oracle
