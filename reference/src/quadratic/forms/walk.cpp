#include "reference/quadratic/forms/walk.hpp"

#include <cassert>
#include <limits>
#include <string>
#include <utility>

#include "qrefine/reference/error.hpp"
#include "reference/quadratic/forms/neighbours.hpp"

namespace qrefine::reference {
namespace {

/// Exchanging X and Y reverses every cycle, so a step to the left is a mirrored step to the right.
void mirror(Form& form) { std::swap(form.a, form.c); }

/// Takes the steps and multiplies their matrices, by halves so that long factors meet only rarely.
Substitution advance(Form& form, const Integer& root, long steps) {
  if (steps <= 1) {
    return steps == 0 ? Substitution{} : neighbour_matrix(step_right(form, root));
  }
  const Substitution first_half = advance(form, root, steps / 2);
  return first_half * advance(form, root, steps - steps / 2);
}

}  // namespace

long walk_reach(const Order& order) {
  if (order.discriminant() <= 1'000'000'000'000L) {
    return std::numeric_limits<long>::max();
  }
  return (1L << 22) / static_cast<long>(mpz_sizeinbase(order.discriminant().get_mpz_t(), 2));
}

void require_within_reach(long steps, long reach) {
  if (steps > reach) {
    throw Error("limit", "D is too large to search a whole cycle, and " + std::to_string(reach) +
                             " steps along the cycle of forms do not give the answer");
  }
}

std::optional<long> find_in_cycle(const Form& start, const std::function<bool(const Form&)>& wanted,
                                  long reach) {
  assert(is_reduced(start));
  const Integer root = floor_root(order_of(start));
  Form right = start;
  Form left = start;
  for (long steps = 0;; ++steps) {
    require_within_reach(steps, reach);
    if (wanted(right)) {
      return steps;
    }
    if (wanted(left)) {
      return -steps;
    }
    // The sign of a alternates, so the length of a cycle is even, and the two ends meet.
    if (steps > 0 && right == left) {
      return std::nullopt;
    }
    step_right(right, root);
    mirror(left);
    step_right(left, root);
    mirror(left);
  }
}

Substitution walk_matrix(const Form& start, long position) {
  const Integer root = floor_root(order_of(start));
  Form form = start;
  if (position >= 0) {
    return advance(form, root, position);
  }
  mirror(form);
  const auto [p, q, r, s] = advance(form, root, -position);
  return {s, r, q, p};
}

}  // namespace qrefine::reference
