#pragma once

#include <vector>

#include "protocol/values.hpp"

namespace qrefine::oracle {

/// Throws a Rejection, with the first reason that applies, unless the response is the minimal
/// gcd-free refinement of the inputs, which must be ideals for the discriminant. The time is
/// near-linear in the length of the inputs and the response: docs/algorithm.md, "The checker".
void check_refinement(const Integer& discriminant, const std::vector<Triple>& inputs,
                      const Field& response);

/// The same for the absolute values of non-zero integers.
void check_refinement(const std::vector<Integer>& inputs, const Field& response);

}  // namespace qrefine::oracle
