#include "fields/ideals/hermite.hpp"

#include <cassert>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/interruption.hpp"

namespace qrefine::optimized::fields {
namespace {

/// Subtracts factor·source from the first `count` entries.
void subtract_multiple(Row& target, const Integer& factor, const Row& source, std::size_t count) {
  for (std::size_t j = 0; j < count; ++j) {
    if (sgn(source[j]) != 0) {
      mpz_submul(raw(target[j]), raw(factor), raw(source[j]));
    }
  }
}

void reduce_by_earlier(Rows& rows, std::size_t i) {
  Integer factor;
  for (std::size_t j = i; j-- > 0;) {
    const int sign = sgn(rows[i][j]);
    if (sign != 0 && sgn(rows[j][j]) != 0 && (sign < 0 || rows[i][j] >= rows[j][j])) {
      mpz_fdiv_qr(raw(factor), raw(rows[i][j]), raw(rows[i][j]), raw(rows[j][j]));
      subtract_multiple(rows[i], factor, rows[j], j);
    }
  }
}

void insert_columns(Span& span, const Rows& matrix) {
  Row column(matrix.size());
  for (std::size_t j = matrix[0].size(); j-- > 0;) {
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      column[i] = matrix[i][j];
    }
    span.insert(column);
  }
}

}  // namespace

Rows scalar_rows(std::size_t size, const Integer& value) {
  Rows rows(size);
  for (std::size_t i = 0; i < size; ++i) {
    rows[i].resize(size);
    rows[i][i] = value;
  }
  return rows;
}

Row row_times(const Row& row, const Rows& matrix) {
  Interruption::poll();
  assert(row.size() == matrix.size());
  Row result(matrix[0].size());
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (sgn(row[i]) != 0) {
      for (std::size_t j = 0; j < result.size(); ++j) {
        if (sgn(matrix[i][j]) != 0) {
          add_product(result[j], row[i], matrix[i][j]);
        }
      }
    }
  }
  return result;
}

void scale_row(Row& row, const Integer& factor) {
  for (Integer& entry : row) {
    if (sgn(entry) != 0) {
      entry *= factor;
    }
  }
}

void add_multiple(Row& row, const Integer& factor, const Row& other) {
  for (std::size_t j = 0; j < other.size() && sgn(factor) != 0; ++j) {
    if (sgn(other[j]) != 0) {
      add_product(row[j], factor, other[j]);
    }
  }
}

Rows rows_times(const Rows& rows, const Rows& matrix) {
  Rows result(rows.size(), Row(matrix[0].size()));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < rows[i].size(); ++j) {
      add_multiple(result[i], rows[i][j], matrix[j]);
    }
  }
  return result;
}

Integer pivot_product(const Rows& triangular) {
  Integer result = 1;
  for (std::size_t i = 0; i < triangular.size(); ++i) {
    result *= triangular[i][i];
  }
  return result;
}

bool solve_row(Row& row, const Rows& triangular) {
  for (std::size_t i = row.size(); i-- > 0;) {
    if (sgn(row[i]) != 0) {
      if (!divides(triangular[i][i], row[i])) {
        return false;
      }
      divide_exactly(row[i], triangular[i][i]);
      subtract_multiple(row, row[i], triangular[i], i);
    }
  }
  return true;
}

void reduce_triangular(Rows& rows) {
  for (std::size_t i = 1; i < rows.size(); ++i) {
    reduce_by_earlier(rows, i);
  }
}

// Row i is a multiple of one lattice's row i modulo its first pivot, and of the other's modulo the
// other's.
Rows coprime_intersection(const Rows& left, const Rows& right) {
  const Integer& a = left[0][0];
  const Integer& b = right[0][0];
  if (a < b) {
    return coprime_intersection(right, left);
  }
  if (is_one(b)) {
    return left;
  }
  Integer inverse;
  mpz_invert(raw(inverse), raw(a), raw(b));
  Integer step;
  Rows rows(left.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].resize(rows.size());
    for (std::size_t j = 0; j <= i; ++j) {
      if (sgn(left[i][j]) != 0 || sgn(right[i][j]) != 0) {
        rows[i][j] = left[i][j] * right[i][i];
        step = right[i][j] * left[i][i] - rows[i][j];
        reduce_modulo(step, b);
        step *= inverse;
        reduce_modulo(step, b);
        add_product(rows[i][j], step, a);
      }
    }
    reduce_by_earlier(rows, i);
  }
  return rows;
}

// A row is reduced before it is multiplied, as that leaves few entries.
std::optional<Rows> with_pivots_of(const Rows& original, Rows images) {
  const Integer& m = original[0][0];
  Integer inverse;
  for (std::size_t i = 0; i < images.size(); ++i) {
    Row& row = images[i];
    divide_exactly(row[i], original[i][i]);
    if (mpz_invert(raw(inverse), raw(row[i]), raw(m)) == 0) {
      return std::nullopt;
    }
    reduce_by_earlier(images, i);
    for (std::size_t j = 0; j < i; ++j) {
      if (sgn(row[j]) != 0) {
        row[j] *= inverse;
        reduce_modulo(row[j], m);
      }
    }
    row[i] = original[i][i];
    reduce_by_earlier(images, i);
  }
  return images;
}

void cancel_content(Rows& rows, Integer& denominator) {
  Integer content = denominator;
  for (const Row& row : rows) {
    for (const Integer& entry : row) {
      if (is_one(content)) {
        return;
      }
      content = gcd(content, entry);
    }
  }
  for (Row& row : rows) {
    for (Integer& entry : row) {
      divide_exactly(entry, content);
    }
  }
  divide_exactly(denominator, content);
}

Span::Span(std::size_t size, const Integer& modulus) : Span(scalar_rows(size, modulus), modulus) {}

Span::Span(Rows triangular, Integer modulus)
    : rows_(std::move(triangular)), modulus_(std::move(modulus)) {}

// The rows up to i always span the modulus times the unit vectors up to i. So an entry left of the
// pivot at hand may be reduced at will.
bool Span::insert(const Row& row) {
  Interruption::poll();
  assert(row.size() == rows_.size());
  rest_ = row;
  bool has_grown = false;
  for (std::size_t i = rows_.size(); i-- > 0;) {
    if (sgn(rest_[i]) != 0 && sgn(modulus_) != 0) {
      reduce_modulo(rest_[i], modulus_);
    }
    if (sgn(rest_[i]) == 0) {
      continue;
    }
    if (is_one(rows_[i][i])) {
      subtract_multiple(rest_, rest_[i], rows_[i], i);
    } else if (divides(rows_[i][i], rest_[i])) {
      divide_exactly(rest_[i], rows_[i][i]);
      subtract_multiple(rest_, rest_[i], rows_[i], i);
    } else {
      merge_pivot(i);
      has_grown = true;
    }
  }
  if (has_grown && sgn(modulus_) == 0) {
    reduce_triangular(rows_);
  }
  return has_grown;
}

/// A unimodular step on row i and the rest, which leaves their gcd in the pivot.
void Span::merge_pivot(std::size_t i) {
  Row& row = rows_[i];
  Integer common;
  Integer s;
  Integer t;
  if (is_one(rest_[i])) {
    common = t = 1;
  } else {
    mpz_gcdext(raw(common), raw(s), raw(t), raw(row[i]), raw(rest_[i]));
  }
  divide_exactly(row[i], common);
  divide_exactly(rest_[i], common);
  for (std::size_t j = 0; j < i; ++j) {
    if (sgn(row[j]) == 0 && sgn(rest_[j]) == 0) {
      continue;
    }
    factor_ = t * rest_[j];
    add_product(factor_, s, row[j]);
    rest_[j] *= row[i];
    mpz_submul(raw(rest_[j]), raw(rest_[i]), raw(row[j]));
    row[j] = factor_;
    if (sgn(modulus_) != 0) {
      reduce_modulo(row[j], modulus_);
      reduce_modulo(rest_[j], modulus_);
    }
  }
  row[i] = common;
}

Rows Span::basis() && {
  reduce_triangular(rows_);
  return std::move(rows_);
}

// For the basis H, the columns of modulus·H⁻¹ span the annihilator.
Rows Span::annihilator() && {
  assert(modulus_ > 0);
  reduce_triangular(rows_);
  Rows inverse = scalar_rows(rows_.size(), modulus_);
  for (Row& row : inverse) {
    [[maybe_unused]] const bool is_integral = solve_row(row, rows_);
    assert(is_integral);
  }
  Span result(rows_.size(), modulus_);
  insert_columns(result, inverse);
  return std::move(result).basis();
}

Rows kernel_modulo(const Rows& matrix, const Integer& modulus) {
  Span columns(matrix.size(), modulus);
  insert_columns(columns, matrix);
  return std::move(columns).annihilator();
}

}  // namespace qrefine::optimized::fields
