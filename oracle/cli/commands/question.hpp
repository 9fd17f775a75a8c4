#pragma once

// Subcommands that put one request of the protocol, and show the response to a person.

#include <functional>
#include <string>

#include "commands/commands.hpp"
#include "protocol/field.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {

struct Question {
  std::string op;
  std::function<Json()> fields;  ///< The request without "op", from the parsed arguments.
  std::function<std::string(const Field& request, const Field& response)> report;
  bool uses_threads = false;
};

/// Adds --json, --engine and, if it has an effect, --threads, and sets the command's callback.
void ask(CLI::App& command, Question question);

/// The value of --engine, once the arguments are parsed.
Engine chosen_engine(const CLI::App& command);

/// Adds -D.
CLI::Option* add_discriminant_flag(CLI::App& command, std::string& text);

/// The value of -D.
Integer typed_discriminant(const std::string& text);

/// The result of `parse`. The message of any error names the argument.
template <typename Parse>
auto parse_named(const std::string& name, const Parse& parse) {
  try {
    return parse();
  } catch (const Error& error) {
    throw Error(error.code(), name + ", " + error.what());
  }
}

}  // namespace qrefine::oracle
