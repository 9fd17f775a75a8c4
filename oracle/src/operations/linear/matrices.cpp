#include "operations/linear/matrices.hpp"

#include <algorithm>

#include "protocol/rejection.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle {
namespace {

/// Matrix arithmetic that gives up after a fixed amount of work. The length of a transform's
/// entries does not tell in advance how long its minors get.
class MeteredArithmetic {
 public:
  MatrixRows product(const MatrixRows& left, const MatrixRows& right) {
    MatrixRows result;
    for (const auto& row : left) {
      auto& sums = result.emplace_back(right.empty() ? 0 : right.front().size());
      for (std::size_t k = 0; k < row.size(); ++k) {
        for (std::size_t j = 0; j < sums.size(); ++j) {
          sums[j] += times(row[k], right[k][j]);
        }
      }
    }
    return result;
  }

  /// By Bareiss's elimination, from the last column.
  Integer absolute_determinant(MatrixRows rows) {
    Integer minor = 1;
    while (!rows.empty()) {
      const auto found =
          std::find_if(rows.begin(), rows.end(), [](const auto& row) { return row.back() != 0; });
      if (found == rows.end()) {
        return 0;
      }
      const std::vector<Integer> pivot = *found;
      rows.erase(found);
      for (auto& row : rows) {
        for (std::size_t j = 0; j + 1 < row.size(); ++j) {
          row[j] = (times(row[j], pivot.back()) - times(row.back(), pivot[j])) / minor;
        }
        row.pop_back();
      }
      minor = pivot.back();
    }
    return abs(minor);
  }

 private:
  /// A long product costs about as much as 256 word products for each word.
  Integer times(const Integer& x, const Integer& y) {
    const std::uint64_t x_words = bit_length(x) / 64;
    const std::uint64_t y_words = bit_length(y) / 64;
    work_ += (x_words + y_words) * std::min<std::uint64_t>({x_words + 1, y_words + 1, 256});
    if (work_ > std::uint64_t{1} << 33) {
      throw Error("limit", "the entries of the transforms are too long to verify");
    }
    return x * y;
  }

  std::uint64_t work_ = 0;
};

MatrixRows read_sized_matrix(const Field& field, std::size_t rows, std::size_t columns) {
  return field.sized(rows, std::to_string(rows) + " rows").each([&](const Field& row) {
    return row.sized(columns, "a row of length " + std::to_string(columns)).integers();
  });
}

void expect_same_entries(const MatrixRows& claim, const MatrixRows& truth, const char* reason,
                         const std::string& name) {
  for (std::size_t i = 0; i < truth.size(); ++i) {
    for (std::size_t j = 0; j < truth[i].size(); ++j) {
      if (claim[i][j] != truth[i][j]) {
        throw Rejection(reason, name + " has " + show(claim[i][j]) + " at [" + std::to_string(i) +
                                    "][" + std::to_string(j) + "], where the normal form has " +
                                    show(truth[i][j]));
      }
    }
  }
}

}  // namespace

MatrixRows read_matrix_rows(const Field& field) {
  return read_sized_matrix(field, field.size(), field.size() == 0 ? 0 : field.at(0).size());
}

void expect_normal_form(const Field& response, const MatrixRows& input, const MatrixRows& form,
                        std::string_view left_key, std::string_view right_key) {
  const std::size_t rows = input.size();
  const std::size_t columns = input.empty() ? 0 : input.front().size();
  expect_same_entries(read_sized_matrix(response["matrix"], rows, columns), form, "wrong_answer",
                      "\"matrix\"");

  MeteredArithmetic arithmetic;
  const auto read_transform = [&](std::string_view key, std::size_t size) {
    MatrixRows transform = read_sized_matrix(response[key], size, size);
    if (const Integer value = arithmetic.absolute_determinant(transform); value != 1) {
      throw Rejection("not_unimodular", "the determinant of " + std::string(key) +
                                            " has the absolute value " + show(value));
    }
    return transform;
  };
  MatrixRows result = input;
  if (!left_key.empty()) {
    result = arithmetic.product(read_transform(left_key, rows), result);
  }
  result = arithmetic.product(result, read_transform(right_key, columns));
  expect_same_entries(result, form, "wrong_transform", "the transformed input");
}

std::vector<Json> without_a_column(const Json& request) {
  const MatrixRows matrix = read_matrix_rows(Field::request(request)["matrix"]);
  std::vector<Json> moves;
  for (std::size_t j = 0; !matrix.empty() && j < matrix.front().size(); ++j) {
    MatrixRows narrower = matrix;
    for (auto& row : narrower) {
      row.erase(row.begin() + static_cast<std::ptrdiff_t>(j));
    }
    moves.emplace_back(request).set("matrix", to_json(narrower));
  }
  return moves;
}

}  // namespace qrefine::oracle
