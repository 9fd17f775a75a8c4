// The subcommands refine, equal and relations.

#include <algorithm>
#include <tuple>
#include <utility>

#include "commands/question.hpp"
#include "commands/roots.hpp"
#include "commands/terminal.hpp"
#include "text/report.hpp"
#include "text/syntax/notation.hpp"
#include "text/syntax/numbers.hpp"

namespace qrefine::oracle {
namespace {

/// `x1` unless the input has a label, which gets brackets unless it is a name.
std::string input_name(const std::vector<Origin>& origins, std::size_t i) {
  const std::string plain = respell(origins[i].label);
  std::string_view rest = plain;
  return plain.empty()                              ? "x" + std::to_string(i + 1)
         : !take_name(rest).empty() && rest.empty() ? origins[i].label
                                                    : "[" + origins[i].label + "]";
}

/// Sparse rows, such as `x1^3 * x4^-2`.
std::string print_lattice(const std::string& title, const Field& rows,
                          const std::vector<Origin>& origins) {
  std::string text = title + ": rank " + std::to_string(rows.size()) + "\n";
  rows.json().for_each_item([&](const Json& row) {
    std::string product;
    for (const Json& pair : row.items()) {
      const std::string& exponent = pair.items()[1].text();
      product.append(product.empty() ? "" : " * ")
          .append(input_name(origins, std::stoul(pair.items()[0].text())))
          .append(exponent == "1" ? "" : "^" + exponent);
    }
    text.append("  ").append(product).append("\n");
  });
  return text;
}

/// Other subcommands read the arguments `1 4 2` as one ideal.
void note_loose_triple(Question& question, const std::vector<Triple>& ideals) {
  const auto is_integer = [](const Triple& ideal) { return ideal.a == 1; };
  if (!ideals.empty() && ideals.size() % 3 == 0 && ideals.size() == question.words.size() &&
      std::all_of(ideals.begin(), ideals.end(), is_integer) &&
      !ideal_fault(*question.calculator.discriminant, {ideals[0].m, ideals[1].m, ideals[2].m})) {
    question.calculator.note(
        "each argument was read as a principal ideal; put quotes around the m, a, b of one ideal");
  }
}

void ask_refine(Question& question) {
  // These outlive the call, since freeing millions of numbers takes time and the process ends.
  static auto* const kept = new std::pair<Problem, Refined>;
  auto& [problem, answer] = *kept;
  Calculator& calculator = question.calculator;
  const bool json = question.flag("--json").has_value();
  if (json && question.flag("--shared")) {
    throw Error("syntax", "--shared is for a person, and cannot be combined with --json");
  }
  const unsigned threads = question.options.threads;
  problem = read_problem(calculator, question.list_source(), question.flag("--column"), threads);
  note_loose_triple(question, problem.ideals);
  question.write_notes();
  Json request;
  Json response;
  if (calculator.field) {
    request = question.with_flags("refine", to_request(calculator, problem));
    request.set("fractional", Json::boolean(true));
    response = evaluate(request, calculator.engine, question.options);
  }
  if (question.flag("--trace")) {
    write_trace(calculator, problem, request, json ? write_aside : write_output);
  }
  if (calculator.discriminant) {
    answer = refined(*calculator.discriminant, json ? std::move(problem.ideals) : problem.ideals,
                     calculator.engine, question.options);
  } else if (!calculator.field) {
    answer = refined(problem.integers, calculator.engine, question.options);
  }
  const ReportStyle style{write_output, question.flag("--shared").has_value(), threads};
  if (json) {
    write_line(calculator.field ? dump(response) : dump(to_json(answer, threads)));
  } else if (calculator.field) {
    write_report(calculator, problem, response, style);
    question.write_field(false);
  } else {
    write_report(calculator, problem, answer, style);
  }
}

void ask_equal(Question& question) {
  TypedNumbers quotient(question.calculator);
  std::size_t sides = 0;
  question.read_operands({"LEFT", "RIGHT"}, [&](std::size_t, std::string_view text) {
    const auto equation = sides == 0 ? sides_of(text) : std::nullopt;
    for (const std::string_view side :
         equation ? std::vector{equation->first, equation->second} : std::vector{text}) {
      quotient.add_product(side, ++sides == 1 ? 1 : -1);
    }
  });
  if (sides != 2) {
    throw Error("syntax",
                "expected two sides, LEFT and RIGHT; after a lone name, = makes a label and == an "
                "equation");
  }
  question.answer("power_product", std::move(quotient).fields(),
                  [](const Field& response) { return dump(response["one"].json()) + "\n"; });
}

void ask_relations(Question& question) {
  ElementList list;
  std::string roots;
  if (question.flag("--roots")) {
    std::tie(list.fields, roots) = read_roots(question);
    list.origins.resize(list.fields.find("numbers")->size());
  } else {
    list =
        read_element_list(question.calculator, question.list_source(), question.flag("--column"));
  }
  if (!question.flag("--json")) {
    list.fields.set("sparse", Json::boolean(true));
  }
  question.answer("relations", std::move(list.fields), [&](const Field& response) {
    return roots +
           print_lattice("Products that are units", response["unit_relations"], list.origins) +
           print_lattice("Products that are 1", response["relations"], list.origins);
  });
  if (question.flag("--json")) {
    write_aside(roots);
  }
}

}  // namespace

// clang-format off
std::vector<QuestionKind> refine_questions() {
  return {
    {"refine", ask_refine, "Refine ideals or integers into a coprime base",
     "-D --polynomial --order --hex --column --shared --trace",
     "INPUTS", "Ideals, one a line or argument; without D or a polynomial, integers",
     R"(printf '(1, 4, 2)\nQfb(4, 6, 3)\n7 + 2*sqrt(-3)\n' | qrefine refine -D -12)"},
    {"equal", ask_equal, "Decide whether two power products are equal", "--polynomial",
     "SIDES", "Two products of powers of numbers, radicals too, or one equation",
     "qrefine equal '(1+sqrt(2))^(2*10^30) * (3-2*sqrt(2))^(10^30)' 1"},
    {"relations", ask_relations, "Find all multiplicative relations of some numbers",
     "--polynomial --hex --column --roots",
     "INPUTS", "Numbers, one a line or argument, named x1, x2, ... unless they have labels",
     R"(printf '2\n1 + i\n' | qrefine relations)"},
  };
}
// clang-format on

}  // namespace qrefine::oracle
