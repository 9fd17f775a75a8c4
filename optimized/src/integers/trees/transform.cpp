#include "integers/trees/transform.hpp"

#include <cstdlib>
#include <cstring>
#include <new>
#include <stdexcept>

#include "integers/gmp_calls.hpp"
#include "integers/words.hpp"

#ifdef __x86_64__
#include "integers/trees/transform_kernels.hpp"
#endif

namespace qrefine::optimized {

void Spectrum::Release::operator()(std::uint32_t* digits) const {
  operator delete (digits, std::align_val_t{32});
}

Spectrum::Digits Spectrum::allocate(std::size_t limbs) {
  return Digits(static_cast<std::uint32_t*>(operator new (8 * limbs, std::align_val_t{32})));
}

Integer Spectrum::times(const Integer& other) const& {
  return Spectrum(other, limbs_).consume(*this);
}

Integer Spectrum::squared() && { return consume(*this); }

#ifdef __x86_64__

namespace {

using FirstKernel = TransformKernel<first_prime>;
using SecondKernel = TransformKernel<second_prime>;
using ThirdKernel = TransformKernel<third_prime>;

template <std::uint32_t p>
QREFINE_AVX2 void transform_digits(const Integer& n, __m256i* blocks, std::size_t size) {
  // Digits in the lower half only are their own residues modulo both x^(4·size) ∓ 1.
  const bool twice = size > 1 && limb_count(n) <= 2 * size;
  const std::size_t part = twice ? size / 2 : size;
  const std::size_t bytes = limb_count(n) * sizeof(mp_limb_t);
  std::memcpy(blocks, mpz_limbs_read(raw(n)), bytes);
  std::memset(reinterpret_cast<char*>(blocks) + bytes, 0, part * sizeof(__m256i) - bytes);
  for (std::size_t i = 0; i < part; ++i) {
    // 2³² < 6p.
    blocks[i] = blocks[size - part + i] = TransformKernel<p>::shrink(blocks[i], 2 * p);
  }
  const TransformKernel<p> kernel;
  kernel.forward(blocks, part);
  if (twice) {
    kernel.forward(blocks + part, part, 1);
  }
}

template <std::uint32_t p>
QREFINE_AVX2 void convolve_blocks(__m256i* left, const __m256i* right, std::size_t size) {
  const TransformKernel<p> kernel;
  kernel.multiply(left, right, size);
  kernel.backward(left, size);
}

/// 2³²/size, which undoes the factors that `convolve_blocks` leaves. `size` divides p − 1.
template <std::uint32_t p>
Twiddle convolution_scale(std::size_t size) {
  return TransformPrime<p>::twiddle((p - (p - 1) / size) << 32);
}

/// Garner's algorithm: turns the three residues of each coefficient into x + p₁·(y + p₂·z).
QREFINE_AVX2 void to_mixed_radix(__m256i* x, __m256i* y, __m256i* z, std::size_t size) {
  using Second = SecondKernel::Prime;
  using Third = ThirdKernel::Prime;
  constexpr Twiddle second_over_first = Second::twiddle(Second::inverse(first_prime));
  constexpr Twiddle third_over_first = Third::twiddle(Third::inverse(first_prime));
  constexpr Twiddle third_over_second = Third::twiddle(Third::inverse(second_prime));
  const std::array scale{convolution_scale<first_prime>(size),
                         convolution_scale<second_prime>(size),
                         convolution_scale<third_prime>(size)};
  for (std::size_t i = 0; i < size; ++i) {
    x[i] = FirstKernel::shrink(FirstKernel::times(x[i], scale[0]), first_prime);
    __m256i rest = SecondKernel::minus(SecondKernel::times(y[i], scale[1]), x[i]);
    y[i] = SecondKernel::shrink(SecondKernel::times(rest, second_over_first), second_prime);
    rest = ThirdKernel::minus(ThirdKernel::times(z[i], scale[2]), x[i]);
    rest = ThirdKernel::minus(ThirdKernel::times(rest, third_over_first), y[i]);
    z[i] = ThirdKernel::shrink(ThirdKernel::times(rest, third_over_second), third_prime);
  }
}

/// The sum of the coefficients times their powers of 2³².
Integer sum_of_coefficients(const std::uint32_t* x, const std::uint32_t* y, const std::uint32_t* z,
                            std::size_t limbs) {
  const auto coefficient = [&](std::size_t i) {
    return x[i] + DoubleWord{y[i] + std::uint64_t{z[i]} * second_prime} * first_prime;
  };
  Integer result;
  const auto length = static_cast<mp_size_t>(limbs + 1);
  mp_limb_t* out = mpz_limbs_write(raw(result), length);
  DoubleWord carry = 0;  // below 2¹²³
  for (std::size_t i = 0; i < limbs; ++i) {
    carry += coefficient(2 * i) + (coefficient(2 * i + 1) << 32);
    out[i] = static_cast<mp_limb_t>(carry);
    carry >>= 64;
  }
  out[limbs] = static_cast<mp_limb_t>(carry);
  mpz_limbs_finish(raw(result), length);
  return result;
}

}  // namespace

bool Spectrum::supported() { return __builtin_cpu_supports("avx2") != 0; }

Spectrum::Spectrum(const Integer& n, std::size_t limbs)
    : limbs_(limbs), digits_(allocate(3 * limbs)) {
  auto* blocks = reinterpret_cast<__m256i*>(digits_.get());
  const std::size_t size = limbs / 4;
  transform_digits<first_prime>(n, blocks, size);
  transform_digits<second_prime>(n, blocks + size, size);
  transform_digits<third_prime>(n, blocks + 2 * size, size);
}

Integer Spectrum::times(const Integer& other) && {
  Digits scratch = allocate(limbs_);
  auto* left = reinterpret_cast<__m256i*>(digits_.get());
  auto* right = reinterpret_cast<__m256i*>(scratch.get());
  const std::size_t size = limbs_ / 4;
  transform_digits<first_prime>(other, right, size);
  convolve_blocks<first_prime>(left, right, size);
  transform_digits<second_prime>(other, right, size);
  convolve_blocks<second_prime>(left + size, right, size);
  transform_digits<third_prime>(other, right, size);
  convolve_blocks<third_prime>(left + 2 * size, right, size);
  scratch.reset();
  return recombine();
}

Integer Spectrum::consume(const Spectrum& other) {
  auto* left = reinterpret_cast<__m256i*>(digits_.get());
  const auto* right = reinterpret_cast<const __m256i*>(other.digits_.get());
  const std::size_t size = limbs_ / 4;
  convolve_blocks<first_prime>(left, right, size);
  convolve_blocks<second_prime>(left + size, right + size, size);
  convolve_blocks<third_prime>(left + 2 * size, right + 2 * size, size);
  return recombine();
}

Integer Spectrum::recombine() {
  std::uint32_t* digits = digits_.get();
  auto* blocks = reinterpret_cast<__m256i*>(digits);
  const std::size_t size = limbs_ / 4;
  to_mixed_radix(blocks, blocks + size, blocks + 2 * size, size);
  return sum_of_coefficients(digits, digits + 2 * limbs_, digits + 4 * limbs_, limbs_);
}

#else

bool Spectrum::supported() { return false; }

Spectrum::Spectrum(const Integer& /*n*/, std::size_t limbs) : limbs_(limbs) {
  throw std::logic_error("the transforms need AVX2");
}

// Unreachable, as no Spectrum can be made.
Integer Spectrum::times(const Integer& /*other*/) && { std::abort(); }
Integer Spectrum::consume(const Spectrum& /*other*/) { std::abort(); }

#endif

}  // namespace qrefine::optimized
