#pragma once

// Decides power products that are units, from logarithms in balls. No product is expanded.

#include <cstddef>
#include <map>
#include <memory>
#include <utility>
#include <vector>

#include "fields/relations/images.hpp"
#include "quadratic/relations/lattice.hpp"

namespace qrefine::optimized::fields {

using RationalRow = std::vector<Rational>;

/// Turns z into log|z| + i·arg z/2π, staying clear of the branch cut.
void take_logarithm(acb_ptr z, slong bits);

/// The fraction of least denominator in a narrow ball.
Rational simplest_in(arb_srcptr ball);

/// For each k, integers that are proportional to the `values[j][k]`. The values of a row may lack
/// zeros at their end, except for those of the last.
Conditions cleared_columns(const std::vector<RationalRow>& values);

/// A unit is given by its exponents on a list of non-zero numbers. Every member throws "limit" if
/// the logarithms would need more than 2²⁸ bits in all.
class UnitLogarithms {
 public:
  explicit UnitLogarithms(Images& images);

  bool is_one(const SparseVector& unit);

  /// They vanish together on just those combinations of the units that are roots of unity.
  Conditions free_conditions(const std::vector<SparseVector>& units);

  /// A multiple w of the number of roots of unity in the field.
  const Integer& torsion_bound() const { return torsion_bound_; }

  /// For each root of unity the k for which the first place sends it to e^(2πik/w).
  std::vector<Integer> torsion_characters(const std::vector<SparseVector>& roots);

 private:
  /// Row j: at each place log|σ(unit j)| + i·arg σ(unit j)/2π, the second part modulo 1.
  std::unique_ptr<ComplexMatrix> logarithms(const std::vector<SparseVector>& units, slong bits);

  Images& images_;
  std::size_t places_;
  Integer torsion_bound_ = 2;
  /// The same for the numbers met so far, each with its precision.
  std::map<std::size_t, std::pair<slong, std::unique_ptr<ComplexMatrix>>> known_;
};

}  // namespace qrefine::optimized::fields
