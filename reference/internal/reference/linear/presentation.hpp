#pragma once

// Finite abelian groups as Z^r modulo a lattice of relations: the matrices of Algorithms 1 to 4 in
// Bley's notes. groups/effective_group.hpp adds the elements.

#include <functional>

#include "reference/linear/matrix.hpp"

namespace qrefine::reference {

/// Definition 1.18: the Smith form (A, D) of a system (G, M) of generators and relations.
class Presentation {
 public:
  /// Algorithm 2. The relations are the columns of M, which has one row for each generator.
  /// Throws `limit` if the group is infinite.
  explicit Presentation(const Matrix& relations);

  /// The diagonal of D: each entry is above 1 and divides the one before it.
  const Vector& invariants() const { return invariants_; }

  /// Column i holds exponents, none negative, that make the new generator αᵢ of the old ones.
  const Matrix& generators() const { return generators_; }

  /// The discrete logarithm of G·exponents with respect to A, with 0 ≤ xᵢ < dᵢ.
  Vector logarithm(const Vector& exponents) const;

 private:
  Vector invariants_;
  Matrix generators_;
  Matrix logarithms_;  // U_a
};

/// The number of elements of the group with these invariants.
Integer group_order(const Vector& invariants);

/// Algorithm 1: draws relations among `generators` generators until they present a group of at
/// most `bound` elements. That is the true group if its order h satisfies h ≤ bound < 2h.
Presentation collect_relations(std::size_t generators, const Integer& bound,
                               const std::function<Vector()>& next_relation);

/// The relations (P | D_B) of Algorithm 3. The columns of P are logarithms in B of the elements by
/// which B is divided.
Matrix quotient_relations(const Vector& invariants, const std::vector<Vector>& logarithms);

/// The relations (D_A −P; 0 D_C) of Algorithm 4. Column i of P is the logarithm in A of the dᵢ-th
/// power of a preimage of the i-th generator of C.
Matrix extension_relations(const Vector& subgroup, const Vector& quotient,
                           const std::vector<Vector>& logarithms);

}  // namespace qrefine::reference
