// Each operation on ideals by itself, in both engines. Each engine verifies the other's answers.

#include <benchmark/benchmark.h>

#include <string>
#include <vector>

#include "qrefine/optimized/ideal.hpp"
#include "qrefine/reference/ideal.hpp"

namespace qrefine::bench {
namespace {

using optimized::Integer;

constexpr std::size_t operand_sets = 64;

/// `left` and `right` are principal and have the common factor `divisor`, of half their length.
template <class Order, class Ideal, class Element>
struct Operands {
  Order order;
  Order over;
  std::vector<Element> generator;  // of `left`
  Ideal left;
  Ideal right;
  Ideal divisor;
};

using FastOperands = Operands<optimized::Order, optimized::Ideal, optimized::Element>;
using PlainOperands = Operands<reference::Order, reference::Ideal, reference::Element>;

/// The norms have about `bits` bits, and the discriminant a quarter of that.
FastOperands draw_operands(gmp_randclass& random, unsigned bits) {
  const auto number = [&](unsigned length) -> Integer {
    return random.get_z_bits(length - 1) + (Integer(1) << (length - 1));
  };
  const Integer conductor = number(bits / 16);
  const optimized::Order over(1 - 4 * number(bits / 8 - 2));
  const optimized::Order order(conductor * conductor * over.discriminant());
  const auto element = [&] { return optimized::Element{number(bits / 4), number(bits / 8)}; };
  const optimized::Element g = element();
  const auto multiple = [&] {
    const optimized::Element e = element();
    return optimized::Element{g.x * e.x + g.y * e.y * order.discriminant(), g.x * e.y + g.y * e.x};
  };
  const std::vector generator{multiple()};
  return {order,
          over,
          generator,
          generated_ideal(order, generator),
          generated_ideal(order, {multiple()}),
          generated_ideal(order, {g})};
}

PlainOperands plain_operands(const FastOperands& fast) {
  const reference::Order order(fast.order.discriminant());
  const auto ideal = [&](const optimized::Ideal& x) {
    return reference::Ideal(order, x.m(), x.a(), x.b());
  };
  const optimized::Element& e = fast.generator.front();
  return {order,
          reference::Order(fast.over.discriminant()),
          {reference::Element(order.discriminant(), e.x, e.y)},
          ideal(fast.left),
          ideal(fast.right),
          ideal(fast.divisor)};
}

/// An answer of either engine, in a form that can be compared.
template <class Answer>
std::vector<Integer> numbers_of(const Answer& answer) {
  if constexpr (requires { answer.m(); }) {
    return {answer.m(), answer.a(), answer.b()};
  } else if constexpr (requires { answer.discriminant(); }) {
    return {answer.discriminant()};
  } else {
    return {Integer(answer)};
  }
}

template <class Timed, class Witness>
void time_operation(benchmark::State& state, const Timed& timed, const Witness& witness) {
  std::vector<decltype(timed(0))> answers;
  for (std::size_t i = 0; i < operand_sets; ++i) {
    answers.push_back(timed(i));
  }
  for ([[maybe_unused]] auto iteration : state) {
    for (std::size_t i = 0; i < operand_sets; ++i) {
      answers[i] = timed(i);
    }
  }
  state.counters["problems"] = operand_sets;
  for (std::size_t i = 0; i < operand_sets; ++i) {
    if (numbers_of(answers[i]) != numbers_of(witness(i))) {
      state.SkipWithError("the engines differ");
      return;
    }
  }
}

template <class Fast, class Plain>
void add_operation(const std::string& name, Fast fast, Plain plain) {
  for (const unsigned bits : {64, 256, 4096}) {
    for (const bool time_fast : {true, false}) {
      const auto run = [=](benchmark::State& state) {
        gmp_randclass random(gmp_randinit_mt);
        std::vector<FastOperands> fast_sets;
        std::vector<PlainOperands> plain_sets;
        while (fast_sets.size() < operand_sets) {
          plain_sets.push_back(plain_operands(fast_sets.emplace_back(draw_operands(random, bits))));
        }
        const auto by_fast = [&](std::size_t i) { return fast(fast_sets[i]); };
        const auto by_plain = [&](std::size_t i) { return plain(plain_sets[i]); };
        time_fast ? time_operation(state, by_fast, by_plain)
                  : time_operation(state, by_plain, by_fast);
      };
      const std::string title =
          (time_fast ? "optimized/" : "reference/") + name + "/" + std::to_string(bits);
      benchmark::RegisterBenchmark(title.c_str(), run)->Unit(benchmark::kMicrosecond);
    }
  }
}

bool add_operation_benchmarks() {
  using Fast = const FastOperands&;
  using Plain = const PlainOperands&;
  add_operation(
      "generated_ideal", [](Fast x) { return generated_ideal(x.order, x.generator); },
      [](Plain x) { return generated_ideal(x.order, x.generator); });
  add_operation(
      "sum", [](Fast x) { return sum(x.order, x.left, x.right); },
      [](Plain x) { return sum(x.left, x.right); });
  add_operation(
      "product", [](Fast x) { return product(x.order, x.left, x.right); },
      [](Plain x) { return product(x.left, x.right); });
  add_operation(
      "quotient", [](Fast x) { return quotient(x.order, x.left, x.divisor); },
      [](Plain x) { return quotient(x.left, x.divisor); });
  add_operation(
      "fifth_power", [](Fast x) { return power(x.order, x.left, 5); },
      [](Plain x) { return power(x.left, 5); });
  add_operation(
      "contains", [](Fast x) { return contains(x.order, x.divisor, x.left); },
      [](Plain x) { return contains(x.divisor, x.left); });
  add_operation(
      "conjugate", [](Fast x) { return conjugate(x.order, x.left); },
      [](Plain x) { return conjugate(x.left); });
  add_operation(
      "norm", [](Fast x) { return norm(x.order, x.left); }, [](Plain x) { return norm(x.left); });
  add_operation(
      "multiplier_ring", [](Fast x) { return multiplier_ring(x.order, x.left); },
      [](Plain x) { return multiplier_ring(x.left); });
  add_operation(
      "lift", [](Fast x) { return lift(x.order, x.left, x.over); },
      [](Plain x) { return lift(x.left, x.over); });
  return true;
}

[[maybe_unused]] const bool operation_benchmarks_added = add_operation_benchmarks();

}  // namespace
}  // namespace qrefine::bench
