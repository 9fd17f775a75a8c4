#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <functional>
#include <vector>

#include "qrefine/reference/integer.hpp"

namespace qrefine::reference::sample {

/// The random choices of one value.
class Dice {
 public:
  explicit Dice(const rc::Random& random) : random_(random) {}

  int between(int least, int most);
  bool one_in(int n) { return between(1, n) == 1; }
  int sign() { return one_in(2) ? -1 : 1; }

  /// A positive number of 1 to `most` words of 64 bits.
  Integer words(int most);

  /// Mostly small; else next to a power of 2, or of many words.
  Integer integer();

  template <typename Value>
  const Value& pick(const std::vector<Value>& values) {
    return values[random_.next() % values.size()];
  }

 private:
  rc::Random random_;
};

/// Numbers nearer to 0, boldest first, and the absolute value of a negative one.
std::vector<Integer> smaller_integers(const Integer& n);

/// A generator from a way to draw a value and a way to list the smaller values to try after it.
template <typename Value>
rc::Gen<Value> generator(std::function<Value(Dice&)> draw,
                         std::function<std::vector<Value>(const Value&)> smaller) {
  return [=](const rc::Random& random, int /*size*/) {
    Dice dice(random);
    return rc::shrinkable::shrinkRecur(
        draw(dice), [=](const Value& value) { return rc::seq::fromContainer(smaller(value)); });
  };
}

}  // namespace qrefine::reference::sample
