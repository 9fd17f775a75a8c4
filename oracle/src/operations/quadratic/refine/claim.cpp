#include "operations/quadratic/refine/claim.hpp"

#include <map>

namespace qrefine::oracle {
namespace {

SparseVector read_exponent_row(const Field& field, std::size_t base) {
  std::map<std::size_t, std::uint64_t> row;
  field.for_each([&](const Field& entry) {
    const std::vector<Integer> pair = entry.sized(2, "[position, exponent]").integers();
    if (pair[0] < 0 || pair[0] >= base) {
      entry.fail("syntax", "the base has no element at this position");
    }
    const std::uint64_t exponent =
        pair[1].fits_ulong_p() ? pair[1].get_ui() : ClaimedExponents::absurd;
    if (!row.emplace(pair[0].get_ui(), exponent).second) {
      entry.fail("syntax", "this position stands twice in the row");
    }
  });
  std::erase_if(row, [](const auto& entry) { return entry.second == 0; });
  return {row.begin(), row.end()};
}

}  // namespace

ClaimedExponents::ClaimedExponents(const Field& response, std::size_t inputs, std::size_t base) {
  if (response.has("exponents")) {
    std::vector<SparseVector>& read = rows.emplace();
    read.reserve(inputs);
    response["exponents"].sized(inputs, "one row for each input").for_each([&](const Field& row) {
      read.push_back(read_exponent_row(row, base));
    });
  }
  if (response.has("totals")) {
    totals = response["totals"].sized(base, "one total for each base element").integers();
  }
}

}  // namespace qrefine::oracle
