#pragma once

#include <cstddef>
#include <iosfwd>
#include <vector>

#include "qrefine/reference/element.hpp"
#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

/// Definition 1.31: a finitely generated subgroup of a quadratic field, of rank 0, 1 or 2.
///
/// It is kept as an integer lattice in Hermite form, over the least denominator. Like elements,
/// modules over different radicands of one field mix freely.
class Module {
 public:
  /// The numerator x + y√radicand of a generator.
  struct Column {
    Integer x;
    Integer y;

    bool operator==(const Column& other) const = default;
  };

  /// The span of the generators over Z. Throws as Element does.
  Module(const Integer& radicand, const std::vector<Element>& generators);

  /// The span of the columns, divided by the denominator. Throws as Element does.
  Module(Integer radicand, std::vector<Column> columns, const Integer& denominator);

  const Integer& radicand() const { return radicand_; }
  const Integer& denominator() const { return denominator_; }

  /// The non-zero columns of the Hermite form: (p, 0) with p > 0, if the module has a rational
  /// other than 0, then (q, r) with r > 0, if it has an irrational. With both, 0 ≤ q < p.
  const std::vector<Column>& columns() const { return columns_; }

  /// The columns as numbers of the field.
  std::vector<Element> basis() const;

  /// Definition 1.10.
  std::size_t rank() const { return columns_.size(); }

  /// Definition 1.32.
  bool is_full() const { return rank() == 2; }

  /// The same module, written over another radicand.
  Module over(const Integer& radicand) const;

 private:
  Integer radicand_;
  Integer denominator_;
  std::vector<Column> columns_;
};

bool operator==(const Module& left, const Module& right);

/// Definition 1.46, from generators as in Lemma 1.47.
Module sum(const Module& left, const Module& right);
Module product(const Module& left, const Module& right);

/// αM.
Module product(const Element& factor, const Module& module);

/// σ(M).
Module conjugate(const Module& module);

bool contains(const Module& module, const Element& element);
bool contains(const Module& module, const Module& submodule);

/// Satz 1.35: {x : xM ⊆ M}. Throws `zero` for M = 0, whose multipliers are no module.
Module multiplier_ring(const Module& module);

/// |det A|, where A takes a basis of `module` to one of `other`: by Lemma 1.15 the index, if
/// `other` lies in `module`. Throws `zero` unless both are full.
Rational index(const Module& module, const Module& other);

/// Definition 1.43. Throws `zero` unless the module is full.
Rational norm(const Module& module);

std::ostream& operator<<(std::ostream& out, const Module& module);

}  // namespace qrefine::reference
