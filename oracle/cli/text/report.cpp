#include "text/report.hpp"

#include "protocol/engines.hpp"
#include "qrefine/reference/refine.hpp"
#include "text/print.hpp"

namespace qrefine::oracle {
namespace {

std::string square_factor(const Integer& before, const Integer& lift, const Integer& after) {
  const std::string rest = after.get_str();
  return before.get_str() + " = " + lift.get_str() + "^2 * " +
         (after < 0 ? "(" + rest + ")" : rest);
}

/// `names` has one entry for each position in the base.
std::string row_as_product(const Json& row, const std::vector<std::string>& names) {
  std::string text;
  for (const Json& entry : row.items()) {
    const std::string& exponent = entry.items()[1].text();
    text += text.empty() ? "" : " * ";
    text += names[std::stoul(entry.items()[0].text())];
    text += exponent == "1" ? "" : "^" + exponent;
  }
  return text.empty() ? "1" : text;
}

void report_ideals(const Problem& problem, const Field& response, const TextSink& write) {
  const Integer discriminant = response["D"].integer();
  const Integer lift = response["lift"].integer();
  write("Order: D = " + discriminant.get_str() +
        (lift == 1 ? ", unchanged\n"
                   : ", lifted by the square factor in " +
                         square_factor(*problem.discriminant, lift, discriminant) + "\n"));

  const Json::Array& base = response["base"].json().items();
  std::vector<std::string> names;
  write(base.empty() ? "Base: empty\n" : "Base:\n");
  for (const Json& ideal : base) {
    const Json::Array& parts = ideal.items();
    names.push_back("B" + std::to_string(names.size() + 1));
    write("  " + names.back() + " = (" + parts[0].text() + ", " + parts[1].text() + ", " +
          parts[2].text() + ")\n");
  }

  const Json::Array& rows = response["exponents"].json().items();
  write(rows.empty() ? "Inputs: none\n" : lift == 1 ? "Inputs:\n" : "Inputs, once lifted:\n");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    write("  " + print_ideal(problem.ideals[i]) + (lift == 1 ? " = " : " -> ") +
          row_as_product(rows[i], names) + "\n");
  }
}

void report_integers(const Problem& problem, const Field& response, const TextSink& write) {
  std::vector<std::string> names;
  write(response["base"].size() == 0 ? "Base: empty\n" : "Base:\n");
  for (const Json& value : response["base"].json().items()) {
    names.push_back(value.text());
    write("  " + names.back() + "\n");
  }

  const Json::Array& rows = response["exponents"].json().items();
  write(rows.empty() ? "Inputs: none\n" : "Inputs:\n");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const Integer& input = problem.integers[i];
    write("  " + input.get_str() + (input < 0 ? " = -" : " = ") + row_as_product(rows[i], names) +
          "\n");
  }
}

/// Writes the events of Algorithm 2.6. The numbers in brackets are its lines.
class Tracer {
 public:
  Tracer(bool of_integers, const TextSink& write) : of_integers_(of_integers), write_(write) {}

  void run(const reference::Order& order, const std::vector<reference::Ideal>& ideals) {
    discriminant_ = order.discriminant();
    reference::RefineHooks hooks;
    hooks.on_start = [this](const Integer& d, const reference::RefineState& state) {
      if (d > 1) {
        write_("(2)  Some inputs are not invertible. " + lifted(d, state));
      }
      write_list("(4)  ", state);
    };
    hooks.on_lift = [this](const reference::Ideal& sum, const Integer& d,
                           const reference::RefineState& state) {
      write_("(7)  The sum " + name(sum) + " is not invertible. " + lifted(d, state));
      write_list("(8)  ", state);
    };
    hooks.on_step = [this](const reference::RefineStep& step, const reference::RefineState& state) {
      write_("(10) " + name(step.first.ideal) + " and " + name(step.second.ideal) + " have the " +
             (of_integers_ ? "gcd " : "sum ") + name(step.sum) + " and the quotients " +
             name(step.first_quotient) + " and " + name(step.second_quotient) + "\n");
      write_list("     ", state);
    };
    refine(order, ideals, hooks);
  }

 private:
  std::string name(const reference::Ideal& ideal) const {
    return of_integers_ ? ideal.m().get_str() : print_ideal(to_triple(ideal));
  }

  std::string lifted(const Integer& d, const reference::RefineState& state) {
    const Integer before = discriminant_;
    discriminant_ = state.order.discriminant();
    return "Lift by " + square_factor(before, d, discriminant_) + "\n";
  }

  void write_list(const std::string& label, const reference::RefineState& state) const {
    std::string entries;
    for (const reference::RefineEntry& entry : state.list) {
      entries += (entries.empty() ? "" : ", ") + name(entry.ideal) +
                 (entry.exponent == 1 ? "" : "^" + std::to_string(entry.exponent));
    }
    write_(label + "L = [" + entries + "]\n");
  }

  bool of_integers_;
  const TextSink& write_;
  Integer discriminant_;
};

}  // namespace

void write_report(const Problem& problem, const Json& response, const TextSink& write) {
  if (problem.discriminant) {
    report_ideals(problem, Field::request(response), write);
  } else {
    report_integers(problem, Field::request(response), write);
  }
}

// In any order, the ideals (m) and (n) have the sum (gcd(m, n)), so integers take the same steps.
void write_trace(const Problem& problem, const TextSink& write) {
  const reference::Order order(problem.discriminant.value_or(-4));
  std::vector<reference::Ideal> ideals = to_engine(order, problem.ideals);
  for (const Integer& value : problem.integers) {
    ideals.emplace_back(order, abs(value), 1, 0);
  }
  write("Algorithm 2.6, by its lines:\n");
  Tracer(!problem.discriminant, write).run(order, ideals);
  write("\n");
}

}  // namespace qrefine::oracle
