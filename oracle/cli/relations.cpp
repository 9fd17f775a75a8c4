// The subcommands equal and relations.

#include <iostream>
#include <memory>

#include "commands.hpp"
#include "operations/relations/number_list.hpp"
#include "protocol/answer.hpp"
#include "terminal.hpp"
#include "text/arguments.hpp"
#include "text/files.hpp"

namespace qrefine::oracle {
namespace {

struct RelationFlags {
  void add_to(CLI::App& command) {
    command.add_flag("--json", json, "Write the protocol's response");
    engine.add_to(command);
  }

  Json answer(const char* operation, Json request) const {
    request.set("op", Json::string(operation));
    return evaluate(request, engine.engine(), engine.options());
  }

  std::string left;
  std::string right;
  std::string path = "-";
  bool json = false;
  EngineFlags engine;
};

TypedProduct parse_side(const char* name, const std::string& text,
                        const std::optional<Integer>& discriminant) {
  try {
    return parse_power_product(text, discriminant);
  } catch (const Error& error) {
    throw Error(error.code(), std::string(name) + ", " + error.what());
  }
}

void run_equal(const RelationFlags& flags) {
  TypedProduct quotient = parse_side("LEFT", flags.left, std::nullopt);
  const TypedProduct right = parse_side("RIGHT", flags.right, quotient.discriminant);
  for (std::size_t i = 0; i < right.elements.size(); ++i) {
    quotient.elements.push_back(right.elements[i]);
    quotient.exponents.emplace_back(-right.exponents[i]);
  }
  Json request = number_list_request(
      quotient.discriminant ? quotient.discriminant : right.discriminant, quotient.elements);
  const Json response =
      flags.answer("power_product", request.set("exponents", to_json(quotient.exponents)));
  write_line(dump(flags.json ? response : *response.find("one")));
}

/// Such as `x1^3 * x4^-2`.
std::string print_relation(const Json& row) {
  std::string text;
  for (std::size_t i = 0; i < row.items().size(); ++i) {
    const std::string& exponent = row.items()[i].text();
    if (exponent != "0") {
      text.append(text.empty() ? "x" : " * x").append(std::to_string(i + 1));
      text.append(exponent == "1" ? "" : "^" + exponent);
    }
  }
  return text;
}

void write_lattice(const std::string& title, const Json& rows) {
  write_output(title + ": rank " + std::to_string(rows.items().size()) + "\n");
  for (const Json& row : rows.items()) {
    write_output("  " + print_relation(row) + "\n");
  }
}

void run_relations(const RelationFlags& flags) {
  const ElementList list = read_elements(file_source(flags.path));
  for (const std::string& note : list.notes) {
    std::cerr << "qrefine: note: " << note << '\n';
  }
  const Json response =
      flags.answer("relations", number_list_request(list.discriminant, list.elements));
  if (flags.json) {
    write_line(dump(response));
  } else {
    write_lattice("Products that are units", *response.find("unit_relations"));
    write_lattice("Products that are 1", *response.find("relations"));
  }
}

}  // namespace

void add_equal_command(CLI::App& program) {
  CLI::App& command =
      add_command(program, "equal", "Decide whether two power products are equal",
                  "qrefine equal '(1+sqrt(2))^(2*10^30) * (3-2*sqrt(2))^(10^30)' 1");
  const auto flags = std::make_shared<RelationFlags>();
  command
      .add_option("LEFT", flags->left,
                  "A product of powers of non-zero numbers; write -- first if a side starts with -")
      ->required();
  command.add_option("RIGHT", flags->right, "Another, in the same quadratic field")->required();
  flags->add_to(command);
  command.callback([flags] { run_equal(*flags); });
}

void add_relations_command(CLI::App& program) {
  CLI::App& command = add_command(program, "relations",
                                  "Find all multiplicative relations of the numbers in a text file",
                                  R"(printf '2\n1 + sqrt(-1)\n' | qrefine relations)");
  const auto flags = std::make_shared<RelationFlags>();
  command.add_option(
      "FILE", flags->path,
      "One number a line, named x1, x2, ... in the output (default: standard input)");
  flags->add_to(command);
  command.callback([flags] { run_relations(*flags); });
}

}  // namespace qrefine::oracle
