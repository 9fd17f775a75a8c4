#include "linear/echelon.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {
namespace {

/// Linearly independent rows in Hermite form. It is reduced after each new row, so its entries are
/// bounded by minors of the input (Kannan and Bachem).
class Echelon {
 public:
  void insert(IntegerRow row) {
    std::size_t i = 0;
    std::size_t column = 0;
    for (;; ++column) {
      if (i < pivots_.size() && pivots_[i] == column) {
        eliminate(rows_[i++], row, column);
      } else if (row[column] != 0) {
        break;
      }
    }
    if (row[column] < 0) {
      for (Integer& entry : row) {
        entry = -entry;
      }
    }
    rows_.insert(rows_.begin() + static_cast<std::ptrdiff_t>(i), std::move(row));
    pivots_.insert(pivots_.begin() + static_cast<std::ptrdiff_t>(i), column);
    // From the bottom, so that only reduced rows are subtracted. Those are mostly zeros.
    for (std::size_t upper = rows_.size(); upper-- > 0;) {
      for (std::size_t lower = upper + 1; lower < rows_.size(); ++lower) {
        take_remainder(rows_[upper], rows_[lower], pivots_[lower]);
      }
    }
  }

  IntegerRows& rows() { return rows_; }

 private:
  void take_remainder(IntegerRow& row, const IntegerRow& pivot_row, std::size_t column) {
    mpz_fdiv_q(raw(quotient_), raw(row[column]), raw(pivot_row[column]));
    for (std::size_t j = column; quotient_ != 0 && j < row.size(); ++j) {
      mpz_submul(raw(row[j]), raw(quotient_), raw(pivot_row[j]));
    }
  }

  void eliminate(IntegerRow& pivot_row, IntegerRow& row, std::size_t column) {
    take_remainder(row, pivot_row, column);
    if (row[column] != 0) {
      Integer d;
      Integer x;
      Integer y;
      mpz_gcdext(raw(d), raw(x), raw(y), raw(pivot_row[column]), raw(row[column]));
      mix_rows(pivot_row, row, x, y, -row[column] / d, pivot_row[column] / d);
    }
  }

  IntegerRows rows_;
  std::vector<std::size_t> pivots_;  // The column of each row's first non-zero entry.
  Integer quotient_;
};

}  // namespace

bool validate_matrix(const IntegerRows& matrix) {
  const std::size_t columns = matrix.empty() ? 0 : matrix[0].size();
  const std::size_t n = std::max(matrix.size(), columns);
  if (n > 64) {
    throw Error("limit", "the matrix has more than 64 rows or columns");
  }
  const auto is_long = [n](const Integer& entry) {
    return bit_count(entry) * n * n * n > 1U << 22;
  };
  for (const auto& row : matrix) {
    if (row.size() != columns) {
      throw Error("syntax", "the rows of a matrix differ in length");
    }
    if (std::any_of(row.begin(), row.end(), is_long)) {
      throw Error("limit", "an entry has more than 2^22/n^3 bits, for n rows or columns");
    }
  }
  return columns > 0;
}

IntegerRows identity_rows(std::size_t size) {
  IntegerRows identity(size, std::vector<Integer>(size));
  for (std::size_t i = 0; i < size; ++i) {
    identity[i][i] = 1;
  }
  return identity;
}

IntegerRows transposed_rows(const IntegerRows& matrix) {
  IntegerRows result(matrix[0].size());
  for (const auto& row : matrix) {
    for (std::size_t j = 0; j < row.size(); ++j) {
      result[j].push_back(row[j]);
    }
  }
  return result;
}

IntegerRows reflected_rows(const IntegerRows& matrix) {
  IntegerRows result = transposed_rows(matrix);
  std::reverse(result.begin(), result.end());
  for (auto& row : result) {
    std::reverse(row.begin(), row.end());
  }
  return result;
}

void mix_rows(IntegerRow& top, IntegerRow& bottom, const Integer& p, const Integer& q,
              const Integer& r, const Integer& s) {
  Integer mixed;
  for (std::size_t k = 0; k < top.size(); ++k) {
    mixed = p * top[k];
    add_product(mixed, q, bottom[k]);
    bottom[k] *= s;
    add_product(bottom[k], r, top[k]);
    top[k].swap(mixed);
  }
}

void reduce_rows(IntegerRows& matrix, IntegerRows& record) {
  const std::size_t split = matrix[0].size();
  Echelon echelon;
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    std::move(record[i].begin(), record[i].end(), std::back_inserter(matrix[i]));
    echelon.insert(std::move(matrix[i]));
  }
  matrix = std::move(echelon.rows());
  for (std::size_t i = 0; i < matrix.size(); ++i) {
    std::move(matrix[i].begin() + static_cast<std::ptrdiff_t>(split), matrix[i].end(),
              record[i].begin());
    matrix[i].resize(split);
  }
}

}  // namespace qrefine::optimized
