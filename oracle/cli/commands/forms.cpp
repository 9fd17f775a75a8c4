// The subcommands reduce, compose, equivalent, principal and units.

#include <strings.h>

#include <algorithm>
#include <memory>

#include "commands/question.hpp"
#include "operations/quadratic/forms/form_values.hpp"
#include "text/arguments.hpp"
#include "text/print.hpp"

namespace qrefine::oracle {
namespace {

struct FormArguments {
  std::vector<std::string> words;
  std::string discriminant;
  Engine engine = Engine::optimized;
};

bool is_lone_integer(const std::string& word) {
  try {
    parse_integer(word);
    return true;
  } catch (const Error&) {
    return false;
  }
}

/// The operands. Three integers in a row make one, which also mends `[a, b, c]`: CLI11 splits it.
std::vector<std::string> grouped_words(const std::vector<std::string>& words) {
  std::vector<std::string> operands;
  for (auto word = words.begin(); word != words.end();) {
    if (words.end() - word >= 3 && std::all_of(word, word + 3, is_lone_integer)) {
      operands.push_back(word[0] + ", " + word[1] + ", " + word[2]);
      word += 3;
    } else {
      operands.push_back(*word++);
    }
  }
  return operands;
}

reference::Form typed_form(const std::string& name, const std::string& text) {
  const auto [a, b, c] = parse_named(name, [&] { return parse_form(text); });
  return {a, b, c};
}

Json typed_forms(const FormArguments& arguments) {
  Json::Array forms;
  for (const std::string& text : grouped_words(arguments.words)) {
    forms.push_back(form_json(typed_form("form " + std::to_string(forms.size() + 1), text)));
  }
  return Json::array(std::move(forms));
}

std::string sole_operand(const FormArguments& arguments, const std::string& kind) {
  const std::vector<std::string> operands = grouped_words(arguments.words);
  if (operands.size() != 1) {
    throw Error("syntax", "expected one " + kind + ", found " + std::to_string(operands.size()) +
                              " arguments; put quotes around one that has spaces");
  }
  return operands[0];
}

Json reduce_fields(const FormArguments& arguments) {
  return Json::object({{"form", form_json(typed_form("form", sole_operand(arguments, "form")))}});
}

Json form_list_fields(const FormArguments& arguments) {
  return Json::object({{"forms", typed_forms(arguments)}});
}

Json principal_fields(const FormArguments& arguments) {
  const std::string text = sole_operand(arguments, "ideal");
  if (arguments.discriminant.empty() && strncasecmp(text.c_str(), "qfb", 3) != 0) {
    throw Error("syntax", "-D is needed, unless the ideal is written as Qfb(a, b, c)");
  }
  const Integer order = arguments.discriminant.empty()
                            ? to_ideal(typed_form("ideal", text)).order().discriminant()
                            : typed_discriminant(arguments.discriminant);
  const Triple ideal =
      parse_named("ideal", [&] { return parse_ideal(text, order, arguments.engine); });
  return Json::object({{"D", to_json(order)}, {"ideal", to_json(ideal)}});
}

Json units_fields(const FormArguments& arguments) {
  return Json::object({{"D", to_json(typed_discriminant(arguments.discriminant))}});
}

std::string bracketed(const Json& value) {
  if (!value.is_array()) {
    return value.text();
  }
  std::string text;
  for (const Json& item : value.items()) {
    text.append(text.empty() ? "" : ", ").append(bracketed(item));
  }
  return "[" + text + "]";
}

/// A line for each field of the response.
std::string forms_report(const Field& request, const Field& response) {
  std::string report;
  for (const auto& [key, value] : response.json().members()) {
    if (value.is_boolean()) {
      report += (value.truth() ? "" : "not ") + key;
    } else if (key == "generator" || key == "fundamental") {
      report += key == "generator" ? "generator: " : "fundamental unit: ";
      report += print_element(read_element(response[key]), request["D"].integer());
    } else {
      report += (key == "torsion" ? "roots of unity" : key) + ": " + bracketed(value);
    }
    report += '\n';
  }
  return report;
}

}  // namespace

void add_form_commands(CLI::App& program) {
  const auto arguments = std::make_shared<FormArguments>();
  const auto add = [&](const std::string& op, const std::string& summary,
                       const std::string& example,
                       Json (*fields)(const FormArguments&)) -> CLI::App& {
    CLI::App& command = add_command(program, op, summary, "qrefine " + op + " " + example);
    ask(command, {op,
                  [arguments, fields, &command] {
                    arguments->engine = chosen_engine(command);
                    return fields(*arguments);
                  },
                  forms_report});
    return command;
  };
  const std::string notation = ": a,b,c or [a,b,c] or Qfb(a,b,c) or a polynomial in x and y";

  add("reduce", "Reduce a binary quadratic form", "'Qfb(10, 34, 29)'", reduce_fields)
      .add_option("FORM", arguments->words, "The form" + notation)
      ->required();
  add("compose", "Compose forms of one discriminant", "2,1,3 2,1,3", form_list_fields)
      .add_option("FORM", arguments->words, "The forms" + notation)
      ->required();
  add("equivalent", "Decide whether two forms are properly equivalent", "9,8,-7 9,-8,-7",
      form_list_fields)
      .add_option("FORM", arguments->words, "Two forms" + notation)
      ->required();

  CLI::App& principal = add("principal", "Find a generator of an ideal, if it has one",
                            "-D -20 '(1, 6, 2)'", principal_fields);
  principal.add_option("IDEAL", arguments->words, "(m,a,b) or Qfb(a,b,c) or <generators>")
      ->required();
  add_discriminant_flag(principal, arguments->discriminant);

  CLI::App& units = add("units", "Find the roots of unity and the fundamental unit of an order",
                        "-D 136", units_fields);
  add_discriminant_flag(units, arguments->discriminant)->required();
}

}  // namespace qrefine::oracle
