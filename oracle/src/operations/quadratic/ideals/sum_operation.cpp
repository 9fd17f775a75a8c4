#include "operations/quadratic/ideals/operands.hpp"

namespace qrefine::oracle {
namespace {

struct SumRequest : IdealList {
  explicit SumRequest(const Field& request) : IdealList(request) {
    if (ideals.empty()) {
      request["ideals"].fail("zero", "the sum of no ideals is the zero ideal");
    }
  }

  reference::Ideal truth() const {
    return combine_all(reference_ideals(), [](const auto& i, const auto& j) { return sum(i, j); });
  }

  Json by_reference() const { return ideal_response(truth()); }

  Json by_optimized() const {
    const optimized::Order order(discriminant);
    const auto add = [&](const auto& i, const auto& j) { return sum(order, i, j); };
    return ideal_response(combine_all(to_engine(order, ideals), add));
  }

  void check(const Field& response) const { expect_ideal(response, "ideal", truth()); }
};

}  // namespace

Operation sum_operation() {
  return describe<SumRequest>("sum", "ideals", sample_families(draw_pair));
}

}  // namespace qrefine::oracle
