#pragma once

// What hnf and snf have in common.

#include <optional>
#include <string_view>
#include <vector>

#include "operations/linear/minors.hpp"
#include "operations/operation.hpp"
#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// A list of rows of one length.
MatrixRows read_matrix_rows(const Field& field);

/// The fields "matrix" and "convention". The engines know the convention by columns alone.
/// Reflection in the antidiagonal turns it into that by rows, and reverses products.
struct MatrixRequest {
  explicit MatrixRequest(const Field& request);

  /// From the request's convention to the engines', or back.
  MatrixRows converted(MatrixRows rows) const;

  /// The "matrix" and transforms of a response, from U·converted(matrix)·V in the engines'
  /// convention. A Hermite form has no U there, and calls the transform that it has "U".
  Json reply(MatrixRows form, std::optional<MatrixRows> left, MatrixRows right) const;

  /// Rejects unless the response's "matrix" is `form`, and its transforms are unimodular matrices
  /// that lead to it. They stand under the given keys; an empty key is no transform.
  void expect(const Field& response, const MatrixRows& form, std::string_view left_key,
              std::string_view right_key) const;

  MatrixRows matrix;
  bool by_rows = false;
};

std::vector<Family> normal_form_families();

/// The request with one column less, in every way.
std::vector<Json> without_a_column(const Json& request);

}  // namespace qrefine::oracle
