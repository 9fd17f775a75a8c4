#pragma once

// Walks along the cycle of a reduced indefinite form. A first pass only counts steps, so that no
// matrix is built for a negative answer or a refusal.

#include <optional>

#include "qrefine/optimized/form.hpp"

namespace qrefine::optimized {

/// How far a walk may go from its start: any distance if D ≤ 10¹², and otherwise 2²²/(bits of D)
/// steps, which bounds both its time and the length of its matrix.
class Reach {
 public:
  explicit Reach(const Order& order);

  /// Throws "limit" for too many steps.
  void require(long steps) const {
    if (steps > steps_) {
      refuse();
    }
  }

 private:
  [[noreturn]] void refuse() const;

  long steps_;
};

/// The position nearest to `start` of `goal`, or with `either_sign` also of [−a, b, −c]. It is
/// positive to the right, which wins a tie, and negative to the left. `root` is ⌊√D⌋.
std::optional<long> find_in_cycle(const Form& start, const Form& goal, bool either_sign,
                                  const Integer& root, const Reach& reach);

/// The matrix that takes `start` to the form at that position.
Substitution walk_matrix(const Form& start, long position, const Integer& root);

}  // namespace qrefine::optimized
