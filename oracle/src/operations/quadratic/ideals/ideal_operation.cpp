#include <array>

#include "operations/quadratic/ideals/operands.hpp"

namespace qrefine::oracle {
namespace {

struct IdealRequest {
  explicit IdealRequest(const Field& request)
      : discriminant(read_discriminant(request["D"])),
        generators(request["generators"].each(read_element)) {}

  reference::Ideal truth() const {
    const reference::Order order(discriminant);
    return generated_ideal(order, to_engine(order, generators));
  }

  Json by_reference() const { return ideal_response(truth()); }

  Json by_optimized() const {
    const optimized::Order order(discriminant);
    return ideal_response(generated_ideal(order, to_engine(order, generators)));
  }

  void check(const Field& response) const { expect_ideal(response, "ideal", truth()); }

  Integer discriminant;
  std::vector<Coordinates> generators;
};

/// One to three elements of the sample's first ideal, over denominators that need not be reduced.
Json draw_generators(const IdealSample& sample, Source& source) {
  const Triple& ideal = sample.ideals.front();
  std::vector<Coordinates> generators;
  for (unsigned count = source.between(1, 3); count > 0; --count) {
    const Integer u = source.integer(3);
    const Integer v = generators.empty() && u == 0 ? Integer(1) : source.integer(2);
    const Integer scale = source.pick(std::array{1, 1, -1, 3});
    generators.push_back(
        {scale * ideal.m * (2 * u * ideal.a + v * ideal.b), scale * ideal.m * v, 2 * scale});
  }
  Json list = to_json(generators);
  if (source.one_in(2)) {
    list.items().push_back(to_json(Integer(ideal.m * ideal.a)));
  }
  return Json::object({{"D", to_json(sample.discriminant)}, {"generators", list}});
}

}  // namespace

Operation ideal_operation() {
  return describe<IdealRequest>("ideal", "ideals", sample_families(draw_generators));
}

}  // namespace qrefine::oracle
