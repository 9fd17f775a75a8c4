#include "thesis/counted_refine.hpp"

#include "thesis/euklid.hpp"

namespace qrefine::reference::thesis {

namespace {

bool is_whole_order(const Triple& ideal) { return ideal.m == 1 && ideal.a == 1; }

void lift_list(CountedRefinement& state, const Counted& d) {
  for (auto& [ideal, exponent] : state.list) {
    ideal = lift_formula(ideal, state.discriminant, d);
  }
  state.discriminant = state.discriminant / (d * d);
}

/// Lines (5) to (10). False if all pairs are coprime.
bool counted_step(CountedRefinement& state) {
  auto& list = state.list;
  for (std::size_t i = 0; i < list.size(); ++i) {
    for (std::size_t j = i + 1; j < list.size(); ++j) {
      Triple common = fast_sum(list[i].first, list[j].first);
      if (is_whole_order(common)) {
        continue;
      }
      if (const Counted d = content_formula(common, state.discriminant); d != 1) {
        lift_list(state, d);
        common = fast_sum(list[i].first, list[j].first);
      }
      list[i].first = quotient_formula(list[i].first, common, state.discriminant);
      list[j].first = quotient_formula(list[j].first, common, state.discriminant);
      list.emplace_back(common, list[i].second + list[j].second);
      std::erase_if(list, [](const auto& entry) { return is_whole_order(entry.first); });
      return true;
    }
  }
  return false;
}

}  // namespace

CountedRefinement counted_refine(const Counted& discriminant, const std::vector<Triple>& ideals) {
  CountedRefinement state{discriminant, {}};
  Counted d = 1;
  for (const Triple& ideal : ideals) {
    const Counted content = content_formula(ideal, discriminant);
    d = d / extended_gcd(d, content).d * content;
    state.list.emplace_back(ideal, 1);
  }
  lift_list(state, d);
  while (counted_step(state)) {
  }
  return state;
}

}  // namespace qrefine::reference::thesis
