// The subcommands equal and relations.

#include <iostream>
#include <memory>

#include "commands/question.hpp"
#include "operations/quadratic/relations/number_list.hpp"
#include "text/arguments.hpp"
#include "text/files.hpp"

namespace qrefine::oracle {
namespace {

struct Sides {
  std::string left;
  std::string right;
};

/// The power product LEFT/RIGHT.
Json quotient_fields(const Sides& sides) {
  TypedProduct quotient = parse_named("LEFT", [&] { return parse_power_product(sides.left); });
  const TypedProduct right =
      parse_named("RIGHT", [&] { return parse_power_product(sides.right, quotient.discriminant); });
  for (std::size_t i = 0; i < right.elements.size(); ++i) {
    quotient.elements.push_back(right.elements[i]);
    quotient.exponents.emplace_back(-right.exponents[i]);
  }
  return number_list_request(right.discriminant, quotient.elements)
      .set("exponents", to_json(quotient.exponents));
}

std::string equality_report(const Field& /*request*/, const Field& response) {
  return dump(response["one"].json()) + "\n";
}

Json number_file_fields(const std::string& path) {
  const ElementList list = read_elements(file_source(path));
  for (const std::string& note : list.notes) {
    std::cerr << "qrefine: note: " << note << '\n';
  }
  return number_list_request(list.discriminant, list.elements);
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

std::string print_lattice(const std::string& title, const Field& rows) {
  std::string text = title + ": rank " + std::to_string(rows.size()) + "\n";
  for (const Json& row : rows.json().items()) {
    text.append("  ").append(print_relation(row)).append("\n");
  }
  return text;
}

std::string relations_report(const Field& /*request*/, const Field& response) {
  return print_lattice("Products that are units", response["unit_relations"]) +
         print_lattice("Products that are 1", response["relations"]);
}

}  // namespace

void add_equal_command(CLI::App& program) {
  CLI::App& command =
      add_command(program, "equal", "Decide whether two power products are equal",
                  "qrefine equal '(1+sqrt(2))^(2*10^30) * (3-2*sqrt(2))^(10^30)' 1");
  const auto sides = std::make_shared<Sides>();
  command
      .add_option("LEFT", sides->left,
                  "A product of powers of non-zero numbers; write -- first if a side starts with -")
      ->required();
  command.add_option("RIGHT", sides->right, "Another, in the same quadratic field")->required();
  ask(command, {"power_product", [sides] { return quotient_fields(*sides); }, equality_report,
                /*uses_threads=*/true});
}

void add_relations_command(CLI::App& program) {
  CLI::App& command = add_command(program, "relations",
                                  "Find all multiplicative relations of the numbers in a text file",
                                  R"(printf '2\n1 + i\n' | qrefine relations)");
  const auto path = std::make_shared<std::string>("-");
  command.add_option(
      "FILE", *path,
      "One number a line, named x1, x2, ... in the output (default: standard input)");
  ask(command, {"relations", [path] { return number_file_fields(*path); }, relations_report,
                /*uses_threads=*/true});
}

}  // namespace qrefine::oracle
