#include "quadratic/relations/numbers.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "quadratic/ideals/lowest_terms.hpp"
#include "quadratic/ideals/unchecked.hpp"

namespace qrefine::optimized {
namespace {

void cancel_fractions(std::vector<Element>& elements) {
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const auto& [x, y, z] = elements[i];
    if (z == 0 || (x == 0 && y == 0)) {
      throw Error("zero", "the number at position " + std::to_string(i) +
                              (z == 0 ? " has the denominator 0" : " is 0"));
    }
    elements[i] = lowest_terms(std::move(elements[i]));
  }
}

/// The inputs 2i and 2i + 1 of the refinement are the numerator and the denominator of number i.
template <typename Result>
std::vector<SparseVector> columns_of_quotients(const Result& refinement) {
  std::vector<SparseVector> columns(refinement.base.size());
  for (std::size_t input = 0; input < refinement.exponents.size(); ++input) {
    for (const auto& [position, exponent] : refinement.exponents[input]) {
      add_at_end(columns[position], input / 2,
                 (input % 2 == 0 ? 1 : -1) * Integer(static_cast<unsigned long>(exponent)));
    }
  }
  return columns;
}

}  // namespace

Numbers::Numbers(const Order& order, std::vector<Element> list)
    : discriminant(order.discriminant()), elements(std::move(list)) {
  cancel_fractions(elements);
}

Numbers::Numbers(const std::vector<Rational>& list) : discriminant(1) {
  elements.reserve(list.size());
  for (const Rational& number : list) {
    elements.push_back({number.get_num(), 0, number.get_den()});
  }
  cancel_fractions(elements);
}

std::vector<SparseVector> valuations(const Numbers& numbers, const Options& options) {
  const std::vector<Element>& elements = numbers.elements;
  if (std::all_of(elements.begin(), elements.end(), [](const Element& e) { return e.y == 0; })) {
    std::vector<Integer> integers;
    for (const auto& [x, y, z] : elements) {
      integers.insert(integers.end(), {x, z});
    }
    return columns_of_quotients(refine(integers, options));
  }
  const Order order = Unchecked::order(numbers.discriminant);
  std::vector<Ideal> ideals;
  for (const auto& [x, y, z] : elements) {
    ideals.push_back(generated_ideal(order, {{x, y, 1}}));
    ideals.push_back(Unchecked::ideal(abs(z), 1, is_odd(numbers.discriminant) ? 1 : 0));
  }
  return columns_of_quotients(refine(order, ideals, options));
}

}  // namespace qrefine::optimized
