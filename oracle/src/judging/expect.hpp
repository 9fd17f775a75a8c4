#pragma once

// Comparisons of a response's field with the true value. Each throws a Rejection on a mismatch.

#include <initializer_list>
#include <string_view>

#include "protocol/engines.hpp"
#include "protocol/rejection.hpp"

namespace qrefine::oracle {

/// The triple as an ideal of the order; the Rejection `not_an_ideal` if it is none.
reference::Ideal claimed_ideal(const reference::Order& order, const Triple& triple);

// These reject as `wrong_answer`.
void expect_ideal(const Field& response, std::string_view key, const reference::Ideal& truth);
void expect_integer(const Field& response, std::string_view key, const Integer& truth);
void expect_boolean(const Field& response, std::string_view key, bool truth);

/// The Rejection `malformed` of a response that is right but for a missing witness.
class MissingWitness : public Rejection {
 public:
  MissingWitness(std::string_view key, const char* assumes);
};

/// Throws MissingWitness unless the response has all these fields. `--answers-only` takes that for
/// acceptance, so a checker calls this last: after the answer and each witness that is there.
/// `assumes` is what those checks rest on.
void require_witnesses(const Field& response, std::initializer_list<std::string_view> keys,
                       const char* assumes = "");

}  // namespace qrefine::oracle
