#include "operations/linear/matrices.hpp"

#include <string>
#include <utility>

#include "judging/expect.hpp"
#include "reference/linear/hermite.hpp"

namespace qrefine::oracle {
namespace {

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

bool is_regular_normal_form(const MatrixRows& form) {
  for (std::size_t i = 0; i < form.size(); ++i) {
    if (form[i].size() != form.size() || form[i][i] == 0) {
      return false;
    }
  }
  return true;
}

}  // namespace

MatrixRows read_matrix_rows(const Field& field) {
  return read_sized_matrix(field, field.size(), field.size() == 0 ? 0 : field.at(0).size());
}

MatrixRequest::MatrixRequest(const Field& request) : matrix(read_matrix_rows(request["matrix"])) {
  if (request.has("convention")) {
    const std::string& name = request["convention"].string();
    by_rows = name == "rows";
    if (!by_rows && name != "columns") {
      request["convention"].fail("syntax", R"(expected "rows" or "columns")");
    }
  }
}

MatrixRows MatrixRequest::converted(MatrixRows rows) const {
  if (!by_rows || rows.empty() || rows.front().empty()) {
    return rows;
  }
  MatrixRows reflection(rows.front().size());
  for (std::size_t i = rows.size(); i-- > 0;) {
    for (std::size_t j = 0; j < reflection.size(); ++j) {
      reflection[reflection.size() - 1 - j].push_back(std::move(rows[i][j]));
    }
  }
  return reflection;
}

Json MatrixRequest::reply(MatrixRows form, std::optional<MatrixRows> left, MatrixRows right) const {
  const bool is_smith = left.has_value();
  if (by_rows && !matrix.empty() && matrix.front().empty()) {
    // A list of rows cannot hold the reflection of a matrix without columns.
    left.emplace(matrix.size(), std::vector<Integer>(matrix.size()));
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      (*left)[i][i] = 1;
    }
  } else if (by_rows) {
    MatrixRows first = converted(std::move(right));
    right = converted(std::move(left).value_or(MatrixRows()));
    left = std::move(first);
  }
  Json response = Json::object({{"matrix", to_json(converted(std::move(form)))}});
  response.set("U", to_json(left ? *left : right));
  return is_smith ? std::move(response.set("V", to_json(right))) : std::move(response);
}

void MatrixRequest::expect(const Field& response, const MatrixRows& form, std::string_view left_key,
                           std::string_view right_key) const {
  const std::size_t rows = matrix.size();
  const std::size_t columns = matrix.empty() ? 0 : matrix.front().size();
  expect_same_entries(read_sized_matrix(response["matrix"], rows, columns), form, "wrong_answer",
                      "\"matrix\"");

  MeteredArithmetic arithmetic;
  MatrixRows result = matrix;
  std::vector<std::pair<std::string_view, MatrixRows>> transforms;
  std::string_view missing;
  for (const bool is_left : {true, false}) {
    const std::string_view key = is_left ? left_key : right_key;
    if (!key.empty() && response.has(key)) {
      const std::size_t size = is_left ? rows : columns;
      const MatrixRows& transform =
          transforms.emplace_back(key, read_sized_matrix(response[key], size, size)).second;
      result =
          is_left ? arithmetic.product(transform, result) : arithmetic.product(result, transform);
    } else if (!key.empty()) {
      missing = key;
    }
  }
  // A regular matrix has the |det| of its normal form, so only unimodular ones can lead there.
  if (result != form || !is_regular_normal_form(form)) {
    for (auto& [key, transform] : transforms) {
      if (const Integer value = arithmetic.gcd_of_minors(std::move(transform)); value != 1) {
        throw Rejection("not_unimodular", "the determinant of " + std::string(key) +
                                              " has the absolute value " + show(value));
      }
    }
  }
  if (missing.empty()) {
    expect_same_entries(result, form, "wrong_transform", "the transformed input");
    return;
  }
  // One transform of two can be completed if it leads to the right span of columns, or of rows.
  const auto span = [&](const MatrixRows& entries) {
    const reference::Matrix whole(entries);
    return image(missing == left_key ? transpose(whole) : whole);
  };
  if (!transforms.empty() && span(result) != span(form)) {
    throw Rejection("wrong_transform", "no unimodular " + std::string(missing) + " completes " +
                                           std::string(transforms.front().first));
  }
  require_witnesses(response, {missing});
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
