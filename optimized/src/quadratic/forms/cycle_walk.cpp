#include "quadratic/forms/cycle_walk.hpp"

#include <bit>
#include <cassert>
#include <cstdlib>
#include <optional>
#include <string>

#include "integers/gmp_calls.hpp"
#include "quadratic/forms/giant_steps.hpp"
#include "quadratic/forms/reducer.hpp"
#include "quadratic/forms/walker.hpp"
#include "runtime/own_settings.hpp"
#include "runtime/run.hpp"

namespace qrefine::optimized {
namespace {

/// A product tree over the steps. Its leaves are runs whose entries have a few words. Each node
/// counts its steps as progress.
template <typename Number>
Substitution multiply_steps(Walker<Number>& walker, long steps, Stage& stage) {
  Substitution matrix;
  if (steps > 256) {
    const Substitution first_half = multiply_steps(walker, steps / 2, stage);
    matrix = first_half * multiply_steps(walker, steps - steps / 2, stage);
  } else {
    Integer t;
    for (long i = 0; i < steps; ++i) {
      walker.step();
      t = walker.t;
      append_step(matrix, t);
    }
  }
  stage.advance(steps);
  return matrix;
}

/// How far apart the forms are, to within a few steps, if they are in one cycle. For D ≤ 10²⁰.
std::optional<double> distance_between(const Form& start, const Form& goal, bool either_sign) {
  const OwnSettings settings;
  const Integer content = gcd(gcd(start.a, start.b), start.c);
  const auto primitive = [&](const Form& form) {
    return to_words({form.a / content, form.b / content, form.c / content});
  };
  Classes classes(discriminant(start) / (content * content), !either_sign);
  const WordForms& forms = classes.forms();
  return classes.distance(forms.multiply(primitive(goal), forms.inverse(primitive(start))));
}

/// A first pass only counts steps, so that no matrix is built for a denial or a refusal.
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

}  // namespace

Reach::Reach(const Order& order)
    : steps_(order.discriminant() <= 1'000'000'000'000L
                 ? std::numeric_limits<long>::max()
                 : (1L << 22) / static_cast<long>(bit_count(order.discriminant()))) {}

void Reach::refuse() const {
  throw Error("limit", "D is too large to search a whole cycle, and " + std::to_string(steps_) +
                           " steps along the cycle of forms do not give the answer");
}

Decision<Substitution> path_in_cycle(const Form& start, const Form& goal, bool either_sign,
                                     const Options& options) {
  const Order order = order_of(start);
  Reach reach(order);
  if (fits_word_forms(order.discriminant())) {
    const std::optional<double> distance = distance_between(start, goal, either_sign);
    if (!distance || *distance > longest_written_distance) {
      return {distance.has_value()};
    }
    reach = Reach();
  }
  const Integer root = sqrt(order.discriminant());
  const std::optional<long> position = find_in_cycle(start, goal, either_sign, root, reach);
  if (!position) {
    assert(!fits_word_forms(order.discriminant()));
    return {};
  }
  return {true, walk_matrix(start, *position, root, options)};
}

Substitution walk_matrix(const Form& start, long position, const Integer& root,
                         const Options& options) {
  assert(is_reduced(start) && root == sqrt(discriminant(start)));
  const unsigned long steps = std::abs(position);
  Substitution matrix;
  Run::start(options, steps, [&](const Run& run) {
    Stage stage(run, "multiplying the steps", steps * (std::bit_width(steps / 256) + 1));
    matrix = with_walker(start, root, [&](auto walker) {
      if (position < 0) {
        walker.mirror();
      }
      return multiply_steps(walker, std::abs(position), stage);
    });
    stage.finish();
  });
  if (position < 0) {
    matrix.p.swap(matrix.s);
    matrix.q.swap(matrix.r);
  }
  return matrix;
}

}  // namespace qrefine::optimized
