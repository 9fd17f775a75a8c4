#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <utility>
#include <vector>

#include "qrefine/reference/ideal.hpp"
#include "qrefine/reference/integer.hpp"

namespace qrefine::reference::thesis {

/// §1.1: the length of the binary representation, with its sign bit.
std::uint64_t size(const Integer& z);

/// §1.8.2.
std::uint64_t size(const Ideal& ideal);
std::uint64_t size(const Order& order);

/// An integer whose arithmetic is charged at the school methods' rates of §1.1, each with the
/// constant 1: max(size a, size b) for a ± b and for a comparison, size a · size b for ab, and
/// size q · size b for a = qb + r. As there, 0 ≤ r < |b|.
class Counted {
 public:
  Counted(Integer value) : value_(std::move(value)) {}
  Counted(int value) : value_(value) {}

  const Integer& value() const { return value_; }

 private:
  Integer value_;
};

Counted operator+(const Counted& a, const Counted& b);
Counted operator-(const Counted& a, const Counted& b);
Counted operator*(const Counted& a, const Counted& b);
Counted operator/(const Counted& a, const Counted& b);
Counted operator%(const Counted& a, const Counted& b);
bool operator==(const Counted& a, const Counted& b);
bool operator<(const Counted& a, const Counted& b);
Counted magnitude(const Counted& a);
std::ostream& operator<<(std::ostream& out, const Counted& a);

/// Counts the bit operations that Counted charges on this thread, from its construction on.
class BitCounter {
 public:
  BitCounter();

  std::uint64_t count() const;

 private:
  std::uint64_t start_;
};

/// Lemma 1.2: the value of a term in postfix notation. Each 'z' stands for the next operand, and
/// the operators are + - * / %. Throws `syntax` if that is no term.
Counted evaluate(const std::string& term, const std::vector<Integer>& operands);

}  // namespace qrefine::reference::thesis
