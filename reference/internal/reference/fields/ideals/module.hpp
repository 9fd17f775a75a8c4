#pragma once

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <optional>
#include <vector>

#include "reference/fields/ideals/element.hpp"

namespace qrefine::reference::any_degree {

/// Definition 1.31: a finitely generated subgroup of the field. A fractional ideal is one.
/// Copies are cheap. A function that needs full modules throws `zero` for any other.
class Module {
 public:
  /// The span of the generators over Z.
  Module(NumberField field, const std::vector<Element>& generators);

  const NumberField& field() const { return field_; }

  /// The Hermite basis. Its degrees ascend, its leading coefficients are positive, and where an
  /// element has the leading term c·xʲ, each later one has a coefficient of xʲ in [0, c).
  const std::vector<Element>& basis() const { return *basis_; }

  std::size_t rank() const { return basis_->size(); }

  /// Definition 1.32.
  bool is_full() const { return rank() == field_.degree(); }

  bool operator==(const Module& other) const {
    return field_ == other.field_ && (basis_ == other.basis_ || basis() == other.basis());
  }

 private:
  NumberField field_;
  std::shared_ptr<const std::vector<Element>> basis_;
};

/// The integers that combine the basis to the element, if it lies in the module.
std::optional<Vector> coordinates(const Module& module, const Element& element);

/// Σ coordinates[i]·basis[i].
Element combination(const Module& module, const Vector& coordinates);

bool contains(const Module& module, const Element& element);
bool contains(const Module& module, const Module& submodule);

/// Definition 1.46, from generators as in Lemma 1.47.
Module sum(const Module& left, const Module& right);
Module product(const Module& left, const Module& right);

/// αM.
Module product(const Element& factor, const Module& module);

/// The product of `exponent` ≥ 1 copies.
Module power(const Module& module, const Integer& exponent);

// The rest is for full modules.

Module intersection(const Module& left, const Module& right);

/// (A : B) = {y : yB ⊆ A}.
Module colon(const Module& a, const Module& b);

/// |det A|, where A takes a basis of `module` to one of `other`: by Lemma 1.15 the index, if
/// `other` lies in `module`.
Rational index(const Module& module, const Module& other);

/// det(trace(αᵢαⱼ)) for a basis α.
Rational discriminant(const Module& module);

/// Writes the basis, as "[2, x + 1, x^2 + 1]".
std::ostream& operator<<(std::ostream& out, const Module& module);

}  // namespace qrefine::reference::any_degree
