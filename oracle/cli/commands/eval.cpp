#include <memory>

#include "commands/commands.hpp"
#include "commands/json_lines.hpp"
#include "commands/terminal.hpp"
#include "service/answer.hpp"

namespace qrefine::oracle {

void add_eval_command(CLI::App& program) {
  CLI::App& command =
      add_command(program, "eval", "Answer protocol requests, one JSON object a line",
                  R"(echo '{"op":"refine","integers":[4,30,14,49]}' | qrefine eval)");
  const auto path = std::make_shared<std::string>("-");
  const auto flags = std::make_shared<EngineFlags>();
  command.add_option("FILE", *path, "The requests (default: standard input)");
  flags->add_to(command);
  command.callback([path, flags] {
    const optimized::Options options = flags->options();
    reply_to_lines(
        *path, [&](std::string_view line) { return respond(line, flags->engine(), options); },
        write_json_line);
  });
}

}  // namespace qrefine::oracle
