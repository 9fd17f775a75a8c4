// A power product is 1 exactly when three homomorphisms vanish on it: the valuations, which leave
// the units; the logarithms of the absolute values, which leave the roots of unity; and the
// argument at one place.

#include <string>
#include <utility>

#include "fields/ideals/field.hpp"
#include "fields/refine/blocks.hpp"
#include "fields/relations/units.hpp"
#include "quadratic/relations/lattice.hpp"

namespace qrefine::optimized::fields {
namespace {

std::vector<Element> non_zero_numbers(const Field& field, std::vector<Element> numbers) {
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    numbers[i] = normalized(field, std::move(numbers[i]));
    if (is_zero(numbers[i].coefficients)) {
      throw Error("zero", "number " + std::to_string(i + 1) + " is 0");
    }
  }
  return numbers;
}

/// For each piece of the numerators and denominators, its exponent in each number. A power product
/// is a unit exactly when its exponents are orthogonal to all of these.
std::vector<SparseVector> piece_exponents(const Field& field, const std::vector<Element>& numbers,
                                          const Options& options) {
  std::vector<Integer> norms(numbers.size());
  std::vector<Input> inputs;
  std::size_t bits = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const Row& numerator = numbers[i].coefficients;
    norms[i] = abs(is_rational(numerator) ? numerator[0] : norm(field, numerator));
    inputs.push_back({norms[i], {&numerator, 1}, false});
    inputs.push_back({numbers[i].denominator, {}, false});
    bits += bit_count(norms[i]) + bit_count(numbers[i].denominator);
  }
  std::vector<SparseVector> columns;
  Run::start(options, bits, [&](const Run& run) {
    for (const Piece& piece : cut_into_pieces(Order(field), inputs, run).pieces) {
      SparseVector& column = columns.emplace_back();
      for (const auto& [input, exponent] : piece.column) {
        column[input / 2] += input % 2 == 0 ? Integer(exponent) : -Integer(exponent);
      }
      std::erase_if(column, [](const auto& entry) { return entry.second == 0; });
    }
  });
  return columns;
}

}  // namespace

PowerProduct power_product(const Field& field, const std::vector<Element>& elements,
                           const std::vector<Integer>& exponents, const Options& options) {
  std::vector<Element> numbers = non_zero_numbers(field, elements);
  if (numbers.size() != exponents.size()) {
    throw Error("syntax", "a power product needs one exponent for each number");
  }
  std::vector<Element> used;
  SparseVector product;
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    if (exponents[i] != 0) {
      product.emplace_hint(product.end(), used.size(), exponents[i]);
      used.push_back(std::move(numbers[i]));
    }
  }
  for (const SparseVector& column : piece_exponents(field, used, options)) {
    if (dot(column, product) != 0) {
      return {false, false};
    }
  }
  return {true, UnitLogarithms(field, used).is_one(product)};
}

Relations relations(const Field& field, const std::vector<Element>& elements,
                    const Options& options) {
  const std::vector<Element> numbers = non_zero_numbers(field, elements);
  RelationLattice lattice(numbers.size(), piece_exponents(field, numbers, options));
  Relations result{lattice.dense_rows(), {}};
  if (!lattice.rows().empty()) {
    UnitLogarithms logarithms(field, numbers);
    for (const SparseVector& form : logarithms.free_forms(lattice.rows())) {
      lattice.impose(form, 0);
    }
    lattice.impose(logarithms.torsion_characters(lattice.rows()), logarithms.torsion_bound());
    result.relations = lattice.dense_rows();
  }
  return result;
}

}  // namespace qrefine::optimized::fields
