// Trial division of many numbers by many primes. If x = Σ dⱼ·2^(16j) has n digits, and rⱼ is the
// fractional part of 2^(16j)/p cut to 32 bits, then Σ dⱼ·rⱼ falls short of x/p by less than n·2⁻¹⁶,
// modulo 1. So a few vector products rule out nearly every p that does not divide x.

#include "integers/coprime/word_primes.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <utility>

#include "integers/gmp_calls.hpp"
#include "integers/odd_word.hpp"
#include "integers/trees/transform.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

namespace qrefine::optimized {
namespace {

constexpr std::size_t longest_dividend = 16;  // in limbs
constexpr std::size_t trial_width = 64;
constexpr std::size_t trial_chunk = 256;
constexpr std::size_t cached_groups = 6;

/// One 32-bit fraction for each prime of a group.
struct alignas(32) Fractions : std::array<std::uint32_t, trial_width> {};

/// Some primes in a row, and their rⱼ for each j. The last prime fills a short group.
struct PrimeGroup {
  PrimeGroup(std::span<const mp_limb_t> primes, std::size_t limbs)
      : fractions(4 * limbs),
        first_digit((primes[0] >> 32 > 1 ? 1 : 0) + (primes[0] >> 48 > 1 ? 1 : 0)) {
    for (std::size_t lane = 0; lane < trial_width; ++lane) {
      const mp_limb_t p = primes[std::min(lane, primes.size() - 1)];
      UnsignedDoubleWord expansion = 0;
      for (mp_limb_t i = 0, rest = 1; i <= limbs; ++i) {
        const auto next = static_cast<mp_limb_t>((UnsignedDoubleWord{rest} << 64) / p);
        rest = -next * p;
        expansion = expansion << 64 | next;
        for (std::size_t j = 0; i > 0 && j < 4; ++j) {
          fractions[4 * (i - 1) + j][lane] = static_cast<std::uint32_t>(expansion >> (96 - 16 * j));
        }
      }
    }
  }

  std::vector<Fractions> fractions;
  std::size_t first_digit;  ///< All rⱼ before it are 0.
};

/// A number that is not 1 yet, with its digits.
struct Dividend {
  void expand(const Integer& n) {
    count = (bit_count(n) + 15) / 16;
    for (std::size_t j = 0; j < count; ++j) {
      digits[j] = raw(n)->_mp_d[j / 4] >> (j % 4 * 16) & 0xffff;
    }
  }

  std::size_t place;
  std::size_t count;
  std::array<std::uint32_t, 4 * longest_dividend> digits;
};

/// Moves `group` on to the first with primes that may divide x, and returns a bit for each of
/// those. Returns 0 at `end`.
#ifdef __x86_64__
[[gnu::target("avx2")]] std::uint64_t next_candidates(const PrimeGroup*& group,
                                                      const PrimeGroup* end, const Dividend& x) {
  using Eight [[gnu::vector_size(32), gnu::may_alias]] = std::uint32_t;
  const Eight bound = Eight{} + static_cast<std::uint32_t>(x.count << 16);
  for (const PrimeGroup* at = group; at != end; ++at) {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays): a template drops the attribute
    Eight sums[] = {bound, bound, bound, bound, bound, bound, bound, bound};
    for (std::size_t j = at->first_digit; j < x.count; ++j) {
      const auto* row = reinterpret_cast<const Eight*>(at->fractions[j].data());
#pragma GCC unroll 8
      for (Eight& sum : sums) {
        sum += *row++ * x.digits[j];
      }
    }
    Eight least = sums[0];
#pragma GCC unroll 8
    for (const Eight& sum : sums) {
      least = sum < least ? sum : least;
    }
    if (_mm256_movemask_ps(__m256(least <= bound)) != 0) {
      std::uint64_t lanes = 0;
#pragma GCC unroll 8
      for (const Eight& sum : sums) {
        lanes = lanes >> 8 | static_cast<std::uint64_t>(_mm256_movemask_ps(__m256(sum <= bound)))
                                 << 56;
      }
      group = at;
      return lanes;
    }
  }
  return 0;
}
#else
std::uint64_t next_candidates(const PrimeGroup*& group, const PrimeGroup* end,
                              const Dividend& /*x*/) {
  return group == end ? 0 : UINT64_MAX;
}
#endif

/// Takes a few numbers through all groups, so that their digits stay in the cache.
SparseRows divide_chunk(std::span<Integer> numbers, std::span<const mp_limb_t> primes,
                        const std::vector<PrimeGroup>& groups) {
  std::vector<std::pair<std::size_t, Term>> terms;
  // A number that is down to one of the primes needs no more trials.
  const auto is_finished = [&](std::size_t i) {
    if (limb_count(numbers[i]) > 1) {
      return false;
    }
    const auto found = std::lower_bound(primes.begin(), primes.end(), low_limb(numbers[i]));
    if (found != primes.end() && *found == low_limb(numbers[i])) {
      terms.emplace_back(i, Term(found - primes.begin(), 1));
      numbers[i] = 1;
    }
    return is_one(numbers[i]);
  };
  std::vector<Dividend> open;
  open.reserve(numbers.size());
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    prefetch(numbers[std::min(i + 8, numbers.size() - 1)]);
    if (!is_finished(i)) {
      open.push_back({i, 0, {}});
      open.back().expand(numbers[i]);
    }
  }
  const auto finishes_within = [&](Dividend& x, const PrimeGroup* group, const PrimeGroup* end) {
    Integer& n = numbers[x.place];
    for (; std::uint64_t lanes = next_candidates(group, end, x); ++group) {
      for (; lanes != 0; lanes &= lanes - 1) {
        const std::size_t i = std::min<std::size_t>(
            (group - groups.data()) * trial_width + std::countr_zero(lanes), primes.size() - 1);
        std::uint64_t exponent = 0;
        for (; mpz_divisible_ui_p(raw(n), primes[i]) != 0; ++exponent) {
          mpz_divexact_ui(raw(n), raw(n), primes[i]);
        }
        if (exponent > 0) {
          terms.emplace_back(x.place, Term(i, exponent));
        }
      }
      if (is_finished(x.place)) {
        return true;
      }
      x.expand(n);
    }
    return false;
  };
  for (std::size_t first = 0; first < groups.size(); first += cached_groups) {
    const PrimeGroup* end = groups.data() + std::min(first + cached_groups, groups.size());
    for (std::size_t k = open.size(); k-- > 0;) {
      if (finishes_within(open[k], &groups[first], end)) {
        open[k] = open.back();
        open.pop_back();
      }
    }
  }
  std::sort(terms.begin(), terms.end());
  SparseRows rows;
  rows.reserve(numbers.size(), terms.size());
  for (auto term = terms.begin(); rows.size() < numbers.size(); rows.end_row()) {
    for (; term != terms.end() && term->first == rows.size(); ++term) {
      rows.add(term->second);
    }
  }
  return rows;
}

}  // namespace

bool is_word_prime(mp_limb_t n) {
  for (const mp_limb_t p : {2, 3, 5, 7, 11, 13}) {
    if (n % p == 0) {
      return n == p;
    }
  }
  if (n < 17UL * 17) {
    return n > 1;
  }
  // No composite word is a strong probable prime to all of these bases (J. Sinclair, 2011).
  constexpr std::array<mp_limb_t, 7> bases{2, 325, 9375, 28178, 450775, 9780504, 1795265022};
  const OddWord modulus(n);
  const mp_limb_t one = -n % n;
  const auto one_squared = static_cast<mp_limb_t>(UnsignedDoubleWord{one} * one % n);
  std::array<mp_limb_t, 7> base{};
  std::transform(bases.begin(), bases.end(), base.begin(),
                 [&](mp_limb_t a) { return modulus.times(a, one_squared); });
  // The powers go side by side, since each step of one waits for the step before.
  std::array<mp_limb_t, 7> power = base;
  const auto multiply = [&](const std::array<mp_limb_t, 7>& factor) {
#pragma GCC unroll 7
    for (std::size_t i = 0; i < power.size(); ++i) {
      power[i] = modulus.times(power[i], factor[i]);
    }
  };
  const int twos = std::countr_zero(n - 1);
  for (int bit = 62 - std::countl_zero(n); bit >= twos; --bit) {
    multiply(power);
    if ((n >> bit & 1) != 0) {
      multiply(base);
    }
  }
  unsigned passed = 0;
  for (int round = 0; round < twos; ++round, multiply(power)) {
    for (std::size_t i = 0; i < power.size(); ++i) {
      const bool passes = power[i] == n - one || (round == 0 && power[i] == one) || base[i] == 0;
      passed |= (passes ? 1U : 0U) << i;
    }
  }
  return passed == 0x7f;
}

std::vector<mp_limb_t> word_primes_among(std::span<const Integer> numbers, const Run& run) {
  const Tuning& tuning = run.tuning();
  if (numbers.size() < tuning.fewest_trial_numbers ||
      limb_count(numbers.back()) > longest_dividend || !is_supported(Kernel::doubles)) {
    return {};
  }
  const auto is_word = [](const Integer& n) { return limb_count(n) == 1; };
  const std::size_t words = std::ranges::partition_point(numbers, is_word) - numbers.begin();
  const auto pays = [&](std::size_t count) {
    return 16 * count >= numbers.size() && count <= tuning.most_trial_primes;
  };
  const std::size_t step = std::max<std::size_t>(words / 32, 1);
  std::size_t estimate = 0;
  for (std::size_t i = step / 2; i < words; i += step) {
    estimate += is_word_prime(low_limb(numbers[i])) ? step : 0;
  }
  std::vector<mp_limb_t> primes(pays(estimate) ? words : 0);
  run.for_each(0, primes.size(), 64 * words, [&](std::size_t i) {
    primes[i] = is_word_prime(low_limb(numbers[i])) ? low_limb(numbers[i]) : 0;
  });
  std::erase(primes, 0);
  return pays(primes.size()) ? primes : std::vector<mp_limb_t>();
}

SparseRows divide_by_word_primes(std::span<Integer> numbers, std::span<const mp_limb_t> primes,
                                 const Run& run) {
  std::vector<PrimeGroup> groups;
  for (std::size_t first = 0; first < primes.size(); first += trial_width) {
    groups.emplace_back(primes.subspan(first), limb_count(numbers.back()));
  }
  std::vector<SparseRows> chunks((numbers.size() + trial_chunk - 1) / trial_chunk);
  run.for_each(0, chunks.size(), 64 * numbers.size(), [&](std::size_t i) {
    Interruption::poll();
    const std::span<Integer> rest = numbers.subspan(i * trial_chunk);
    chunks[i] = divide_chunk(rest.first(std::min(trial_chunk, rest.size())), primes, groups);
  });
  SparseRows rows;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    rows.add(chunks[i / trial_chunk][i % trial_chunk]);
    rows.end_row();
  }
  return rows;
}

}  // namespace qrefine::optimized
