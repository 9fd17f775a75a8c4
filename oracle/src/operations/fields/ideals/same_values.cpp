#include "judging/expect.hpp"
#include "operations/fields/ideals/field_operation.hpp"

namespace qrefine::oracle {

void expect_same_values(const Field& request, const Json& truth, const Field& response) {
  const Field right = Field::request(truth);
  for (const auto& [key, value] : truth.members()) {
    if (value.is_boolean()) {
      expect_boolean(response, key, value.truth());
    } else if (!value.is_array()) {
      expect_integer(response, key, right[key].integer());
    } else if (response[key].json() != value) {
      const auto field = read_number_field(request["polynomial"]);
      const auto claim = read_basis(response[key], field);
      // The limit on a request's numbers does not hold for an answer.
      const auto module = read_basis(Field::response(value), field);
      if (claim == module) {
        continue;
      }
      if (key == "ideal" && !is_ideal(read_reference_order(request), claim)) {
        throw Rejection("not_an_ideal", show(claim) + " is no ideal of the order");
      }
      throw Rejection("wrong_answer", '"' + key + "\" is " + show(module) + ", not " + show(claim));
    }
  }
}

}  // namespace qrefine::oracle
