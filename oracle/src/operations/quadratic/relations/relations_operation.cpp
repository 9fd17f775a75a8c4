#include "qrefine/optimized/relations.hpp"

#include <algorithm>

#include "operations/quadratic/relations/blockwise_valuations.hpp"
#include "operations/quadratic/relations/number_families.hpp"
#include "operations/quadratic/relations/number_list.hpp"
#include "protocol/rejection.hpp"
#include "qrefine/oracle/error.hpp"
#include "reference/quadratic/relations/from_valuations.hpp"

namespace qrefine::oracle {
namespace {

using LatticeRows = std::vector<reference::Vector>;

template <typename Lattices>
Json lattices_response(const Lattices& lattices) {
  return Json::object({{"unit_relations", to_json(lattices.unit_relations)},
                       {"relations", to_json(lattices.relations)}});
}

/// The coefficients of a vector in a basis in Hermite form, if it lies in the lattice.
std::optional<reference::Vector> coefficients_in(const LatticeRows& basis, reference::Vector rest) {
  reference::Vector coefficients;
  std::size_t pivot = 0;
  for (const reference::Vector& row : basis) {
    while (row[pivot] == 0) {
      ++pivot;
    }
    const Integer& factor = coefficients.emplace_back(rest[pivot] / row[pivot]);
    for (std::size_t i = pivot; factor != 0 && i < row.size(); ++i) {
      rest[i] -= factor * row[i];
    }
  }
  if (rest != reference::Vector(rest.size())) {
    return std::nullopt;
  }
  return coefficients;
}

/// The determinant of r rows takes r³ products of minors, which are no longer than the longest
/// entries of the rows together, and r·log r bits.
void require_quick_determinant(const LatticeRows& rows) {
  std::size_t bits = 0;
  for (const reference::Vector& row : rows) {
    Integer length = 0;
    for (const Integer& entry : row) {
      length += abs(entry);
    }
    bits += bit_length(length);
  }
  if (Integer(bits / 64 + 8) * rows.size() * rows.size() * rows.size() > 4'000'000'000) {
    throw Error("limit", "a basis that is not in Hermite form is too large to check");
  }
}

/// Accepts any basis of the lattice.
void expect_lattice(const Field& response, const std::string& key, const LatticeRows& truth,
                    std::size_t dimension) {
  const LatticeRows claim = response[key].each([dimension](const Field& row) {
    return row.sized(dimension, "one exponent for each element").integers();
  });
  if (claim == truth) {
    return;
  }
  if (claim.size() != truth.size()) {
    throw Rejection("wrong_rank", '"' + key + "\" has rank " + std::to_string(truth.size()) +
                                      ", but " + std::to_string(claim.size()) + " rows are given");
  }
  require_quick_determinant(claim);
  LatticeRows change_of_basis;
  for (const reference::Vector& row : claim) {
    auto coefficients = coefficients_in(truth, row);
    if (!coefficients) {
      throw Rejection("not_a_relation", "the product of " + key + "[" +
                                            std::to_string(change_of_basis.size()) + "] is not " +
                                            (key == "relations" ? "1" : "a unit"));
    }
    change_of_basis.push_back(std::move(*coefficients));
  }
  require_quick_determinant(change_of_basis);
  if (const Integer index = abs(determinant(reference::Matrix(change_of_basis))); index != 1) {
    throw Rejection("incomplete", "the rows of \"" + key + "\" " +
                                      (index == 0 ? "are dependent"
                                                  : "span a sublattice of index " + show(index)));
  }
}

struct RelationsRequest : NumberList {
  using NumberList::NumberList;

  Json by_reference() const {
    const reference::Order order = reference_order();
    return lattices_response(discriminant ? relations(order, to_engine(order, elements))
                                          : reference::relations(rationals()));
  }

  Json by_optimized(const optimized::Options& options) const {
    if (!discriminant) {
      return lattices_response(relations(rationals(), options));
    }
    const optimized::Order order(*discriminant);
    return lattices_response(relations(order, to_engine(order, elements), options));
  }

  void check(const Field& response) const {
    reference::require_few_numbers(elements.size());
    const reference::Order order = reference_order();
    const auto numbers = to_engine(order, elements);
    const auto truth = relations_from(blockwise_valuations(order, numbers), numbers);
    expect_lattice(response, "unit_relations", truth.unit_relations, elements.size());
    expect_lattice(response, "relations", truth.relations, elements.size());
  }
};

Json draw_relations(const NumberSample& sample, Source& /*source*/, unsigned /*bits*/) {
  return number_list_request(sample.discriminant, sample.elements);
}

}  // namespace

Operation relations_operation() {
  return describe<RelationsRequest>("relations", "elements", number_families(draw_relations));
}

}  // namespace qrefine::oracle
