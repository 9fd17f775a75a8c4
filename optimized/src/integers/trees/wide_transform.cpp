#include "integers/trees/wide_transform.hpp"

#include <bit>
#include <cassert>
#include <cstdlib>
#include <cstring>
#include <new>

#include "integers/gmp_calls.hpp"

#ifdef __x86_64__
#include "integers/trees/wide_kernel.hpp"
#endif

namespace qrefine::optimized {

void WideSpectrum::Release::operator()(std::uint64_t* values) const {
  operator delete (values, std::align_val_t{64});
}

WideSpectrum::Values WideSpectrum::allocate(std::size_t limbs) {
  return Values(static_cast<std::uint64_t*>(operator new (8 * limbs, std::align_val_t{64})));
}

#ifdef __x86_64__

namespace {

/// Their product exceeds 2¹⁴⁹, so it determines a sum of 2²¹ products of 64-bit digits.
struct WidePrimes {
  static constexpr std::uint64_t below_top(std::uint64_t steps) {
    return (std::uint64_t{1} << 50) - (steps << 21) + 1;
  }

  static const WidePrimes& get() {
    static const WidePrimes primes;
    return primes;
  }

  static std::uint64_t over(const WidePrime& divisor, const WidePrime& modulus) {
    return modulus.scaled(modulus.power(divisor.p, modulus.p - 2));
  }

  std::array<WidePrime, 3> at{WidePrime(below_top(29)), WidePrime(below_top(36)),
                              WidePrime(below_top(42))};
  std::uint64_t second_over_first = over(at[0], at[1]);
  std::uint64_t third_over_first = over(at[0], at[2]);
  std::uint64_t third_over_second = over(at[1], at[2]);
};

/// Transforms the digits of n modulo one prime, as WideKernel::transform does.
template <bool multiply>
QREFINE_IFMA void transform_limbs(const Integer& n, const WidePrime& prime, std::uint64_t* values,
                                  const std::uint64_t* other, std::size_t limbs) {
  assert(limb_count(n) <= limbs && std::has_single_bit(limbs));
  assert(WideSpectrum::shortest <= limbs && limbs <= WideSpectrum::longest);
  auto* part = reinterpret_cast<WideLanes*>(values);
  const mp_limb_t* digits = mpz_limbs_read(raw(n));
  // 2⁵⁰ is congruent to a number below 2²⁷.
  const WideLanes top = wide_all((std::uint64_t{1} << 50) - prime.p);
  std::size_t filled = 0;
  for (; filled < limb_count(n); filled += 8) {
    const std::size_t left = limb_count(n) - filled;
    const auto present = static_cast<__mmask8>(left >= 8 ? 0xff : (1U << left) - 1);
    const auto x = WideLanes(_mm512_maskz_loadu_epi64(present, digits + filled));
    part[filled / 8] = add_low_product(x << 14 >> 14, x >> 50, top);
  }
  std::memset(values + filled, 0, (limbs - filled) * sizeof(std::uint64_t));
  WideKernel(prime).transform<multiply>(part, reinterpret_cast<const WideLanes*>(other), limbs / 8);
}

/// Replaces the three residues of each coefficient by its three limbs (Garner's algorithm).
QREFINE_IFMA void residues_to_limbs(std::uint64_t* values, std::size_t limbs) {
  const WidePrimes& primes = WidePrimes::get();
  const WideKernel first(primes.at[0]);
  const WideKernel second(primes.at[1]);
  const WideKernel third(primes.at[2]);
  std::array<std::uint64_t, 3> scale{};
  for (std::size_t k = 0; k < 3; ++k) {
    const WidePrime& prime = primes.at[k];
    scale[k] = prime.scaled(prime.scaled(prime.p - (prime.p - 1) / limbs));
  }
  const UnsignedDoubleWord both = UnsignedDoubleWord{primes.at[0].p} * primes.at[1].p;
  const WideLanes p = wide_all(primes.at[0].p);
  const WideLanes both_low = wide_all(static_cast<std::uint64_t>(both));
  const WideLanes both_high = wide_all(static_cast<std::uint64_t>(both >> 52));

  const std::size_t size = limbs / 8;
  auto* lanes = reinterpret_cast<WideLanes*>(values);
  for (WideLanes* at = lanes; at < lanes + size; ++at) {
    // The coefficient is x + p₁·y + p₁·p₂·z.
    const WideLanes x = first.below_p(first.times(at[0], wide_all(scale[0])));
    WideLanes y = second.minus(second.times(at[size], wide_all(scale[1])), x);
    y = second.below_p(second.times(y, wide_all(primes.second_over_first)));
    WideLanes z = third.minus(third.times(at[2 * size], wide_all(scale[2])), x);
    z = third.minus(third.times(z, wide_all(primes.third_over_first)), y);
    z = third.below_p(third.times(z, wide_all(primes.third_over_second)));

    // First in three digits of 52 bits.
    const WideLanes low = add_low_product(add_low_product(x, p, y), both_low, z);
    WideLanes middle = add_high_product(add_high_product(low >> 52, p, y), both_low, z);
    middle = add_low_product(middle, both_high, z);
    const WideLanes high = add_high_product(middle >> 52, both_high, z);
    at[0] = low << 12 >> 12 | middle << 52;
    at[size] = middle << 12 >> 24 | high << 40;
    at[2 * size] = high >> 24;
  }
}

/// The sum of the coefficients times their powers of 2⁶⁴. Overwrites their residues.
Integer sum_of_wide_coefficients(std::uint64_t* residues, std::size_t limbs) {
  residues_to_limbs(residues, limbs);
  const auto size = static_cast<mp_size_t>(limbs);
  const auto* rows = reinterpret_cast<const mp_limb_t*>(residues);
  Integer result;
  mp_limb_t* out = mpz_limbs_write(raw(result), size + 2);
  out[0] = rows[0];
  out[size + 1] = mpn_add(out + 1, rows + size, size, rows + 1, size - 1);
  mpn_add_n(out + 2, out + 2, rows + 2 * size, size);
  mpz_limbs_finish(raw(result), size + 2);
  return result;
}

}  // namespace

bool WideSpectrum::supported() { return __builtin_cpu_supports("avx512ifma") != 0; }

WideSpectrum::WideSpectrum(const Integer& n, std::size_t limbs)
    : limbs_(limbs), values_(allocate(3 * limbs)) {
  for (std::size_t k = 0; k < 3; ++k) {
    transform_limbs<false>(n, WidePrimes::get().at[k], values_.get() + k * limbs, nullptr, limbs);
  }
}

Integer WideSpectrum::times(const Integer& other) const {
  const Values residues = allocate(3 * limbs_);
  for (std::size_t k = 0; k < 3; ++k) {
    transform_limbs<true>(other, WidePrimes::get().at[k], residues.get() + k * limbs_,
                          values_.get() + k * limbs_, limbs_);
  }
  return sum_of_wide_coefficients(residues.get(), limbs_);
}

Integer WideSpectrum::product(const Integer& left, const Integer& right, std::size_t limbs) {
  const Values residues = allocate(3 * limbs);
  Values first = &left == &right ? nullptr : allocate(limbs);
  for (std::size_t k = 0; k < 3; ++k) {
    const WidePrime& prime = WidePrimes::get().at[k];
    if (first) {
      transform_limbs<false>(left, prime, first.get(), nullptr, limbs);
    }
    transform_limbs<true>(right, prime, residues.get() + k * limbs, first.get(), limbs);
  }
  first.reset();
  return sum_of_wide_coefficients(residues.get(), limbs);
}

#else

bool WideSpectrum::supported() { return false; }

// Unreachable, as the callers ask `supported` first.
WideSpectrum::WideSpectrum(const Integer& /*n*/, std::size_t limbs) : limbs_(limbs) {
  std::abort();
}
Integer WideSpectrum::times(const Integer& /*other*/) const { std::abort(); }
Integer WideSpectrum::product(const Integer& /*left*/, const Integer& /*right*/,
                              std::size_t /*limbs*/) {
  std::abort();
}

#endif

}  // namespace qrefine::optimized
