#pragma once

#include <ostream>
#include <string_view>
#include <vector>

#include "protocol/engines.hpp"
#include "qrefine/oracle/error.hpp"

namespace qrefine::oracle::test {

/// An implementation of one operation that is right except for one mistake.
struct Mistake {
  std::string_view name;
  std::string_view op;
  Json (*answer)(const Json& request);
  std::string_view reason;  ///< One that conform must give.
  /// Bounds on the request that conform shrinks it to: how many numbers, and the bits of each.
  std::size_t numbers;
  std::size_t bits;
};

inline std::ostream& operator<<(std::ostream& out, const Mistake& mistake) {
  return out << mistake.name;
}

const std::vector<Mistake>& mistakes();

std::vector<Mistake> refine_mistakes();
std::vector<Mistake> ideal_mistakes();
std::vector<Mistake> further_mistakes();
std::vector<Mistake> process_mistakes();

Json right_answer(const Json& request);
Integer integer_at(const Json& object, std::string_view key);

/// The "ideals" of a request, or its one "ideal".
std::vector<reference::Ideal> operands_of(const Json& request);

/// The conductor of the order, as far as trial division to 100 shows it.
Integer smooth_conductor(const reference::Order& order);

/// The value as a two's complement word of that many bits holds it.
Integer wrapped(const Integer& value, unsigned bits);

}  // namespace qrefine::oracle::test
