#pragma once

// Walks along the cycle of a reduced indefinite form. For D ≤ 10²⁰ giant steps decide a question,
// and a walk only writes out the witness.

#include <limits>
#include <numbers>

#include "optimized/quadratic/forms/decision.hpp"

namespace qrefine::optimized {

/// The distance at which a witness reaches 2²⁴ bits. No regulator of a D ≤ 10¹² is as large.
inline constexpr double longest_written_distance = std::numbers::ln2 * (1 << 24);

/// How far a walk may go from its start: any distance if D ≤ 10¹², and otherwise 2²²/(bits of D)
/// steps, which bounds both its time and the length of its matrix.
class Reach {
 public:
  explicit Reach(const Order& order);

  /// Any distance: for a walk whose length giant steps have found.
  Reach() = default;

  /// Throws "limit" for too many steps.
  void require(long steps) const {
    if (steps > steps_) {
      refuse();
    }
  }

 private:
  [[noreturn]] void refuse() const;

  long steps_ = std::numeric_limits<long>::max();
};

/// The matrix from `start` to the nearest place of `goal` in its cycle, or with `either_sign` also
/// of [−a, b, −c]. The right wins a tie. Both forms are reduced, indefinite and of one content.
Decision<Substitution> path_in_cycle(const Form& start, const Form& goal, bool either_sign,
                                     const Options& options);

/// The matrix of that many steps to the right, or to the left if negative. `root` is ⌊√D⌋.
Substitution walk_matrix(const Form& start, long position, const Integer& root,
                         const Options& options);

}  // namespace qrefine::optimized
