// As in a field, three conditions in turn leave the units, the roots of unity, and 1.

#include "qrefine/optimized/algebraic.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "fields/relations/algebraic/height_form.hpp"
#include "fields/relations/units.hpp"
#include "fields/relations/valuations.hpp"
#include "quadratic/relations/bases.hpp"
#include "runtime/own_settings.hpp"

namespace qrefine::optimized::algebraic {
namespace {

using fields::RationalRow;

/// Gram–Schmidt on units, under the mean of (log |σβ|)². A unit joins the basis when a ball proves
/// that it has a part outside it. Any other gets rational coordinates, which the gap then proves.
class UnitBasis {
 public:
  UnitBasis(HeightForm& form, std::size_t most, slong bits)
      : form_(form), bits_(bits), parts_(most, most + 1) {}

  /// On the basis so far, up to a root of unity; nothing if the precision does not suffice.
  std::optional<RationalRow> coordinates_of(const SparseVector& unit) {
    const std::size_t rank = basis_.size();
    basis_.push_back(&unit);
    orthogonalize_last();
    if (arb_is_positive(parts_.at(rank, rank)) != 0) {
      RationalRow own(rank + 1);
      own.back() = 1;
      return own;
    }
    basis_.pop_back();

    RationalRow row(rank);
    std::map<std::size_t, Rational> rest(unit.begin(), unit.end());
    Integer denominator = 1;
    fields::Ball scaled;
    for (std::size_t k = rank; k-- > 0;) {
      for (std::size_t later = k + 1; later < rank; ++later) {
        arb_submul(parts_.at(rank, k), parts_.at(rank, later), parts_.at(later, k), bits_);
      }
      arb_mul_fmpz(scaled, parts_.at(rank, k), FlintInteger(denominator), bits_);
      if (arb_is_finite(scaled) == 0 || mag_cmp_2exp_si(arb_radref(scaled), -16) > 0) {
        return std::nullopt;
      }
      const Rational guess = fields::simplest_in(scaled);
      row[k] = guess / denominator;
      denominator *= guess.get_den();
      for (const auto& [i, exponent] : *basis_[k]) {
        rest[i] -= row[k] * exponent;
      }
    }
    return form_.is_root_of_unity(fields::cleared_form(rest)) ? std::optional(row) : std::nullopt;
  }

 private:
  /// Row j of `parts_` holds the μ(j, k) for k < j, and then the square of the orthogonal part.
  void orthogonalize_last() {
    const std::size_t j = basis_.size() - 1;
    const fields::BallMatrix image(1, form_.size());
    const fields::BallMatrix products(1, j + 1);
    std::vector<bool> is_known(form_.size());
    for (std::size_t k = 0; k <= j; ++k) {
      arb_ptr product = products.at(0, k);
      for (const auto& [i, exponent] : *basis_[k]) {
        if (!is_known[i]) {
          form_.multiply_row(image.at(0, i), i, *basis_[j], bits_);
          is_known[i] = true;
        }
        arb_addmul_fmpz(product, image.at(0, i), FlintInteger(exponent), bits_);
      }
      for (std::size_t before = 0; before < k; ++before) {
        arb_submul(product, products.at(0, before), parts_.at(k, before), bits_);
      }
      if (k < j) {
        arb_div(parts_.at(j, k), product, parts_.at(k, k), bits_);
      }
    }
    arb_set(parts_.at(j, j), products.at(0, j));
  }

  HeightForm& form_;
  slong bits_;
  fields::BallMatrix parts_;
  std::vector<const SparseVector*> basis_;
};

std::vector<RationalRow> unit_coordinates(HeightForm& form,
                                          const std::vector<SparseVector>& units) {
  std::vector<RationalRow> rows;
  for (slong bits = 128; rows.size() < units.size(); bits *= 2) {
    UnitBasis basis(form, units.size(), bits);
    for (rows.clear(); rows.size() < units.size();) {
      std::optional<RationalRow> row = basis.coordinates_of(units[rows.size()]);
      if (!row) {
        break;
      }
      rows.push_back(std::move(*row));
    }
  }
  return rows;
}

}  // namespace

PowerProduct power_product(const std::vector<Number>& numbers,
                           const std::vector<Integer>& exponents, const Options& options) {
  if (numbers.size() != exponents.size()) {
    throw Error("syntax", "a power product needs one exponent for each number");
  }
  const OwnSettings settings;
  RootTable table;
  const std::vector<Root> roots = table.roots_of(numbers);
  std::map<Root, Integer> totals;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    totals[roots[i]] += exponents[i];
  }
  std::vector<Root> used;
  SparseVector product;
  for (const Root& root : roots) {
    if (Integer total = std::exchange(totals[root], 0); total != 0) {
      product.emplace_back(used.size(), std::move(total));
      used.push_back(root);
    }
  }
  HeightForm form(table, std::move(used));
  for (const SparseVector& row : form.valuation_forms(options)) {
    if (dot(row, product) != 0) {
      return {false, false};
    }
  }
  return {true, form.is_root_of_unity(product) && form.turns(product).get_den() == 1};
}

Relations relations(const std::vector<Number>& numbers, const Options& options) {
  const OwnSettings settings;
  RootTable table;
  HeightForm form(table, table.roots_of(numbers));
  const auto keep_ones = [&](RelationLattice& lattice) {
    lattice.impose(fields::cleared_columns(unit_coordinates(form, lattice.rows())), 0);
    RationalRow turns;
    Integer order = 1;
    for (const SparseVector& row : lattice.rows()) {
      order = lcm(order, turns.emplace_back(form.turns(row)).get_den());
    }
    std::vector<Integer> characters;
    for (const Rational& turn : turns) {
      characters.emplace_back(turn * order);
    }
    lattice.impose({characters}, order);
  };
  const Equations equations(numbers.size(), form.valuation_forms(options));
  return dense_relations(find_bases(equations, RowKind::whole, options, keep_ones), numbers.size());
}

}  // namespace qrefine::optimized::algebraic
