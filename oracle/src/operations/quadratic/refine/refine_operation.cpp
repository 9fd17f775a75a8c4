#include "operations/quadratic/ideals/operands.hpp"
#include "operations/quadratic/refine/checker.hpp"
#include "operations/quadratic/refine/families.hpp"
#include "qrefine/reference/refine.hpp"

namespace qrefine::oracle {
namespace {

/// Adds "base", "exponents" and "totals" from either engine's result.
template <typename Refinement>
Json with_base(Json response, const Refinement& result) {
  Json::Array rows;
  rows.reserve(result.exponents.size());
  for (const auto& row : result.exponents) {
    Json::Array entries;
    entries.reserve(row.size());
    for (const auto& [position, exponent] : row) {
      entries.push_back(Json::array({Json::count(position), Json::count(exponent)}));
    }
    rows.push_back(Json::array(std::move(entries)));
  }
  Json::Array totals;
  totals.reserve(result.totals.size());
  for (const std::uint64_t total : result.totals) {
    totals.push_back(Json::count(total));
  }
  response.set("base", to_json(result.base));
  response.set("exponents", Json::array(std::move(rows)));
  response.set("totals", Json::array(std::move(totals)));
  return response;
}

Json order_fields(const Integer& discriminant, const Integer& lift) {
  return Json::object({{"D", to_json(discriminant)}, {"lift", to_json(lift)}});
}

Integer read_nonzero_integer(const Field& field) {
  Integer value = field.integer();
  if (value == 0) {
    field.fail("zero", "0 is no power product of coprime integers");
  }
  return value;
}

struct RefineRequest {
  explicit RefineRequest(const Field& request) {
    if (!request.has("integers")) {
      list.emplace(request);
    } else if (request.has("D") || request.has("ideals")) {
      request.fail("syntax", R"(give either "integers", or "D" and "ideals", but not both)");
    } else {
      integers = request["integers"].each(read_nonzero_integer);
    }
  }

  Json by_reference() const {
    if (!list) {
      return with_base(Json::object(), reference::refine(integers));
    }
    const reference::Order order(list->discriminant);
    const auto result = refine(order, list->reference_ideals());
    return with_base(order_fields(result.order.discriminant(), index(result.order, order)), result);
  }

  Json by_optimized(const optimized::Options& options) const {
    if (!list) {
      return with_base(Json::object(), optimized::refine(integers, options));
    }
    const optimized::Order order(list->discriminant);
    const auto result = refine(order, to_engine(order, list->ideals), options);
    return with_base(order_fields(result.order.discriminant(), result.lift), result);
  }

  void check(const Field& response) const {
    if (list) {
      check_refinement(reference::Order(list->discriminant), list->reference_ideals(), response);
    } else {
      check_refinement(integers, response);
    }
  }

  std::optional<IdealList> list;
  std::vector<Integer> integers;
};

}  // namespace

Operation refine_operation() {
  return describe<RefineRequest>("refine", "refine", refine_families());
}

}  // namespace qrefine::oracle
