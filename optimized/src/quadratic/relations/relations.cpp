// A power product is 1 exactly when three homomorphisms vanish on it: the valuations, which leave
// the units; in a real field the logarithm, which leaves the roots of unity; and the character.

#include "qrefine/optimized/relations.hpp"

#include <utility>

#include "quadratic/relations/bases.hpp"
#include "quadratic/relations/logarithms.hpp"
#include "quadratic/relations/torsion.hpp"

namespace qrefine::optimized {
namespace {

PowerProduct decide_power_product(Numbers numbers, const std::vector<Integer>& exponents,
                                  const Options& options) {
  if (numbers.elements.size() != exponents.size()) {
    throw Error("syntax", "a power product needs one exponent for each number");
  }
  std::vector<Element> used;
  SparseVector product;
  for (std::size_t i = 0; i < exponents.size(); ++i) {
    if (exponents[i] != 0) {
      product.emplace_back(used.size(), exponents[i]);
      used.push_back(std::move(numbers.elements[i]));
    }
  }
  numbers.elements = std::move(used);

  for (const SparseVector& column : valuations(numbers, options)) {
    if (dot(column, product) != 0) {
      return {false, false};
    }
  }
  const TorsionCharacter character = torsion_character(numbers);
  return {true, dot(character.values, product) % character.modulus == 0 &&
                    (!numbers.is_real_quadratic() || is_plus_or_minus_one(numbers, product))};
}

SparseRelations find_relations(RowKind kind, const Numbers& numbers, const Options& options) {
  const Equations equations(numbers.elements.size(), valuations(numbers, options));
  return find_bases(equations, kind, options, [&](RelationLattice& lattice) {
    if (numbers.is_real_quadratic()) {
      lattice.impose({logarithm_ratios(numbers, lattice.rows())}, 0);
    }
    const TorsionCharacter character = torsion_character(numbers);
    std::vector<Integer> values;
    for (const SparseVector& row : lattice.rows()) {
      values.emplace_back(dot(row, character.values) % character.modulus);
    }
    lattice.impose({values}, character.modulus);
  });
}

}  // namespace

PowerProduct power_product(const Order& order, const std::vector<Element>& elements,
                           const std::vector<Integer>& exponents, const Options& options) {
  return decide_power_product(Numbers(order, elements), exponents, options);
}

PowerProduct power_product(const std::vector<Rational>& numbers,
                           const std::vector<Integer>& exponents, const Options& options) {
  return decide_power_product(Numbers(numbers), exponents, options);
}

SparseRelations sparse_relations(RowKind kind, const Order& order,
                                 const std::vector<Element>& elements, const Options& options) {
  return find_relations(kind, Numbers(order, elements), options);
}

SparseRelations sparse_relations(RowKind kind, const std::vector<Rational>& numbers,
                                 const Options& options) {
  return find_relations(kind, Numbers(numbers), options);
}

Relations relations(const Order& order, const std::vector<Element>& elements,
                    const Options& options) {
  return dense_relations(sparse_relations(RowKind::whole, order, elements, options),
                         elements.size());
}

Relations relations(const std::vector<Rational>& numbers, const Options& options) {
  return dense_relations(sparse_relations(RowKind::whole, numbers, options), numbers.size());
}

}  // namespace qrefine::optimized
