#pragma once

// What hnf and snf have in common.

#include <string_view>
#include <vector>

#include "operations/operation.hpp"
#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// Both engines' IntegerRows.
using MatrixRows = std::vector<std::vector<Integer>>;

/// A list of rows of one length.
MatrixRows read_matrix_rows(const Field& field);

/// Rejects unless the response's "matrix" is `form` and its transforms are unimodular matrices
/// that turn `input` into it. They stand under the given keys; an empty key is no transform.
/// Throws `limit` if their entries are so long that this would take more than some seconds.
void expect_normal_form(const Field& response, const MatrixRows& input, const MatrixRows& form,
                        std::string_view left_key, std::string_view right_key);

std::vector<Family> normal_form_families();

/// The request with one column less, in every way.
std::vector<Json> without_a_column(const Json& request);

}  // namespace qrefine::oracle
