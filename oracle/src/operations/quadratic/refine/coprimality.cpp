#include "operations/quadratic/refine/coprimality.hpp"

#include "judging/common_factors.hpp"
#include "operations/quadratic/refine/local_parts.hpp"
#include "protocol/rejection.hpp"
#include "protocol/remainders.hpp"

namespace qrefine::oracle {
namespace {

/// Each ideal comes with the part of its least integer that others have too. Any two lie in
/// different halves of some range, so only halves are compared. Once a half has passed, at most two
/// of its ideals lie over one prime, so that few pairs are left to try.
void require_coprime_halves(const Integer& discriminant, std::span<const Triple* const> ideals,
                            std::span<const Integer> shared, const RefineClaim& claim) {
  if (ideals.size() < 2) {
    return;
  }
  const std::size_t half = ideals.size() / 2;
  const Integer residue =
      bit_length(discriminant) > 4096 ? discriminant % (4 * tree_product(shared)) : discriminant;
  require_coprime_halves(residue, ideals.first(half), shared.first(half), claim);
  require_coprime_halves(residue, ideals.subspan(half), shared.subspan(half), claim);

  // The sum of two ideals contains the gcd of their least integers.
  std::vector<Place> places;
  for_each_common_factor(shared.first(half), shared.subspan(half),
                         [&](std::size_t i, std::size_t j, const Integer& common) {
                           places.push_back({ideals[i], common});
                           places.push_back({ideals[half + j], common});
                         });
  const std::vector<reference::Ideal> parts = local_parts(residue, places);
  for (std::size_t i = 0; i < parts.size(); i += 2) {
    if (const reference::Ideal common = sum(parts[i], parts[i + 1]); is_proper(common)) {
      throw Rejection("not_coprime", claim.name(*places[i].ideal) + " and " +
                                         claim.name(*places[i + 1].ideal) + " share the factor " +
                                         claim.name(to_triple(common)));
    }
  }
}

}  // namespace

void require_coprime_base(const Integer& discriminant, const RefineClaim& claim) {
  std::vector<Integer> shared;
  shared.reserve(claim.base.size());
  for (const Triple& element : claim.base) {
    shared.push_back(least_integer(element));
  }
  shared = gcds_with_the_others(shared);
  std::vector<const Triple*> suspects;
  for (std::size_t j = 0; j < shared.size(); ++j) {
    if (shared[j] != 1) {
      suspects.push_back(&claim.base[j]);
    }
  }
  std::erase(shared, 1);
  require_coprime_halves(discriminant, suspects, shared, claim);
}

}  // namespace qrefine::oracle
