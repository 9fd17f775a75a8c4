#pragma once

#include <cstddef>
#include <initializer_list>
#include <iosfwd>
#include <vector>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference {

using Vector = std::vector<Integer>;

/// An integer matrix. Either dimension may be 0. Shapes that do not fit throw `syntax`.
class Matrix {
 public:
  /// The zero matrix.
  Matrix(std::size_t rows, std::size_t columns);

  /// From rows of one length. No rows give the 0 × 0 matrix.
  explicit Matrix(const std::vector<Vector>& rows);
  Matrix(std::initializer_list<std::initializer_list<Integer>> rows);

  static Matrix identity(std::size_t size);

  /// From columns that all have the length `rows`.
  static Matrix from_columns(std::size_t rows, const std::vector<Vector>& columns);

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }

  Integer& operator()(std::size_t i, std::size_t j) { return entries_[i * columns_ + j]; }
  const Integer& operator()(std::size_t i, std::size_t j) const {
    return entries_[i * columns_ + j];
  }

  Vector row(std::size_t i) const;
  Vector column(std::size_t j) const;

  /// The columns from `begin` up to, and without, `end`.
  Matrix column_range(std::size_t begin, std::size_t end) const;

  /// Replaces the columns i and j by p·i + q·j and r·i + s·j.
  void combine_columns(std::size_t i, std::size_t j, const Integer& p, const Integer& q,
                       const Integer& r, const Integer& s);

  bool operator==(const Matrix& other) const = default;

 private:
  std::size_t rows_;
  std::size_t columns_;
  std::vector<Integer> entries_;
};

Matrix operator*(const Matrix& left, const Matrix& right);
Vector operator*(const Matrix& matrix, const Vector& vector);
Matrix transpose(const Matrix& matrix);

/// (left | right).
Matrix concatenate(const Matrix& left, const Matrix& right);

/// Of a square matrix.
Integer determinant(Matrix matrix);

/// Whether the matrix is square with determinant ±1.
bool is_unimodular(const Matrix& matrix);

std::ostream& operator<<(std::ostream& out, const Matrix& matrix);

}  // namespace qrefine::reference
