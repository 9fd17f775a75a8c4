#include "quadratic/forms/cycle_walk.hpp"

#include <cassert>
#include <limits>
#include <string>

#include "integers/gmp_calls.hpp"
#include "quadratic/forms/reducer.hpp"
#include "quadratic/forms/walker.hpp"

namespace qrefine::optimized {
namespace {

/// A product tree over the steps. Its leaves are runs whose entries have a few words.
template <typename Number>
Substitution multiply_steps(Walker<Number>& walker, long steps) {
  if (steps > 256) {
    const Substitution first_half = multiply_steps(walker, steps / 2);
    return first_half * multiply_steps(walker, steps - steps / 2);
  }
  Substitution matrix;
  Integer t;
  for (; steps > 0; --steps) {
    walker.step();
    t = walker.t;
    append_step(matrix, t);
  }
  return matrix;
}

}  // namespace

Reach::Reach(const Order& order)
    : steps_(order.discriminant() <= 1'000'000'000'000L
                 ? std::numeric_limits<long>::max()
                 : (1L << 22) / static_cast<long>(bit_count(order.discriminant()))) {}

void Reach::refuse() const {
  throw Error("limit", "D is above 10^12, and " + std::to_string(steps_) +
                           " steps along the cycle of forms do not give the answer");
}

std::optional<long> find_in_cycle(const Form& start, const Form& goal, bool either_sign,
                                  const Integer& root, const Reach& reach) {
  assert(is_reduced(start) && root == sqrt(discriminant(start)));
  return with_walker(start, root, [&](auto right) -> std::optional<long> {
    const decltype(right) first(goal, root);
    const decltype(right) second(either_sign ? Form{-goal.a, goal.b, -goal.c} : goal, root);
    auto mirrored_left = right;
    mirrored_left.mirror();
    for (long steps = 0;; ++steps) {
      reach.require(steps);
      if (right.is_at(first) || right.is_at(second)) {
        return steps;
      }
      if (mirrored_left.mirrors(first) || mirrored_left.mirrors(second)) {
        return -steps;
      }
      // The sign of a alternates, so the length of a cycle is even, and the two ends meet.
      if (steps > 0 && mirrored_left.mirrors(right)) {
        return std::nullopt;
      }
      right.step();
      mirrored_left.step();
    }
  });
}

Substitution walk_matrix(const Form& start, long position, const Integer& root) {
  assert(is_reduced(start) && root == sqrt(discriminant(start)));
  return with_walker(start, root, [&](auto walker) {
    if (position >= 0) {
      return multiply_steps(walker, position);
    }
    walker.mirror();
    Substitution matrix = multiply_steps(walker, -position);
    matrix.p.swap(matrix.s);
    matrix.q.swap(matrix.r);
    return matrix;
  });
}

}  // namespace qrefine::optimized
