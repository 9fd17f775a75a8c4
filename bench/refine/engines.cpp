#include <algorithm>

#include "qrefine/optimized/refine.hpp"
#include "qrefine/reference/refine.hpp"
#include "refine/contenders.hpp"
#include "support/certificate.hpp"

namespace qrefine::bench {

Contender ideal_engine(unsigned threads) {
  return [threads](benchmark::State& state, const Problems& problems) {
    const optimized::Options options{.threads = threads};
    const auto solve = [&](std::size_t i) {
      return refine(problems[i].order, problems[i].ideals, options);
    };
    time_and_verify(state, problems.size(), solve, [&](std::size_t i, const auto& answer) {
      return refinement_flaw(problems[i], answer);
    });
    if (threads == 1) {
      state.counters["memory"] = static_cast<double>(peak_bytes([&] {
        refine(problems[0].order, std::vector(problems[0].ideals));  // The input counts too.
      }));
    }
  };
}

void integer_engine(benchmark::State& state, const Problems& problems) {
  const auto norms = norms_of(problems);
  const auto solve = [&](std::size_t i) { return optimized::refine(norms[i]); };
  time_and_verify(state, problems.size(), solve, [&](std::size_t i, const auto& answer) {
    return refinement_flaw(norms[i], answer);
  });
}

void reference_engine(benchmark::State& state, const Problems& problems) {
  std::vector<reference::Order> orders;
  std::vector<std::vector<reference::Ideal>> inputs(problems.size());
  for (std::size_t i = 0; i < problems.size(); ++i) {
    orders.emplace_back(problems[i].order.discriminant());
    for (const optimized::Ideal& ideal : problems[i].ideals) {
      inputs[i].emplace_back(orders[i], ideal.m(), ideal.a(), ideal.b());
    }
  }
  time_and_verify(
      state, problems.size(), [&](std::size_t i) { return refine(orders[i], inputs[i]); },
      [&](std::size_t i, const reference::Refinement& answer) {
        const optimized::Refinement other = refine(problems[i].order, problems[i].ideals);
        const bool same = answer.order.discriminant() == other.order.discriminant() &&
                          answer.exponents == other.exponents &&
                          std::equal(answer.base.begin(), answer.base.end(), other.base.begin(),
                                     other.base.end(), [](const auto& x, const auto& y) {
                                       return x.m() == y.m() && x.a() == y.a() && x.b() == y.b();
                                     });
        return same ? "" : "the engines differ";
      });
}

std::vector<std::vector<optimized::Integer>> norms_of(const Problems& problems) {
  std::vector<std::vector<optimized::Integer>> norms;
  for (const optimized::Workload& problem : problems) {
    norms.push_back(problem.norms());
  }
  return norms;
}

}  // namespace qrefine::bench
