// The subcommands class-group, hnf and snf.

#include <memory>

#include "commands/question.hpp"
#include "text/lines.hpp"
#include "text/matrix_text.hpp"
#include "text/print.hpp"

namespace qrefine::oracle {
namespace {

std::string class_group_report(const Field& /*request*/, const Field& response) {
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

std::string normal_form_report(const Field& /*request*/, const Field& response) {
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
  const auto operand = std::make_shared<std::string>("-");
  command.add_option("MATRIX", *operand,
                     "[1, 2; 3, 4] or [[1, 2], [3, 4]] (default: standard input, a row a line)");
  const auto fields = [operand] {
    return Json::object({{"matrix", to_json(parse_matrix(matrix_operand(*operand)))}});
  };
  ask(command, {op, fields, normal_form_report});
}

}  // namespace

void add_group_commands(CLI::App& program) {
  CLI::App& command =
      add_command(program, "class-group", "Find the Picard group of an order, with generators",
                  "qrefine class-group -D -3108");
  const auto text = std::make_shared<std::string>();
  add_discriminant_flag(command, *text)->required();
  const auto fields = [text] { return Json::object({{"D", to_json(typed_discriminant(*text))}}); };
  ask(command, {"class_group", fields, class_group_report});

  add_normal_form_command(program, "hnf", "Find the Hermite form of an integer matrix, by columns");
  add_normal_form_command(program, "snf", "Find the Smith form of an integer matrix");
}

}  // namespace qrefine::oracle
