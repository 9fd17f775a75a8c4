#include <algorithm>
#include <string>
#include <utility>

#include "integers/coprime/coprime_base.hpp"
#include "integers/coprime/integer_scan.hpp"
#include "integers/ranking.hpp"
#include "integers/trees/trees.hpp"
#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {
namespace {

IntegerRefinement in_ascending_order(CoprimeBase found) {
  IntegerRefinement result;
  std::vector<std::size_t> positions(found.base.size());
  result.base.reserve(found.base.size());
  for (const std::size_t i : ranking_above_one(found.base)) {
    positions[i] = result.base.size();
    result.base.push_back(std::move(found.base[i]));
  }
  result.totals.resize(result.base.size());
  result.exponents.reserve(found.rows.size());
  for (std::size_t i = 0; i < found.rows.size(); ++i) {
    Exponents& row = result.exponents.emplace_back(found.rows[i].begin(), found.rows[i].end());
    for (auto& [position, exponent] : row) {
      position = positions[position];
      result.totals[position] += exponent;
    }
    std::sort(row.begin(), row.end());
  }
  return result;
}

}  // namespace

IntegerRefinement refine(const std::vector<Integer>& integers, const Options& options) {
  if (const auto zero = std::find(integers.begin(), integers.end(), 0); zero != integers.end()) {
    throw Error("zero", "integer " + std::to_string(zero - integers.begin() + 1) +
                            " is 0, which is no power product");
  }
  IntegerRefinement result;
  const auto read_scan = [&](auto& scan) {
    scan.unload_base(result.base);
    copy_exponents(scan, integers.size(), result);
  };
  if (Outgrown known; !scan_if_small(integers, tuning_of(options), known, read_scan)) {
    Run::start(options, total_bits(integers), [&](const Run& run) {
      std::vector<Integer> sizes(integers.size());
      std::transform(integers.begin(), integers.end(), sizes.begin(),
                     [](const Integer& n) -> Integer { return abs(n); });
      result = in_ascending_order(coprime_base(std::move(sizes), run, known.base_limit));
    });
  }
  return result;
}

}  // namespace qrefine::optimized
