#pragma once

// Lattices in Zⁿ, as rows. A triangular basis has its pivots on the diagonal, positive, and zeros
// to their right. In a Hermite basis the entries below a pivot p also lie in [0, p).

#include <cstddef>
#include <optional>
#include <vector>

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized::fields {

using Row = std::vector<Integer>;
using Rows = std::vector<Row>;

/// `value` times the identity.
Rows scalar_rows(std::size_t size, const Integer& value);

Row row_times(const Row& row, const Rows& matrix);

void scale_row(Row& row, const Integer& factor);

/// row += factor·other.
void add_multiple(Row& row, const Integer& factor, const Row& other);

/// The matrix must have a row.
Rows rows_times(const Rows& rows, const Rows& matrix);

/// The product of the diagonal.
Integer pivot_product(const Rows& triangular);

/// Replaces `row` by the y with y·triangular = row. Returns false, and spoils the row, if y is not
/// integral.
bool solve_row(Row& row, const Rows& triangular);

/// Turns a triangular basis into the Hermite basis. Rows that are 0 are passed over.
void reduce_triangular(Rows& rows);

// The next two take and give Hermite bases of lattices that hold Zⁿ times their first pivot.

/// The first pivots must be coprime.
Rows coprime_intersection(const Rows& left, const Rows& right);

/// The span of the triangular `images` and of m·Zⁿ, for the first pivot m of `original`. The images
/// are its rows under a triangular map. Nothing if the map is not invertible modulo m.
std::optional<Rows> with_pivots_of(const Rows& original, Rows images);

/// Divides the rows and `denominator` by their greatest common divisor.
void cancel_content(Rows& rows, Integer& denominator);

/// A lattice that grows by one vector at a time.
class Span {
 public:
  /// modulus·Zⁿ, for a modulus ≥ 0. A positive one bounds all entries.
  Span(std::size_t size, const Integer& modulus);

  /// The lattice of a triangular basis, which must contain modulus·Zⁿ.
  Span(Rows triangular, Integer modulus);

  /// Returns whether the lattice grew.
  bool insert(const Row& row);

  /// The Hermite basis. With the modulus 0, it has a zero row for each missing pivot.
  Rows basis() &&;

  /// The Hermite basis of {y : y·v ≡ 0 for all v in the lattice}, for a positive modulus.
  Rows annihilator() &&;

 private:
  void merge_pivot(std::size_t i);

  Rows rows_;
  Integer modulus_;
  Row rest_;
  Integer factor_;
};

/// The Hermite basis of {y : y·matrix ≡ 0}, for a positive modulus and at least one row.
Rows kernel_modulo(const Rows& matrix, const Integer& modulus);

}  // namespace qrefine::optimized::fields
