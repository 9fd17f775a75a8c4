#include "decoder.hpp"

#include "protocol/engines.hpp"

namespace qrefine::fuzz {

using oracle::bit_length;
using oracle::Coordinates;
using oracle::Integer;
using oracle::Triple;

Integer Decoder::fresh_positive() {
  switch (source_.below(numbers_.empty() ? 4 : 7)) {
    case 0:
      return source_.between(1, 16);
    case 1:
      return source_.positive(source_.between(1, bits_));
    case 2: {
      const Integer power = Integer(1) << source_.between(1, bits_);
      return abs(power + source_.integer(3)) + 1;
    }
    case 3: {
      Integer smooth = 1;
      for (unsigned count = source_.below(8); count > 0; --count) {
        smooth *= source_.pick(std::array{2, 3, 4, 5, 7, 9, 11, 13});
      }
      return smooth;
    }
    case 4:
      return source_.pick(numbers_);
    default: {
      const Integer first = source_.pick(numbers_);
      return first * source_.pick(numbers_);
    }
  }
}

Integer Decoder::positive() {
  const Integer value = fresh_positive();
  return numbers_.emplace_back(bit_length(value) > bits_ + 1 ? value % (Integer(1) << bits_) + 1
                                                             : value);
}

Integer Decoder::integer() { return source_.below(8) == 0 ? Integer(0) : nonzero(); }

Integer Decoder::nonzero() {
  const int sign = errs() ? 0 : source_.pick(std::array{1, -1});
  return sign * positive();
}

/// Δ = f²(b² − 4ac), so the bytes choose a conductor and the norm of one ideal freely.
void Decoder::choose_order() {
  if (discriminant_ != 0) {
    return;
  }
  conductor_ = positive();
  const Integer a = positive();
  const Integer b = integer();
  Integer c = integer();
  while (oracle::discriminant_fault(b * b - 4 * a * c)) {
    ++c;
  }
  discriminant_ = conductor_ * conductor_ * (b * b - 4 * a * c);
  ideals_ = {{1, a, b * conductor_}, {1, a * conductor_, b * conductor_}};
}

Integer Decoder::discriminant() {
  choose_order();
  return errs() ? integer() : discriminant_;
}

Integer Decoder::overorder() {
  choose_order();
  const Integer step = errs() ? positive() : Integer(gcd(conductor_, positive()));
  return discriminant_ / (step * step);
}

/// Any divisor a of (b² − Δ)/4 gives an ideal.
Triple Decoder::fresh_ideal() {
  const Integer m = source_.below(4) == 3 ? positive() : 1;
  Integer b = integer();
  b += (b - discriminant_) % 2;
  const Integer norm = abs(b * b - discriminant_) / 4;
  Integer part = positive();
  part = gcd(norm, source_.one_in(2) ? part : Integer(part * part * part * part * 5040));
  return {m, source_.one_in(2) ? part : Integer(norm / part), b};
}

Triple Decoder::derived_ideal() {
  const reference::Order order(discriminant_);
  Triple first = source_.pick(ideals_);
  const reference::Ideal left = to_engine(order, first);
  const reference::Ideal right = to_engine(order, source_.pick(ideals_));
  switch (source_.below(6)) {
    case 0:
      return first;
    case 1:
      return {first.m, first.a, -first.b};
    case 2:
      return {positive(), first.a, first.b};
    case 3:
      return oracle::to_triple(sum(left, right));
    default:
      const bool is_short = bit_length(index(left) * index(right)) <= std::size_t{8} * bits_;
      return is_short ? oracle::to_triple(product(left, right)) : first;
  }
}

Triple Decoder::ideal() {
  choose_order();
  if (errs()) {
    return {integer(), integer(), integer()};
  }
  return ideals_.emplace_back(source_.one_in(2) ? fresh_ideal() : derived_ideal());
}

Integer Decoder::word_integer() {
  while (numbers_.size() < 4) {
    positive();
  }
  Integer value = 1;
  for (unsigned count = source_.below(64); count > 0; --count) {
    const Integer next = value * source_.pick(numbers_);
    value = bit_length(next) <= 64 ? next : value;
  }
  return value;
}

Triple Decoder::word_ideal() {
  choose_order();
  const auto principal = [&](Integer b) {
    b += (b - discriminant_) % 2;
    return Triple{1, abs(b * b - discriminant_) / 4, b};
  };
  while (ideals_.size() < 4) {
    Triple& small = ideals_.emplace_back(principal(source_.natural(8)));
    small.a = gcd(small.a, 2310 * positive());
  }
  const reference::Order order(discriminant_);
  const std::size_t limit = source_.pick(std::array{62, 62, 62, 62, 62, 63, 64, 31});
  reference::Ideal value = unit_ideal(order);
  const auto room = [&] { return static_cast<unsigned>(limit - bit_length(norm(value))); };
  const auto multiply = [&](const reference::Ideal& factor) {
    const reference::Ideal next = product(value, factor);
    value = bit_length(norm(next)) <= limit ? next : value;
  };
  for (unsigned count = source_.between(1, 4); count > 0; --count) {
    const auto [m, a, b] = source_.pick(ideals_);
    const std::array choices{Triple{m, a, b}, Triple{1, a, -b}, Triple{a, 1, discriminant_}};
    const reference::Ideal factor = to_engine(order, source_.pick(choices));
    multiply(power(factor,
                   source_.one_in(4) ? room() / bit_length(norm(factor)) : source_.between(1, 3)));
  }
  if (source_.one_in(2)) {
    multiply(to_engine(order, principal(source_.natural(room() / 2 + 1))));
  }
  return oracle::to_triple(value);
}

Coordinates Decoder::element(bool is_integral) {
  choose_order();
  if (errs()) {
    return {integer(), integer(), integer()};
  }
  if (elements_.empty() || source_.one_in(2)) {
    const Integer x = integer();
    const Integer y = x == 0 ? nonzero() : integer();
    const Integer parity = y * (discriminant_ % 2);
    return elements_.emplace_back(is_integral ? Coordinates{2 * x + parity, y, 2}
                                              : Coordinates{x, y, nonzero()});
  }
  const auto [x, y, z] = source_.pick(elements_);
  const auto [u, v, w] = source_.pick(elements_);
  const Coordinates product{x * u + y * v * discriminant_, x * v + y * u, z * w};
  const bool is_short =
      bit_length(abs(product.x) + abs(product.y) + abs(product.z)) <= std::size_t{8} * bits_;
  return elements_.emplace_back(is_short && source_.below(4) > 0 ? product : Coordinates{x, -y, z});
}

std::array<Integer, 3> Decoder::form() {
  const Triple triple = ideal();
  if (triple.a == 0) {
    return {triple.a, triple.b, triple.m};
  }
  Integer a = source_.below(4) == 3 ? Integer(-triple.a) : triple.a;
  Integer b = triple.b;
  Integer c = (b * b - discriminant_) / (4 * a);
  for (unsigned count = source_.below(4); count > 0; --count) {
    const Integer t = integer();  // f(X, Y) becomes f(tX − Y, X).
    const Integer value = a * t * t + b * t + c;
    b = -b - 2 * a * t;
    c = a;
    a = value;
  }
  return {a, b, c};
}

}  // namespace qrefine::fuzz
