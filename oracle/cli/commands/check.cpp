#include <memory>

#include "commands/commands.hpp"
#include "commands/json_lines.hpp"
#include "commands/terminal.hpp"
#include "service/judge.hpp"

namespace qrefine::oracle {

void add_check_command(CLI::App& program) {
  CLI::App& command =
      add_command(program, "check", R"(Judge lines {"request": ..., "response": ...})",
                  "qrefine gen --count 3 | qrefine check");
  const auto path = std::make_shared<std::string>("-");
  command.add_option("FILE", *path, "The pairs (default: standard input)");
  command.callback([path] {
    int status = 0;
    reply_to_lines(*path, judge_line, [&](const Json& result) {
      write_line(dump(result));
      if (result.find("error") != nullptr) {
        status = 2;
      } else if (result.find("reason") != nullptr) {
        status = std::max(status, 1);
      }
    });
    if (status != 0) {
      throw CLI::RuntimeError(status);
    }
  });
}

}  // namespace qrefine::oracle
