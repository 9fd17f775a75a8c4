#include "commands/question.hpp"

#include <memory>
#include <utility>

#include "commands/terminal.hpp"
#include "service/answer.hpp"
#include "text/arguments.hpp"

namespace qrefine::oracle {

void ask(CLI::App& command, Question question) {
  const auto json = std::make_shared<bool>();
  command.add_flag("--json", *json, "Write the protocol's response");
  const auto flags = std::make_shared<EngineFlags>();
  flags->add_to(command);
  if (!question.uses_threads) {
    command.remove_option(command.get_option("--threads"));
  }
  command.callback([json, flags, asked = std::move(question)] {
    Json request = asked.fields();
    request.set("op", Json::string(asked.op));
    const Json response = evaluate(request, flags->engine(), flags->options());
    write_output(*json ? dump(response) + "\n"
                       : asked.report(Field::request(request), Field::response(response)));
  });
}

Engine chosen_engine(const CLI::App& command) {
  return EngineFlags{command.get_option("--engine")->as<std::string>()}.engine();
}

CLI::Option* add_discriminant_flag(CLI::App& command, std::string& text) {
  return command.add_option("-D,--discriminant", text, "The discriminant of the order")
      ->type_name("N");
}

Integer typed_discriminant(const std::string& text) {
  return parse_named("-D", [&] { return parse_discriminant(text); });
}

}  // namespace qrefine::oracle
