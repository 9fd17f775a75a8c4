#pragma once

// Comparisons of a response's field with the true value. Each throws a Rejection on a mismatch.

#include "protocol/engines.hpp"
#include "protocol/rejection.hpp"

namespace qrefine::oracle {

/// The triple as an ideal of the order; the Rejection `not_an_ideal` if it is none.
reference::Ideal claimed_ideal(const reference::Order& order, const Triple& triple);

// These reject as `wrong_answer`.
void expect_ideal(const Field& response, std::string_view key, const reference::Ideal& truth);
void expect_integer(const Field& response, std::string_view key, const Integer& truth);
void expect_boolean(const Field& response, std::string_view key, bool truth);

}  // namespace qrefine::oracle
