#pragma once

#include <rapidcheck.h>

#include <cstddef>
#include <iosfwd>
#include <vector>

#include "qrefine/reference/ideal.hpp"

namespace qrefine::reference::sample {

struct Problem {
  Order order;
  std::vector<Ideal> ideals;
  /// A d for which Δ/d² is a discriminant: as much of the conductor as is known.
  Integer conductor;
};

std::ostream& operator<<(std::ostream& out, const Problem& problem);

enum class Scale {
  kTiny,   ///< Indices up to 40, and a Δ that is quick to factor.
  kSmall,  ///< Indices up to 300, likewise.
  kAny,    ///< Numbers of any size, up to many words.
};

/// What a problem must be, as drawn and after every shrink.
struct Shape {
  std::size_t least = 1;
  std::size_t most = least;
  Scale scale = Scale::kAny;
  bool proper = false;
  bool invertible = false;
  bool coprime = false;
};

/// Ideals that share factors with each other and with the conductor.
rc::Gen<Problem> problems(const Shape& shape);

rc::Gen<Ideal> ideals(const Shape& shape);
rc::Gen<Order> orders(Scale scale);
rc::Gen<Order> overorders_of(const Problem& problem);

/// Valid problems of the shape that are smaller: with fewer ideals, or a smaller |Δ|, m, a or b.
std::vector<Problem> smaller_problems(const Problem& problem, const Shape& shape);

bool has_shape(const Problem& problem, const Shape& shape);

/// The ideal (m, a′, b′), with b′ the one of b and b − 1 that has Δ's parity, and a′ the greatest
/// divisor of a that is valid with it. Every ideal is reached, and nothing is factored.
Ideal nearest_ideal(const Order& order, const Integer& m, const Integer& a, const Integer& b);

}  // namespace qrefine::reference::sample

template <>
struct rc::Arbitrary<qrefine::reference::Ideal> {
  static Gen<qrefine::reference::Ideal> arbitrary() {
    return qrefine::reference::sample::ideals({});
  }
};

template <>
struct rc::Arbitrary<qrefine::reference::Order> {
  static Gen<qrefine::reference::Order> arbitrary() {
    return qrefine::reference::sample::orders(qrefine::reference::sample::Scale::kAny);
  }
};
