// Lehmer's method: the leading words of r0 and r1 give a run of quotients, which are applied to
// the whole numbers at once.

#include "quadratic/forms/partial_euclid.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "integers/gmp_calls.hpp"

namespace qrefine::optimized {
namespace {

/// ⌊n/2^shift⌋, which must fit a word.
unsigned long word_at(const Integer& n, std::size_t shift) {
  const auto limb = static_cast<mp_size_t>(shift / 64);
  const std::size_t offset = shift % 64;
  const unsigned long low = mpz_getlimbn(raw(n), limb) >> offset;
  return offset == 0 ? low : low | (mpz_getlimbn(raw(n), limb + 1) << (64 - offset));
}

/// A run of steps takes (x0, x1) to ±(u0·x0 − v0·x1, v1·x1 − u1·x0), with − for an odd number.
struct QuotientRun {
  unsigned long u0 = 1, v0 = 0, u1 = 0, v1 = 1;
  bool odd = false;

  void apply(Integer& x0, Integer& x1, Integer& scratch) const {
    scratch = x0 * u0;
    mpz_submul_ui(raw(scratch), raw(x1), v0);
    x1 *= v1;
    mpz_submul_ui(raw(x1), raw(x0), u1);
    x0.swap(scratch);
    if (odd) {
      x0 = -x0;
      x1 = -x1;
    }
  }
};

}  // namespace

bool PartialEuclid::take_word_steps(std::size_t bits) {
  const std::size_t shift = std::max<std::size_t>(bit_count(r0), 63) - 63;
  unsigned long top0 = word_at(r0, shift);
  unsigned long top1 = word_at(r1, shift);
  const unsigned long floor = 1UL << (std::max(bits, shift) - shift);
  QuotientRun run;
  while (top1 >= floor) {
    const unsigned long quotient = top0 / top1;
    const unsigned long rest = top0 % top1;
    const unsigned long v = run.v0 + quotient * run.v1;
    // Jebelean's condition, with v ≥ u: the dropped bits move a remainder by less than its v, so
    // the true remainder is then also positive and below the one before it.
    if (shift > 0 && (rest < v || top1 - rest < v + run.v1)) {
      break;
    }
    run = {run.u1, run.v1, run.u0 + quotient * run.u1, v, !run.odd};
    top0 = std::exchange(top1, rest);
  }
  if (run.v0 == 0) {
    return false;
  }
  run.apply(r0, r1, scratch_);
  run.apply(y0, y1, scratch_);
  return true;
}

void PartialEuclid::run(const Integer& u, const Integer& k, std::size_t bits) {
  assert(0 <= k && k < u);
  r0 = u;
  r1 = k;
  y0 = 0;
  y1 = 1;
  while (r1 != 0 && bit_count(r1) > bits) {
    if (!take_word_steps(bits)) {
      mpz_tdiv_qr(raw(scratch_), raw(r0), raw(r0), raw(r1));
      mpz_submul(raw(y0), raw(scratch_), raw(y1));
      r0.swap(r1);
      y0.swap(y1);
    }
  }
}

}  // namespace qrefine::optimized
