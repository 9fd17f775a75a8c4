#pragma once

#include <iosfwd>

#include "qrefine/reference/element.hpp"
#include "qrefine/reference/integer.hpp"
#include "qrefine/reference/module.hpp"

namespace qrefine::reference {

/// Definition 1.59: 0 or 1 mod 4, and not a square.
bool is_discriminant(const Integer& value);

/// Lemma 1.58: the quadratic order O_Δ = Z + (Δ + √Δ)/2·Z.
class Order {
 public:
  /// Throws `bad_discriminant`.
  explicit Order(Integer discriminant);

  const Integer& discriminant() const { return discriminant_; }

  Module module() const;

  bool operator==(const Order& other) const = default;

 private:
  Integer discriminant_;
};

bool contains(const Order& order, const Element& element);

/// Satz 1.60: whether the discriminant of `order` is a square times that of `over`.
bool contains(const Order& over, const Order& order);

/// The d of Satz 1.60, with Δ(order) = d²·Δ(over). Throws `not_an_overorder`.
Integer index(const Order& over, const Order& order);

/// The order of discriminant Δ/d². Throws `not_an_overorder` if there is none.
Order overorder(const Order& order, const Integer& d);

std::ostream& operator<<(std::ostream& out, const Order& order);

}  // namespace qrefine::reference
