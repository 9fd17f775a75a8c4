#pragma once

#include <optional>
#include <vector>

#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// The fields "elements" and, unless they are rationals, "D".
struct NumberList {
  explicit NumberList(const Field& request);

  std::vector<mpq_class> rationals() const;  ///< Only without a discriminant.

  /// The order of D. Rationals are seen in Z[i], which changes no answer.
  reference::Order reference_order() const;

  std::optional<Integer> discriminant;
  std::vector<Coordinates> elements;
};

/// The same fields, written.
Json number_list_request(const std::optional<Integer>& discriminant,
                         const std::vector<Coordinates>& elements);

}  // namespace qrefine::oracle
