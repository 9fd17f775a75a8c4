#pragma once

// For 0 < D ≤ 10²⁰ a question about a cycle is answered even if its witness is too long to write.

#include <optional>
#include <utility>

#include "qrefine/optimized/form.hpp"
#include "qrefine/optimized/refine.hpp"

namespace qrefine::optimized {

template <typename Witness>
struct Decision {
  bool holds = false;
  std::optional<Witness> witness = {};  ///< If it holds, unless that takes over 2²⁴ bits or so.

  /// Throws "limit" if the witness was left out.
  std::optional<Witness> written() && {
    if (holds && !witness) {
      throw Error("limit", "the answer exists, but has more than 2^24 bits");
    }
    return std::move(witness);
  }
};

/// As `equivalence`.
Decision<Substitution> decide_equivalence(const Form& from, const Form& to,
                                          const Options& options = {});

}  // namespace qrefine::optimized
