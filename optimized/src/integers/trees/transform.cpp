// A polynomial modulo xⁿ − 1 has two halves, its residues modulo x^(n/2) ∓ 1, which are multiplied
// separately. A kernel for one prime works on arrays of `size` Lanes, of eight coefficients each:
//
//   forward(limbs, count, half, part, size)   transforms one half of a number
//   backward(factors, half, part, size)       transforms a·b + c·d back, but for a constant factor
//   to_mixed_radix(rows, size, begin, end)    joins the halves in the row of each prime, and makes
//                                             words x, y and z of the Lanes from begin to end, such
//                                             that a coefficient is x + p₀·(y + p₁·z) (Garner)

#include "integers/trees/transform.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <memory>
#include <stdexcept>

#include "integers/gmp_calls.hpp"

// With -ffast-math the compiler may drop the very roundings that the doubles rely on.
#if defined(__x86_64__) && !defined(__FAST_MATH__) && !defined(__ASSOCIATIVE_MATH__)

#include "integers/trees/double_kernel.hpp"
#include "integers/trees/wide_kernel.hpp"

// glibc lets GLIBC_TUNABLES switch instructions off, as the benchmarks do. Its header is C.
#if __has_include(<sys/platform/x86.h>)
#ifndef _Bool
#define _Bool bool  // NOLINT(bugprone-reserved-identifier,readability-identifier-naming)
#endif
#include <sys/platform/x86.h>
#else
#define CPU_FEATURE_ACTIVE(name) true
#endif

namespace qrefine::optimized {
namespace {

/// Sets aside the host's rounding mode, traps and flags. OwnSettings takes too long for this.
class NearestRounding {
 public:
  NearestRounding() { _mm_setcsr(_MM_MASK_MASK | (host_ & _MM_EXCEPT_MASK)); }
  NearestRounding(const NearestRounding&) = delete;
  NearestRounding& operator=(const NearestRounding&) = delete;
  ~NearestRounding() { _mm_setcsr(host_); }

 private:
  unsigned host_ = _mm_getcsr();
};

/// Uninitialized words, aligned for any Lanes.
class TransformWords {
 public:
  explicit TransformWords(std::size_t count)
      : block_(std::allocator<mp_limb_t>().allocate(count + 8)), count_(count) {}
  TransformWords(const TransformWords&) = delete;
  TransformWords& operator=(const TransformWords&) = delete;
  ~TransformWords() { std::allocator<mp_limb_t>().deallocate(block_, count_ + 8); }

  template <class Word>
  Word* from(std::size_t first) const {
    return reinterpret_cast<Word*>(block_ + -reinterpret_cast<std::uintptr_t>(block_) % 64 / 8 +
                                   first);
  }

 private:
  mp_limb_t* block_;
  std::size_t count_;
};

/// Fills one half of the three rows of each sum.
template <class PrimeKernel>
void convolve_half(std::span<const ProductSum> sums, std::size_t length, std::size_t half,
                   const TransformWords& rows) {
  using Lanes = typename PrimeKernel::Lanes;
  std::array<const Integer*, 4> factors{};
  std::size_t count = 0;
  const auto place = [&](const Integer* n) -> std::size_t {
    return std::find(factors.data(), factors.data() + count, n) - factors.data();
  };
  for (const ProductSum& sum : sums) {
    for (const Integer* n : {sum.a, sum.b, sum.c, sum.d}) {
      if (n != nullptr && place(n) == count) {
        assert(limb_count(*n) <= length);
        factors.at(count++) = n;
      }
    }
  }
  const TransformWords spectra(count * length / 2);
  const auto spectrum = [&](const Integer* n) {
    return n != nullptr ? spectra.from<Lanes>(place(n) * length / 2) : nullptr;
  };
  const NearestRounding rounding;
  for (std::size_t prime = 0; prime < 3; ++prime) {
    const PrimeKernel kernel(prime);
    for (const Integer* n : std::span(factors).first(count)) {
      kernel.forward(raw(*n)->_mp_d, limb_count(*n), half, spectrum(n), length / 16);
    }
    for (std::size_t i = 0; i < sums.size(); ++i) {
      const ProductSum& sum = sums[i];
      kernel.backward({spectrum(sum.a), spectrum(sum.b), spectrum(sum.c), spectrum(sum.d)}, half,
                      rows.from<Lanes>((3 * i + prime) * length + half * length / 2), length / 16);
    }
  }
}

template <class PrimeKernel>
void convolve_with(std::span<const ProductSum> sums, std::size_t length, const Run& run) {
  const TransformWords rows(3 * sums.size() * length);
  // A task is worth more bits here than in a tree, where it has all the levels below it.
  const std::size_t bits = 8 * length;
  run.for_each(0, 2, bits,
               [&](std::size_t half) { convolve_half<PrimeKernel>(sums, length, half, rows); });
  run.for_each(0, sums.size(), bits, [&](std::size_t i) {
    const auto& [result, from, to, a, b, c, d] = sums[i];
    assert(from < to && to <= length);
    const std::size_t first = from - std::min<std::size_t>(from, 2);
    const NearestRounding rounding;
    PrimeKernel::to_mixed_radix(rows.from<typename PrimeKernel::Lanes>(3 * i * length), length / 8,
                                first / 8, (to + 7) / 8);
    auto* x = rows.from<mp_limb_t>(3 * i * length + first);
    const auto count = static_cast<mp_size_t>(to - first);
    mpn_addmul_1(x + length, x + 2 * length, count, transform_primes[1].p);
    mpn_addmul_1(x, x + length, count, transform_primes[0].p);
    mpz_t view;
    mpz_set(raw(*result),
            mpz_roinit_n(view, x + (from - first), static_cast<mp_size_t>(to - from)));
  });
}

}  // namespace

bool is_supported(Kernel kernel) {
  return kernel == Kernel::wide
             ? __builtin_cpu_supports("avx512ifma") != 0 && CPU_FEATURE_ACTIVE(AVX512F)
             : __builtin_cpu_supports("avx2") != 0 && __builtin_cpu_supports("fma") != 0;
}

void convolve(std::span<const ProductSum> sums, std::size_t length, Kernel kernel, const Run& run) {
  assert(is_supported(kernel) && std::has_single_bit(length));
  assert(shortest_transform(kernel) <= length && length <= std::bit_ceil(most_transform_limbs));
  (kernel == Kernel::wide ? convolve_with<WideKernel> : convolve_with<DoubleKernel>)(sums, length,
                                                                                     run);
}

}  // namespace qrefine::optimized

#else

namespace qrefine::optimized {

bool is_supported(Kernel /*kernel*/) { return false; }

void convolve(std::span<const ProductSum> /*sums*/, std::size_t /*length*/, Kernel /*kernel*/,
              const Run& /*run*/) {
  throw std::logic_error("this build has no transforms");
}

}  // namespace qrefine::optimized

#endif
