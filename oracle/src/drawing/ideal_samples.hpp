#pragma once

#include <vector>

#include "drawing/family.hpp"
#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// Ideals in a situation that invites one kind of mistake. Each operation takes its operands from
/// the front, where the telling ones stand.
struct IdealSample {
  Integer discriminant;
  Integer conductor;           ///< The index of some over-order, perhaps 1.
  std::vector<Triple> ideals;  ///< At least two.
};

/// One family for each kind of sample, whose requests are made by `to_request`.
std::vector<Family> sample_families(Json (*to_request)(const IdealSample&, Source&));

/// A family for a shape of request, on samples of several kinds.
Family any_sample_family(std::string_view tag, std::string_view mistake,
                         Json (*to_request)(const IdealSample&, Source&));

/// "D", and so many "ideals" of the sample, some perhaps twice.
Json draw_list(const IdealSample& sample, Source& source, unsigned length);

/// The fields "D" and "ideals".
Json list_request(const Integer& discriminant, const std::vector<Triple>& ideals);

Json draw_single(const IdealSample& sample, Source& source);  ///< "D" and the first "ideal".
Json draw_pair(const IdealSample& sample, Source& source);    ///< "D" and the first two "ideals".

}  // namespace qrefine::oracle
