#pragma once

#include <vector>

#include "protocol/engines.hpp"
#include "protocol/operation.hpp"

namespace qrefine::oracle {

/// Ideals in a situation that invites one kind of mistake. Each operation takes its operands from
/// the front, where the telling ones stand.
struct Scene {
  Integer discriminant;
  Integer conductor;           ///< The index of some over-order, perhaps 1.
  std::vector<Triple> ideals;  ///< At least two.
};

/// One family for each kind of scene, whose requests are made by `to_request`.
std::vector<Family> scene_families(Json (*to_request)(const Scene&, Source&));

/// The fields "D" and "ideals".
Json list_request(const Integer& discriminant, const std::vector<Triple>& ideals);

Json draw_single(const Scene& scene, Source& source);  ///< "D" and the first "ideal".
Json draw_pair(const Scene& scene, Source& source);    ///< "D" and the first two "ideals".

}  // namespace qrefine::oracle
