#pragma once

#include <optional>
#include <vector>

#include "operations/operation.hpp"
#include "protocol/values.hpp"

namespace qrefine::oracle {

/// Non-zero numbers in a situation that invites one kind of mistake.
struct NumberSample {
  std::optional<Integer> discriminant;
  std::vector<Coordinates> elements;
  /// Some exponent vectors, known from the construction, whose product is a unit.
  std::vector<std::vector<Integer>> unit_relations;
};

/// One family for each kind of sample, whose requests are made by `to_request`.
std::vector<Family> number_families(Json (*to_request)(const NumberSample&, Source&,
                                                       unsigned bits));

}  // namespace qrefine::oracle
