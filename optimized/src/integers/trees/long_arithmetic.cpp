#include "integers/trees/long_arithmetic.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <optional>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/interruption.hpp"

namespace qrefine::optimized {
namespace {

bool pays_to_transform(std::size_t bits, const Tuning& tuning) {
  return bits >= transform_threshold(tuning);
}

Kernel kernel_of(const Tuning& tuning) {
  return tuning.wide_transform_bits < tuning.transform_bits && is_supported(Kernel::wide)
             ? Kernel::wide
             : Kernel::doubles;
}

/// The length of a transform for `limbs` limbs, unless a third of it would be padding.
std::optional<std::size_t> transform_length(std::size_t limbs, const Tuning& tuning) {
  const std::size_t shortest = shortest_transform(kernel_of(tuning));
  const std::size_t length = std::max(std::bit_ceil(limbs), shortest);
  const bool filled = length == shortest || 3 * limbs > 2 * length;
  return filled && limbs <= most_transform_limbs ? std::optional(length) : std::nullopt;
}

/// |left·right|, where `left` is at least as long as `right`.
Integer unsigned_product(const Integer& left, const Integer& right, const Run& run) {
  Interruption::poll();
  Integer result;
  const std::size_t limbs = limb_count(left) + limb_count(right);
  if (const auto length = transform_length(limbs, run.tuning());
      length && 8 * limb_count(right) >= limbs) {
    convolve({{{&result, 0, limbs, &left, &right}}}, *length, kernel_of(run.tuning()), run);
    return result;
  }
  // Cut the longer factor so that one part fills a transform of half the length, or in half.
  const std::size_t room = std::min(std::bit_ceil(limbs) / 2, most_transform_limbs);
  const bool fills = room >= limb_count(right) + limb_count(left) / 2 && room < limbs &&
                     8 * limb_count(right) >= limbs;
  const std::size_t cut = GMP_NUMB_BITS * (fills ? room - limb_count(right) : limb_count(left) / 2);
  Integer part;
  mpz_tdiv_q_2exp(raw(part), raw(left), cut);
  result = long_product(part, right, run);
  result <<= cut;
  mpz_tdiv_r_2exp(raw(part), raw(left), cut);
  result += long_product(part, right, run);
  mpz_abs(raw(result), raw(result));
  return result;
}

/// The schoolbook method on the rows and columns that `convolve` would keep.
void sum_in_window(const ProductSum& sum) {
  const std::size_t first = sum.from - std::min<std::size_t>(sum.from, 2);
  const auto size = static_cast<mp_size_t>(sum.to - first);
  mp_limb_t* out = mpz_limbs_write(raw(*sum.result), size + 1);
  std::fill_n(out, size, 0);
  for (std::size_t j = 0; j < std::min(limb_count(*sum.b), sum.to); ++j) {
    const std::size_t begin = std::max(first, j) - j;
    const std::size_t end = std::min(limb_count(*sum.a), sum.to - j);
    if (begin < end) {
      out[j + end - first] =
          mpn_addmul_1(out + (j + begin - first), raw(*sum.a)->_mp_d + begin,
                       static_cast<mp_size_t>(end - begin), raw(*sum.b)->_mp_d[j]);
    }
  }
  std::copy(out + (sum.from - first), out + size, out);
  mpz_limbs_finish(raw(*sum.result), static_cast<mp_size_t>(sum.to - sum.from));
}

/// ⌊n·2^(to − from)⌋.
Integer rescaled(const Integer& n, std::size_t from, std::size_t to) {
  return to >= from ? Integer(n << (to - from)) : Integer(n >> (from - to));
}

/// target − a·b/2^shift up to an error of 2, if that is below 2^(bits − 2) in size. The highest
/// limbs of the product cancel, so they may wrap around. No number is negative.
Integer residual(const Integer& target, const Integer& a, const Integer& b, std::size_t shift,
                 std::size_t bits, const Run& run) {
  Integer gap;
  const std::size_t from = shift / GMP_NUMB_BITS;
  const std::size_t limbs = std::max(limb_count(a) + limb_count(b), from) - from;
  const std::size_t to = from == 0 ? limbs : (shift + bits) / GMP_NUMB_BITS + 1;
  sum_products({{{&gap, from, to, &a, &b}}}, std::max({to, limbs, limb_count(a), limb_count(b)}),
               run);
  gap = target - (gap >> shift % GMP_NUMB_BITS);
  (mpz_tstbit(raw(gap), bits - 1) != 0 ? mpz_cdiv_r_2exp : mpz_fdiv_r_2exp)(raw(gap), raw(gap),
                                                                            bits);
  return gap;
}

/// Let d = modulus/2^length in [1/2, 1). Returns 2^(k + 4)·x for an x with |1 − d·x| ≤ 2⁻ᵏ.
Integer newton_reciprocal(const Integer& modulus, std::size_t k, const Run& run) {
  // Cutting d to k + 4 bits moves d·x by less than 2⁻ᵏ/7.
  const Integer d = rescaled(modulus, bit_count(modulus), k + 4);
  if (k < 16 || !pays_to_transform(k / 4, run.tuning())) {
    return (Integer(1) << 2 * (k + 4)) / d;
  }
  // x + x·(1 − d·x) squares the error to less than 2⁻ᵏ/16, and the roundings add 2⁻ᵏ/4 at most.
  const std::size_t half = k / 2 + 3;
  const Integer x = newton_reciprocal(modulus, half, run);
  const Integer error = residual(Integer(1) << (k + 4), d, x, half + 4, k - half + 8, run);
  return (x << (k - half)) + (long_product(x, error, run) >> (half + 4));
}

/// The quotient, rounded down, and the remainder.
std::pair<Integer, Integer> long_division(const Integer& n, const Integer& divisor,
                                          const Tuning& tuning) {
  assert(divisor > 0);
  Integer quotient;
  Integer rest;
  const std::size_t length = bit_count(divisor);
  const std::size_t excess = std::max(bit_count(n), length) - length;
  if (!pays_to_transform(std::min(length, excess) / 5, tuning)) {
    mpz_fdiv_qr(raw(quotient), raw(rest), raw(n), raw(divisor));
    return {std::move(quotient), std::move(rest)};
  }
  // Barrett's method, for `step` bits of the quotient at a time. Each estimate is off by a few
  // units, so the rest stays short, and GMP corrects the last one.
  const std::size_t steps = std::max<std::size_t>(2, (excess + length - 1) / length);
  const std::size_t step = excess / steps + 1;
  const std::size_t k = step + 8;
  const Integer reciprocal = newton_reciprocal(divisor, k, tuning);
  const auto divide = [&](const auto& self, const Integer& part, std::size_t count) -> Integer {
    if (count == 1) {
      Integer digit = long_product(part >> (length - 1), reciprocal, tuning) >> (k + 5);
      rest = part - long_product(digit, divisor, tuning);
      return digit;
    }
    const std::size_t shift = count / 2 * step;
    const Integer high = self(self, part >> shift, count - count / 2);
    Integer low;
    mpz_fdiv_r_2exp(raw(low), raw(part), shift);
    low += rest << shift;
    return (high << shift) + self(self, low, count / 2);
  };
  quotient = divide(divide, n, steps);
  Integer correction;
  mpz_fdiv_qr(raw(correction), raw(rest), raw(rest), raw(divisor));
  quotient += correction;
  return {std::move(quotient), std::move(rest)};
}

}  // namespace

std::size_t transform_threshold(const Tuning& tuning) {
  if (kernel_of(tuning) == Kernel::wide) {
    return tuning.wide_transform_bits;
  }
  return is_supported(Kernel::doubles) ? tuning.transform_bits : SIZE_MAX;
}

Integer long_quotient(const Integer& n, const Integer& divisor, const Tuning& tuning) {
  return long_division(n, divisor, tuning).first;
}

Integer long_remainder(const Integer& n, const Integer& divisor, const Tuning& tuning) {
  return long_division(n, divisor, tuning).second;
}

Integer long_product(const Integer& left, const Integer& right, const Run& run) {
  if (limb_count(left) < limb_count(right)) {
    return long_product(right, left, run);
  }
  // Factors that are both longer than a transform would need too many of them.
  if (right == 0 || !pays_to_transform(bit_count(right), run.tuning()) ||
      limb_count(right) > most_transform_limbs) {
    return left * right;
  }
  Integer result = unsigned_product(left, right, run);
  if (sgn(left) != sgn(right)) {
    mpz_neg(raw(result), raw(result));
  }
  return result;
}

Integer long_product(const Integer& left, const Integer& right) {
  return long_product(left, right, tuning_of({}));
}

Integer long_quotient(const Integer& n, const Integer& divisor) {
  return long_quotient(n, divisor, tuning_of({}));
}

Integer long_remainder(const Integer& n, const Integer& divisor) {
  return long_remainder(n, divisor, tuning_of({}));
}

Integer long_power(const Integer& base, std::uint64_t exponent, const Tuning& tuning) {
  if (exponent <= 1 || !pays_to_transform(exponent / 2 * bit_count(base), tuning)) {
    return raised(base, exponent);
  }
  const Integer root = long_power(base, exponent / 2, tuning);
  const Integer square = long_product(root, root, tuning);
  return exponent % 2 == 0 ? square : long_product(square, base, tuning);
}

void sum_products(std::span<const ProductSum> sums, std::size_t limbs, const Run& run) {
  std::size_t shortest = SIZE_MAX;
  for (const ProductSum& sum : sums) {
    shortest = std::min({shortest, bit_count(*sum.a), bit_count(*sum.b)});
  }
  // Shared and wrapped transforms pay for factors of half the length, and with any padding.
  const Kernel kernel = kernel_of(run.tuning());
  const std::size_t length = std::max(std::bit_ceil(limbs), shortest_transform(kernel));
  if (pays_to_transform(2 * shortest, run.tuning()) && limbs <= most_transform_limbs) {
    Interruption::poll();
    // With much padding, all sums at once would take the most memory of a whole refinement.
    const std::size_t step = transform_length(limbs, run.tuning()) ? sums.size() : 1;
    for (std::size_t i = 0; i < sums.size(); i += step) {
      convolve(sums.subspan(i, step), length, kernel, run);
    }
    return;
  }
  run.for_each(0, sums.size(), GMP_NUMB_BITS * limbs, [&](std::size_t i) {
    const auto& [result, from, to, a, b, c, d] = sums[i];
    if (from > 0 && limb_count(*b) <= 100) {
      sum_in_window(sums[i]);
      return;
    }
    *result = long_product(*a, *b, run);
    if (c != nullptr) {
      *result += long_product(*c, *d, run);
    }
    if (from > 0) {
      mpz_fdiv_r_2exp(raw(*result), raw(*result), GMP_NUMB_BITS * to);
      *result >>= GMP_NUMB_BITS * from;
    }
  });
}

Integer scaled_quotient(const Integer& value, const Integer& modulus, std::size_t bits,
                        const Run& run) {
  assert(modulus > 0);
  const std::size_t length = bit_count(modulus);
  const std::size_t k = std::max(bits + bit_count(value), length) - length + 2;
  if (k < 16 || !pays_to_transform(std::min(length, k) / 4, run.tuning())) {
    return (value << bits) / modulus;
  }
  // A reciprocal of half the length gives the first half of the quotient, and then the second half
  // from the residual (Karp and Markstein, 1997). With d = modulus/2^length we want v/d, where
  // v < 2^(k + 2) has four bits more than needed. The residual is below 2^(low + 3) and off by less
  // than 3, and the roundings move v/d by less than 10 in all.
  const std::size_t half = k / 2 + 4;
  const std::size_t low = k + 2 - half;
  const Integer v = rescaled(abs(value), length, bits + 4);
  const Integer x = newton_reciprocal(modulus, half, run);
  const Integer first = long_product(v >> low, x, run) >> (half + 4);
  const Integer rest = residual(v, rescaled(modulus, length, k + 4), first, half + 2, low + 6, run);
  return sgn(value) * (((first << low) + (long_product(rest, x, run) >> (half + 4))) >> 4);
}

}  // namespace qrefine::optimized
