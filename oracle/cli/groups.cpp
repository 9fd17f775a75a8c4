// The subcommands class-group, hnf and snf.

#include <memory>

#include "commands.hpp"
#include "operations/groups/matrix_text.hpp"
#include "protocol/answer.hpp"
#include "terminal.hpp"
#include "text/arguments.hpp"
#include "text/lines.hpp"
#include "text/print.hpp"

namespace qrefine::oracle {
namespace {

struct GroupFlags {
  void add_to(CLI::App& command) {
    command.add_flag("--json", json, "Write the protocol's response");
    engine.add_to(command);
  }

  void write_answer(const Json& request, std::string (*report)(const Field& response)) const {
    const Json response = evaluate(request, engine.engine(), engine.options());
    write_output(json ? dump(response) + "\n" : report(Field::response(response)));
  }

  std::string operand = "-";
  bool json = false;
  EngineFlags engine;
};

std::string class_group_report(const Field& response) {
  Integer class_number = 1;
  std::string structure;
  std::string generators;
  for (std::size_t i = 0; i < response["invariants"].size(); ++i) {
    const Integer invariant = response["invariants"].at(i).integer();
    class_number *= invariant;
    structure += (i == 0 ? "Z/" : " x Z/") + show(invariant);
    generators += "  " + print_ideal(read_triple(response["generators"].at(i))) + " of order " +
                  show(invariant) + "\n";
  }
  return "Class number: " + show(class_number) + "\nPicard group: " +
         (structure.empty() ? "trivial\n" : structure + "\nGenerators:\n" + generators);
}

std::string normal_form_report(const Field& response) {
  const auto block = [&](const std::string& title, std::string_view key) {
    return title + ":\n" + print_matrix(read_matrix_rows(response[key]));
  };
  return response.has("V") ? block("S = UAV", "matrix") + block("U", "U") + block("V", "V")
                           : block("B = MU", "matrix") + block("U", "U");
}

std::string matrix_operand(const std::string& operand) {
  if (operand != "-") {
    return operand;
  }
  LineReader reader(file_source("-"));
  std::string text;
  for (std::string line; reader.next(line);) {
    text.append(line, 0, line.find('#')).append("\n");
    if (text.size() > limits::number_bits) {
      throw Error("limit", "the text of the matrix has more than 2^24 bytes");
    }
  }
  return text;
}

void add_normal_form_command(CLI::App& program, const std::string& op, const std::string& summary) {
  CLI::App& command = add_command(program, op, summary, "qrefine " + op + " '[1, 2, 3; 4, 5, 6]'");
  const auto flags = std::make_shared<GroupFlags>();
  command.add_option("MATRIX", flags->operand,
                     "[1, 2; 3, 4] or [[1, 2], [3, 4]] (default: standard input, a row a line)");
  flags->add_to(command);
  command.callback([flags, op] {
    const MatrixRows matrix = parse_matrix(matrix_operand(flags->operand));
    flags->write_answer(
        Json::object({{"op", Json::string(op)}, {"matrix", matrix_rows_json(matrix)}}),
        normal_form_report);
  });
}

}  // namespace

void add_group_commands(CLI::App& program) {
  CLI::App& command =
      add_command(program, "class-group", "The Picard group of an order, with generators",
                  "qrefine class-group -D -3108");
  const auto flags = std::make_shared<GroupFlags>();
  command.add_option("-D,--discriminant", flags->operand, "The discriminant, up to 10^12 in size")
      ->type_name("N")
      ->required();
  flags->add_to(command);
  command.callback([flags] {
    flags->write_answer(Json::object({{"op", Json::string("class_group")},
                                      {"D", to_json(parse_discriminant(flags->operand))}}),
                        class_group_report);
  });
  add_normal_form_command(program, "hnf", "The Hermite form of an integer matrix, by columns");
  add_normal_form_command(program, "snf", "The Smith form of an integer matrix");
}

}  // namespace qrefine::oracle
