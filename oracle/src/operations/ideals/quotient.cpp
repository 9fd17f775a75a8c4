#include "operations/ideals/operands.hpp"

namespace qrefine::oracle {
namespace {

struct QuotientRequest : IdealPair {
  using IdealPair::IdealPair;

  reference::Ideal truth() const {
    const auto pair = reference_ideals();
    return quotient(pair[0], pair[1]);
  }

  Json by_reference() const { return ideal_response(truth()); }

  Json by_optimized() const {
    const optimized::Order order(discriminant);
    const auto pair = to_engine(order, ideals);
    return ideal_response(quotient(order, pair[0], pair[1]));
  }

  void check(const Field& response) const { expect_ideal(response, "ideal", truth()); }
};

/// I·J and J, where J is the scene's last invertible ideal, or else an integer.
Json draw_division(const Scene& scene, Source& /*source*/) {
  const reference::Order order(scene.discriminant);
  Triple divisor{scene.ideals.back().a, 1, scene.discriminant % 2};
  for (const Triple& ideal : scene.ideals) {
    if (is_invertible(to_engine(order, ideal))) {
      divisor = ideal;
    }
  }
  const auto dividend = product(to_engine(order, scene.ideals.front()), to_engine(order, divisor));
  return list_request(scene.discriminant, {to_triple(dividend), divisor});
}

}  // namespace

Operation quotient_operation() {
  return describe<QuotientRequest>("quotient", "ideals", scene_families(draw_division));
}

}  // namespace qrefine::oracle
