#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "protocol/values.hpp"

namespace qrefine::oracle {

/// (x + y√radicand)/z in lowest terms, with z > 0. If y ≠ 0, the radicand is no square.
struct Surd {
  Integer x = 0;
  Integer y = 0;
  Integer z = 1;
  Integer radicand = 0;

  bool is_rational() const { return y == 0; }
  bool is_integer() const { return y == 0 && z == 1; }
  bool is_zero() const { return x == 0 && y == 0; }
  bool is_radical() const { return x == 0 && y != 0; }
};

struct SurdPower {
  Surd base;
  Integer exponent = 1;
};

using SurdProduct = std::vector<SurdPower>;

/// Exact arithmetic within two limits: the length of each number, and the work of all calls
/// together, so that no short text takes long or fills the memory. Every call may throw Error.
class Arithmetic {
 public:
  /// Longer input may cost more.
  void allow_for(std::size_t bytes);

  /// Work is counted in the bits that are written.
  void charge(std::uint64_t bits);
  void charge_gcd(std::uint64_t bits);

  void require_short(const Integer& value) const;

  Surd add(Surd left, Surd right);
  Surd square_root(const Surd& value);
  Surd expand(SurdProduct product);

  /// Rewrites the powers of bare radicals, which may come from several fields as in i·√3, as powers
  /// of rationals and one radical.
  void merge_radicals(SurdProduct& product);

  /// Over √D; a rational needs none. Throws `not_in_order` for a number of another field.
  Coordinates over(Surd value, const std::optional<Integer>& discriminant);

  /// Makes `radicand`, which starts as 0, one that serves for `value` too.
  void infer_radicand(Integer& radicand, const Surd& value);

 private:
  bool rewrite(Surd& value, const Integer& radicand);
  void share_radicand(Surd& left, Surd& right);
  Surd reduced(Surd value);
  Surd multiply(Surd left, Surd right);
  Surd multiply_all(std::vector<Surd> factors);
  Surd invert(const Surd& value);
  Surd power(Surd base, Integer exponent);

  std::uint64_t budget_ = std::uint64_t{1} << 29;
};

/// The discriminant of Z[√radicand], or of the order above it if the radicand is 0 or 1 mod 4.
/// None for the radicand 0.
std::optional<Integer> discriminant_for(const Integer& radicand);

}  // namespace qrefine::oracle
