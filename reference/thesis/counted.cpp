#include "thesis/counted.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <ostream>

#include "qrefine/reference/error.hpp"

namespace qrefine::reference::thesis {

namespace {

thread_local std::uint64_t bit_operations = 0;

void charge_linear(const Counted& a, const Counted& b) {
  bit_operations += std::max(size(a.value()), size(b.value()));
}

}  // namespace

std::uint64_t size(const Integer& z) { return 1 + mpz_sizeinbase(z.get_mpz_t(), 2); }

std::uint64_t size(const Ideal& ideal) {
  return size(ideal.m()) + size(ideal.a()) + size(ideal.b());
}

std::uint64_t size(const Order& order) { return size(order.discriminant()); }

Counted operator+(const Counted& a, const Counted& b) {
  charge_linear(a, b);
  return Integer(a.value() + b.value());
}

Counted operator-(const Counted& a, const Counted& b) {
  charge_linear(a, b);
  return Integer(a.value() - b.value());
}

Counted operator*(const Counted& a, const Counted& b) {
  bit_operations += size(a.value()) * size(b.value());
  return Integer(a.value() * b.value());
}

Counted operator/(const Counted& a, const Counted& b) {
  const Integer q = div(a.value(), b.value());
  bit_operations += size(q) * size(b.value());
  return q;
}

Counted operator%(const Counted& a, const Counted& b) {
  return Integer(a.value() - (a / b).value() * b.value());
}

bool operator==(const Counted& a, const Counted& b) {
  charge_linear(a, b);
  return a.value() == b.value();
}

bool operator<(const Counted& a, const Counted& b) {
  charge_linear(a, b);
  return a.value() < b.value();
}

Counted magnitude(const Counted& a) { return a < 0 ? 0 - a : a; }

std::ostream& operator<<(std::ostream& out, const Counted& a) { return out << a.value(); }

BitCounter::BitCounter() : start_(bit_operations) {}

std::uint64_t BitCounter::count() const { return bit_operations - start_; }

Counted evaluate(const std::string& term, const std::vector<Integer>& operands) {
  const std::map<char, std::function<Counted(const Counted&, const Counted&)>> operations{
      {'+', std::plus<>()},
      {'-', std::minus<>()},
      {'*', std::multiplies<>()},
      {'/', std::divides<>()},
      {'%', std::modulus<>()}};
  std::vector<Counted> stack;
  auto operand = operands.begin();
  for (const char symbol : term) {
    if (symbol == 'z' && operand != operands.end()) {
      stack.emplace_back(*operand++);
    } else if (operations.contains(symbol) && stack.size() >= 2) {
      const Counted right = stack.back();
      stack.pop_back();
      stack.back() = operations.at(symbol)(stack.back(), right);
    } else {
      throw Error("syntax", "an operand is missing or a symbol is unknown in " + term);
    }
  }
  if (stack.size() != 1) {
    throw Error("syntax", "the term " + term + " does not have exactly one value");
  }
  return stack.back();
}

}  // namespace qrefine::reference::thesis
