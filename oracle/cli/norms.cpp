// The subcommands factor and norm-equation.

#include "qrefine/optimized/norms.hpp"

#include <memory>

#include "commands.hpp"
#include "protocol/answer.hpp"
#include "protocol/engines.hpp"
#include "terminal.hpp"
#include "text/arguments.hpp"
#include "text/print.hpp"

namespace qrefine::oracle {
namespace {

struct NormFlags {
  void add_to(CLI::App& command) {
    command.add_option("-D,--discriminant", discriminant, "The discriminant of the order")
        ->type_name("N")
        ->required();
    command.add_flag("--json", json, "Write the protocol's response");
    engine.add_to(command);
  }

  Json answer(const char* operation, Json::Object fields) const {
    fields.emplace_back("op", Json::string(operation));
    return evaluate(Json::object(std::move(fields)), engine.engine(), engine.options());
  }

  std::string discriminant;
  std::string operand;
  bool in_field = false;
  bool json = false;
  EngineFlags engine;
};

/// Of the generators of a prime ideal, the first that a norm equation lists, if it is short.
std::optional<Coordinates> short_generator(const optimized::Order& order, const Triple& prime) {
  if (prime.a == 1) {
    return Coordinates{prime.m, 0, 1};
  }
  std::optional<Coordinates> best;
  try {
    for (const int sign : {1, -1}) {
      for (const auto& [x, y, z] : solve_norm_equation(order, sign * prime.a)) {
        const bool is_short = bit_length(x) <= bit_length(prime.a) + 64;
        const bool is_better = !best || abs(y) * best->z < abs(best->y) * z;
        if (is_short && is_better && to_triple(generated_ideal(order, {{x, y, z}})) == prime) {
          best = {x, y, z};
        }
      }
    }
  } catch (const optimized::Error&) {
    return std::nullopt;  // The cycle of forms is too long to walk.
  }
  return best;
}

void run_factor(const NormFlags& flags) {
  const optimized::Order order(parse_discriminant(flags.discriminant));
  const Integer& discriminant = order.discriminant();
  const Json response = flags.answer(
      "factor",
      {{"D", to_json(discriminant)}, {"ideal", to_json(parse_ideal(flags.operand, discriminant))}});
  if (flags.json) {
    write_line(dump(response));
    return;
  }
  const Field primes = Field::request(response)["primes"];
  if (primes.size() == 0) {
    write_line("the unit ideal");
  }
  for (std::size_t i = 0; i < primes.size(); ++i) {
    const Triple prime = read_triple(primes.at(i).at(0));
    const Integer exponent = primes.at(i).at(1).integer();
    const std::string power = exponent == 1 ? "" : "^" + exponent.get_str();
    std::string line = print_ideal(prime) + power + ", prime of norm " +
                       Integer(prime.m * prime.m * prime.a).get_str();
    if (const auto generator = short_generator(order, prime)) {
      line += ": <" + print_element(*generator, discriminant) + ">" + power;
    }
    write_line(line);
  }
}

void run_norm_equation(const NormFlags& flags) {
  const Integer discriminant = parse_discriminant(flags.discriminant);
  const Json response = flags.answer("norm_equation", {{"D", to_json(discriminant)},
                                                       {"n", to_json(parse_integer(flags.operand))},
                                                       {"field", Json::boolean(flags.in_field)}});
  if (flags.json) {
    write_line(dump(response));
    return;
  }
  const auto solutions = Field::request(response)["solutions"].each(read_element);
  if (solutions.empty()) {
    write_line(flags.in_field ? "no solution in the field" : "no solution in the order");
  }
  for (const Coordinates& solution : solutions) {
    write_output(print_element(solution, discriminant) + "\n");
  }
}

}  // namespace

void add_factor_command(CLI::App& program) {
  CLI::App& command = add_command(program, "factor", "Factor an ideal into prime ideals",
                                  "qrefine factor -D -4 30");
  const auto flags = std::make_shared<NormFlags>();
  command.add_option("IDEAL", flags->operand, "An ideal or a number, coprime to the conductor")
      ->required();
  flags->add_to(command);
  command.callback([flags] { run_factor(*flags); });
}

void add_norm_equation_command(CLI::App& program) {
  CLI::App& command =
      add_command(program, "norm-equation", "List the elements of norm N, up to units of norm 1",
                  "qrefine norm-equation -D -4 65");
  const auto flags = std::make_shared<NormFlags>();
  command.add_option("N", flags->operand, "The norm, an integer")->required();
  command.add_flag("--field", flags->in_field, "Find one solution in the field instead");
  flags->add_to(command);
  command.callback([flags] { run_norm_equation(*flags); });
}

}  // namespace qrefine::oracle
