#pragma once

// For 10¹² < Δ ≤ 10²⁰ a question about a cycle is answered even if its witness is too long to
// write.

#include <optional>

#include "qrefine/reference/error.hpp"
#include "qrefine/reference/form.hpp"

namespace qrefine::reference {

/// 2²⁴·log 2: the distance along a cycle at which a witness reaches 2²⁴ bits.
constexpr long kLongestWrittenDistance = 11'629'079;

/// Whether 10¹² < Δ ≤ 10²⁰.
bool takes_giant_steps(const Order& order);

enum class Writing { witness, nothing };

template <typename Witness>
struct Decision {
  bool holds = false;
  long distance = 0;  ///< About the logarithm of the witness, if giant steps found it; or else 0.
  std::optional<Witness> witness = {};  ///< If it holds, was asked for, and is not too far.

  /// Throws `limit` if the witness was left out.
  std::optional<Witness> written() const {
    if (holds && !witness) {
      throw Error("limit", "the answer exists, but has more than 2^24 bits");
    }
    return witness;
  }
};

/// As `equivalence`.
Decision<Substitution> decide_equivalence(const Form& from, const Form& to,
                                          Writing writing = Writing::witness);

/// The matrix from `start` to the nearest place of `goal` in its cycle, or with `either_sign` also
/// of [−a, b, −c]. Both forms are reduced, indefinite and of one discriminant and content.
Decision<Substitution> path_in_cycle(const Form& start, const Form& goal, bool either_sign,
                                     Writing writing);

}  // namespace qrefine::reference
