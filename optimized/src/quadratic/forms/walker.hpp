#pragma once

#include <cstdlib>
#include <type_traits>
#include <utility>

#include "qrefine/optimized/form.hpp"

namespace qrefine::optimized {

/// A reduced indefinite form that moves along its cycle. Number is Integer, or long if D < 2¹²⁰:
/// every number in a step is below 2√D.
template <typename Number>
struct Walker {
  Walker(const Form& form, const Integer& floor_root)
      : a(narrow(form.a)), b(narrow(form.b)), c(narrow(form.c)), root(narrow(floor_root)) {}

  /// Moves to the right neighbour f(−Y, X + tY).
  void step() {
    using std::swap;
    swap(a, c);
    t = root + b;
    t >>= 1;
    t /= a;  // The dividend is positive, so this is sign(a)·⌊(√D + b)/2|a|⌋.
    b = a * t - b;
    c += b * t;
    b += a * t;
  }

  /// Exchanges X and Y, which reverses the cycle.
  void mirror() {
    using std::swap;
    swap(a, c);
  }

  bool is_at(const Walker& other) const { return a == other.a && b == other.b; }
  bool mirrors(const Walker& other) const { return c == other.a && b == other.b; }

  Number a, b, c, root;
  Number t = 0;  ///< Of the last step.

 private:
  static Number narrow(const Integer& n) {
    if constexpr (std::is_same_v<Number, long>) {
      return n.get_si();
    } else {
      return n;
    }
  }
};

/// Calls `use` with the fastest Walker that can hold the form.
template <typename Use>
auto with_walker(const Form& form, const Integer& root, const Use& use) {
  return root < (1L << 60) ? use(Walker<long>(form, root)) : use(Walker<Integer>(form, root));
}

}  // namespace qrefine::optimized
