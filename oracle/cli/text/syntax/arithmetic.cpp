#include "text/syntax/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "protocol/limits.hpp"

namespace qrefine::oracle {
namespace {

constexpr std::uint64_t work_per_byte = 1024;

/// The length of the text bounds the number of steps, so short steps need no counting.
constexpr std::uint64_t free_bits = 1 << 15;

std::uint64_t surd_bits(const Surd& value) {
  return bit_length(value.x) + bit_length(value.y) + bit_length(value.z) +
         bit_length(value.radicand);
}

[[noreturn]] void refuse_long_number() {
  throw Error("limit", "the number has more than 2^24 bits");
}

[[noreturn]] void refuse_two_fields(const Integer& first, const Integer& second) {
  throw Error("not_in_order", "sqrt(" + show(first) + ") and sqrt(" + show(second) +
                                  ") lie in different quadratic fields");
}

/// ±1, ±i and (±1 ± √−3)/2: the integers of norm 1 that are not real, or rational.
bool is_root_of_unity(const Surd& value) {
  return value.radicand <= 0 && 2 * value.x % value.z == 0 &&
         value.x * value.x - value.y * value.y * value.radicand == value.z * value.z;
}

}  // namespace

void Arithmetic::allow_for(std::size_t bytes) { budget_ += work_per_byte * bytes; }

void Arithmetic::charge(std::uint64_t bits) {
  if (bits < free_bits) {
    return;
  }
  if (bits > budget_) {
    throw Error("limit", "the expressions take too much work for their length");
  }
  budget_ -= bits;
}

// A gcd costs a logarithmic factor more than a product.
void Arithmetic::charge_gcd(std::uint64_t bits) { charge(bits * (bits < 1 << 16 ? 2 : 24)); }

void Arithmetic::require_short(const Integer& value) const {
  if (bit_length(value) > limits::number_bits) {
    refuse_long_number();
  }
}

Surd Arithmetic::reduced(Surd value) {
  charge(surd_bits(value));
  if (value.y == 0) {
    value.radicand = 0;
  }
  if (value.z != 1) {
    charge_gcd(std::min(bit_length(value.z), bit_length(value.x) + bit_length(value.y)));
    const Integer common = sgn(value.z) * gcd(gcd(value.z, value.x), value.y);
    value.x /= common;
    value.y /= common;
    value.z /= common;
  }
  for (const Integer* part : {&value.x, &value.y, &value.z, &value.radicand}) {
    require_short(*part);
  }
  return value;
}

// √s = (√(rs)/|r|)·√r, where rs is a square.
bool Arithmetic::rewrite(Surd& value, const Integer& radicand) {
  if (value.is_rational() || value.radicand == radicand) {
    return true;
  }
  charge(3 * (bit_length(radicand) + bit_length(value.radicand)));
  const Integer product = radicand * value.radicand;
  if (mpz_perfect_square_p(product.get_mpz_t()) == 0) {
    return false;
  }
  value = reduced(
      {value.x * abs(radicand), value.y * sqrt(product), value.z * abs(radicand), radicand});
  return true;
}

void Arithmetic::share_radicand(Surd& left, Surd& right) {
  if (left.is_rational()) {
    left.radicand = right.radicand;
  } else if (!rewrite(right, left.radicand)) {
    refuse_two_fields(left.radicand, right.radicand);
  }
}

Surd Arithmetic::add(Surd left, Surd right) {
  share_radicand(left, right);
  charge(surd_bits(right));
  return reduced({left.x * right.z + right.x * left.z, left.y * right.z + right.y * left.z,
                  left.z * right.z, left.radicand});
}

Surd Arithmetic::multiply(Surd left, Surd right) {
  charge(surd_bits(left) + surd_bits(right));
  if (left.is_radical() && right.is_radical() && !rewrite(right, left.radicand)) {
    const int sign = left.radicand < 0 && right.radicand < 0 ? -1 : 1;
    return reduced({0, sign * left.y * right.y, left.z * right.z, left.radicand * right.radicand});
  }
  share_radicand(left, right);
  return reduced({left.x * right.x + left.y * right.y * left.radicand,
                  left.x * right.y + left.y * right.x, left.z * right.z, left.radicand});
}

Surd Arithmetic::invert(const Surd& value) {
  if (value.is_rational()) {
    return {sgn(value.x) * value.z, 0, abs(value.x)};
  }
  return reduced({value.x * value.z, -value.y * value.z,
                  value.x * value.x - value.y * value.y * value.radicand, value.radicand});
}

Surd Arithmetic::square_root(const Surd& value) {
  if (!value.is_rational()) {
    throw Error("unsupported", "only a rational number can stand under a root here");
  }
  charge(3 * surd_bits(value));
  const Integer radicand = value.x * value.z;
  if (mpz_perfect_square_p(radicand.get_mpz_t()) != 0) {
    return reduced({sqrt(radicand), 0, value.z});
  }
  return reduced({0, 1, value.z, radicand});
}

Surd Arithmetic::power(Surd base, Integer exponent) {
  if (exponent == 1 || base.is_zero()) {
    return base;
  }
  if (exponent < 0) {
    base = invert(base);
    exponent = -exponent;
  }
  charge(2 * surd_bits(base));
  if (is_root_of_unity(base)) {
    exponent %= 12;
  }
  // Any other quadratic number gains more than a third of a bit with each factor.
  if (exponent > 4 * limits::number_bits) {
    refuse_long_number();
  }
  const unsigned long count = exponent.get_ui();
  if (base.is_integer()) {
    long shift = 0;
    const double mantissa = std::abs(mpz_get_d_2exp(&shift, base.x.get_mpz_t()));
    const double bits = (std::log2(mantissa) + static_cast<double>(shift)) * exponent.get_d();
    if (bits > limits::number_bits + 1) {
      refuse_long_number();
    }
    mpz_pow_ui(base.x.get_mpz_t(), base.x.get_mpz_t(), count);
    return reduced(std::move(base));
  }
  Surd result{1};
  for (std::size_t bit = bit_length(exponent); bit-- > 0;) {
    result = multiply(result, result);
    if ((count >> bit & 1) != 0) {
      result = multiply(std::move(result), base);
    }
  }
  return result;
}

// In pairs, so that the operands stay balanced.
Surd Arithmetic::multiply_all(std::vector<Surd> factors) {
  for (std::size_t gap = 1; gap < factors.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < factors.size(); i += 2 * gap) {
      factors[i] = multiply(std::move(factors[i]), std::move(factors[i + gap]));
    }
  }
  return factors.empty() ? Surd{1} : std::move(factors.front());
}

Surd Arithmetic::expand(SurdProduct product) {
  std::vector<Surd> radicals;
  std::vector<Surd> others;
  for (SurdPower& factor : product) {
    Surd value = power(std::move(factor.base), std::move(factor.exponent));
    (value.is_radical() ? radicals : others).push_back(std::move(value));
  }
  if (!radicals.empty()) {
    others.push_back(multiply_all(std::move(radicals)));
  }
  return multiply_all(std::move(others));
}

// ρ^e = (ρ²)^⌊e/2⌋ · ρ^(e mod 2).
void Arithmetic::merge_radicals(SurdProduct& product) {
  std::vector<Surd> odd;
  for (auto& [base, exponent] : product) {
    if (base.is_radical()) {
      if (exponent % 2 != 0) {
        odd.push_back(base);
      }
      base = multiply(base, base);
      exponent >>= 1;
    }
  }
  std::erase_if(product, [](const SurdPower& factor) { return factor.exponent == 0; });
  product.push_back({multiply_all(std::move(odd))});
}

Coordinates Arithmetic::over(Surd value, const std::optional<Integer>& discriminant) {
  if (discriminant && !rewrite(value, *discriminant)) {
    throw Error("not_in_order", "sqrt(" + show(value.radicand) +
                                    ") does not lie in the field of D = " + show(*discriminant));
  }
  return {std::move(value.x), std::move(value.y), std::move(value.z)};
}

// The gcd of u²r and v²r is gcd(u, v)²·|r|.
void Arithmetic::infer_radicand(Integer& radicand, const Surd& value) {
  if (value.is_rational() || value.radicand == radicand) {
    return;
  }
  if (Surd root{0, 1, 1, value.radicand}; radicand != 0 && !rewrite(root, radicand)) {
    refuse_two_fields(radicand, value.radicand);
  }
  charge_gcd(std::min(bit_length(radicand), bit_length(value.radicand)));
  radicand = sgn(value.radicand) * gcd(radicand, value.radicand);
}

std::optional<Integer> discriminant_for(const Integer& radicand) {
  if (radicand == 0) {
    return std::nullopt;
  }
  return mpz_fdiv_ui(radicand.get_mpz_t(), 4) <= 1 ? radicand : Integer(4 * radicand);
}

}  // namespace qrefine::oracle
