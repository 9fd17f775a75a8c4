// A power product is 1 exactly when three homomorphisms vanish on it: the valuations, which leave
// the units; the logarithms of the absolute values, which leave the roots of unity; and the
// argument at one place.

#include <string>
#include <utility>

#include "fields/ideals/field.hpp"
#include "fields/relations/units.hpp"
#include "fields/relations/valuations.hpp"
#include "optimized/fields/relations/sparse_relations.hpp"
#include "quadratic/relations/bases.hpp"
#include "runtime/own_settings.hpp"

namespace qrefine::optimized::fields {
namespace {

std::vector<Element> non_zero_numbers(const Field& field, std::vector<Element> numbers) {
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    numbers[i] = to_model(field, std::move(numbers[i]));
    if (is_zero(numbers[i].coefficients)) {
      throw Error("zero", "number " + std::to_string(i + 1) + " is 0");
    }
  }
  return numbers;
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
      product.emplace_back(used.size(), exponents[i]);
      used.push_back(std::move(numbers[i]));
    }
  }
  const OwnSettings settings;
  Images images(field, std::move(used));
  for (const SparseVector& column : valuation_forms(images, options)) {
    if (dot(column, product) != 0) {
      return {false, false};
    }
  }
  return {true, UnitLogarithms(images).is_one(product)};
}

SparseRelations sparse_relations(RowKind kind, const Field& field,
                                 const std::vector<Element>& elements, const Options& options) {
  const OwnSettings settings;
  Images images(field, non_zero_numbers(field, elements));
  const Equations equations(elements.size(), valuation_forms(images, options));
  return find_bases(equations, kind, options, [&](RelationLattice& lattice) {
    UnitLogarithms logarithms(images);
    lattice.impose(logarithms.free_conditions(lattice.rows()), 0);
    lattice.impose({logarithms.torsion_characters(lattice.rows())}, logarithms.torsion_bound());
  });
}

Relations relations(const Field& field, const std::vector<Element>& elements,
                    const Options& options) {
  return dense_relations(sparse_relations(RowKind::whole, field, elements, options),
                         elements.size());
}

}  // namespace qrefine::optimized::fields
