#include "operations/quadratic/refine/claim.hpp"

namespace qrefine::oracle {
namespace {

SparseVector read_exponent_row(const Field& field, std::size_t base) {
  SparseVector row;
  for (std::size_t i = 0; i < field.size(); ++i) {
    const Field entry = field.at(i);
    const std::vector<Integer> pair = entry.sized(2, "[position, exponent]").integers();
    if (pair[0] < 0 || pair[0] >= base) {
      entry.fail("syntax", "the base has no element at this position");
    }
    if (!row.emplace(pair[0].get_ui(), pair[1]).second) {
      entry.fail("syntax", "this position stands twice in the row");
    }
  }
  std::erase_if(row, [](const auto& entry) { return entry.second == 0; });
  return row;
}

}  // namespace

ClaimedExponents::ClaimedExponents(const Field& response, std::size_t inputs, std::size_t base) {
  if (response.has("exponents")) {
    rows =
        response["exponents"].sized(inputs, "one row for each input").each([&](const Field& row) {
          return read_exponent_row(row, base);
        });
  }
  if (response.has("totals")) {
    totals = response["totals"].sized(base, "one total for each base element").integers();
  }
}

}  // namespace qrefine::oracle
