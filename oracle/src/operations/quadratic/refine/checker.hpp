#pragma once

#include <vector>

#include "protocol/field.hpp"
#include "qrefine/reference/ideal.hpp"

namespace qrefine::oracle {

/// Throws a Rejection, with the first reason that applies, unless the response is the minimal
/// gcd-free refinement of the inputs.
void check_refinement(const reference::Order& order, const std::vector<reference::Ideal>& inputs,
                      const Field& response);

/// The same for the absolute values of non-zero integers.
void check_refinement(const std::vector<Integer>& inputs, const Field& response);

}  // namespace qrefine::oracle
