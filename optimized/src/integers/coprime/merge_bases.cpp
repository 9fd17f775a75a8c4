// docs/algorithm.md, "Merging two bases".

#include "integers/coprime/merge_bases.hpp"

#include <cassert>
#include <cstdint>
#include <utility>

#include "integers/coprime/prime_support.hpp"
#include "integers/short_gcd.hpp"
#include "integers/trees/long_arithmetic.hpp"
#include "integers/trees/trees.hpp"

namespace qrefine::optimized {
namespace {

/// An element of the coarsest base of some coprime divisors and one dividend.
struct CommonPower {
  Integer value;
  std::size_t divisor;  ///< The position of the one that it divides, if `in_divisor` is not 0.
  std::uint64_t in_divisor;
  std::uint64_t in_dividend;
};

std::vector<CommonPower> euclid_on_exponents(std::vector<Integer> divisors, Integer dividend,
                                             const Run& run);

/// A division with remainder of the exponents, at all primes at once. Round after round takes the
/// divisors out of the dividend, and a prime leaves its divisor when the dividend runs short of it.
class ExponentDivision {
 public:
  ExponentDivision(std::vector<Integer> divisors, const Run& run)
      : run_(run), divisors_(std::move(divisors)), product_(product_of(divisors_, run)) {
    for (std::size_t i = 0; i < divisors_.size(); ++i) {
      positions_.push_back(i);
    }
  }

  bool is_finished() const { return divisors_.empty(); }
  std::vector<CommonPower>& found() { return found_; }

  /// Runs a power of two of rounds, and returns what they take out. They see the dividend only
  /// modulo the product to that power, so each half of them works on half the length.
  Integer take(const Integer& dividend, std::uint64_t rounds) {
    Integer most = long_power(product_, rounds, run_.tuning());
    Integer rest = long_remainder(dividend, most, run_.tuning());
    if (rest == 0) {
      rounds_ += rounds;
      return most;
    }
    if (rounds == 1) {
      return take_once(rest);
    }
    most = Integer();
    Integer first = take(rest, rounds / 2);
    if (is_finished()) {
      return first;
    }
    divide_exactly(rest, first);
    return long_product(first, take(rest, rounds / 2), run_.tuning());
  }

 private:
  Integer take_once(const Integer& dividend) {
    std::vector<Integer> taken = residues_of(dividend, divisors_, run_);
    std::vector<std::vector<CommonPower>> left(divisors_.size());
    run_.for_each(0, divisors_.size(), bit_count(product_), [&](std::size_t i) {
      Integer common = gcd_of(divisors_[i], taken[i]);
      if (common != divisors_[i]) {
        left[i] = retire_primes(divisors_[i], common);
      }
      taken[i] = std::move(common);
    });
    std::size_t kept = 0;
    for (std::size_t i = 0; i < divisors_.size(); ++i) {
      for (CommonPower& element : left[i]) {
        element.divisor = positions_[i];
        found_.push_back(std::move(element));
      }
      if (!is_one(divisors_[i])) {
        swap(divisors_[kept], divisors_[i]);
        positions_[kept++] = positions_[i];
      }
    }
    divisors_.resize(kept);
    ++rounds_;
    const bool took_what_stays = taken == divisors_;
    product_ = product_of(divisors_, run_);
    return took_what_stays ? product_ : product_of(taken, run_);
  }

  /// Takes the primes at which `common` falls short out of the divisor, and returns their base.
  /// There the dividend was part^rounds·remainder, and Euclid goes on with part and remainder.
  std::vector<CommonPower> retire_primes(Integer& divisor, const Integer& common) const {
    Integer part = std::exchange(divisor, common);
    divide_exactly(part, common);
    Integer remainder = take_supported_part(divisor, part);
    if (is_one(remainder)) {
      return {{std::move(part), 0, 1, rounds_}};
    }
    multiply_by(part, remainder);
    std::vector<CommonPower> base =
        euclid_on_exponents({std::move(remainder)}, std::move(part), run_);
    for (CommonPower& element : base) {
      std::swap(element.in_divisor, element.in_dividend);
      element.in_dividend += rounds_ * element.in_divisor;
    }
    return base;
  }

  const Run& run_;
  std::vector<Integer> divisors_;  ///< Without the primes that have left, and without ones.
  std::vector<std::size_t> positions_;
  Integer product_;
  std::uint64_t rounds_ = 0;
  std::vector<CommonPower> found_;
};

/// For coprime divisors above 1, and a positive dividend.
std::vector<CommonPower> euclid_on_exponents(std::vector<Integer> divisors, Integer dividend,
                                             const Run& run) {
  ExponentDivision division(std::move(divisors), run);
  for (std::uint64_t rounds = 1; !division.is_finished(); rounds *= 2) {
    divide_exactly(dividend, division.take(dividend, rounds));
  }
  if (!is_one(dividend)) {
    division.found().push_back({std::move(dividend), 0, 0, 1});
  }
  return std::move(division.found());
}

/// Coprime numbers, each with the position of the CommonPower that it divides.
struct Shares {
  void add(Integer value, std::size_t source) {
    if (!is_one(value)) {
      values.push_back(std::move(value));
      sources.push_back(source);
    }
  }

  std::vector<Integer> values;
  std::vector<std::size_t> sources;
};

/// Cuts numbers whose product divides that of the coprime `elements` into their gcds with each.
void share_out(Shares shares, std::span<const Integer> elements, Shares* result, const Run& run) {
  assert(!elements.empty());
  if (elements.size() == 1) {
    *result = std::move(shares);
    return;
  }
  const std::size_t half = elements.size() / 2;
  const std::size_t bits = total_bits(shares.values);
  std::vector<Integer> parts =
      residues_of(product_of(elements.first(half), run), shares.values, run);
  run.for_each(0, parts.size(), bits, [&](std::size_t i) {
    Integer common = gcd_of(shares.values[i], parts[i]);
    divide_exactly(shares.values[i], common);
    parts[i] = std::move(common);
  });
  Shares low;
  Shares high;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    low.add(std::move(parts[i]), shares.sources[i]);
    high.add(std::move(shares.values[i]), shares.sources[i]);
  }
  run.both(
      bits, [&] { share_out(std::move(low), elements.first(half), result, run); },
      [&] { share_out(std::move(high), elements.subspan(half), result + half, run); });
}

/// Appends `rows`, with each element replaced by its power product.
void append_substituted(SparseRows& result, const SparseRows& rows,
                        const std::vector<Exponents>& products) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const auto& [element, exponent] : rows[i]) {
      for (const auto& [position, times] : products[element]) {
        result.add({position, exponent * times});
      }
    }
    result.end_row();
  }
}

}  // namespace

CoprimeBase merge_bases(CoprimeBase first, const CoprimeBase& second, const Run& run) {
  CoprimeBase result;
  std::vector<Exponents> first_products(first.base.size());
  std::vector<Exponents> second_products(second.base.size());
  std::vector<CommonPower> powers =
      euclid_on_exponents(std::move(first.base), product_of(second.base, run), run);
  const auto add_element = [&](Integer value, const CommonPower& power) {
    if (power.in_divisor != 0) {
      first_products[power.divisor].emplace_back(result.base.size(), power.in_divisor);
    }
    result.base.push_back(std::move(value));
  };

  Shares in_second;
  for (std::size_t i = 0; i < powers.size(); ++i) {
    if (powers[i].in_dividend == 0) {
      add_element(std::move(powers[i].value), powers[i]);
    } else {
      in_second.add(std::move(powers[i].value), i);
    }
  }
  std::vector<Shares> shares(second.base.size());
  if (!shares.empty()) {
    share_out(std::move(in_second), second.base, shares.data(), run);
  }
  for (std::size_t j = 0; j < shares.size(); ++j) {
    for (std::size_t k = 0; k < shares[j].values.size(); ++k) {
      const CommonPower& power = powers[shares[j].sources[k]];
      second_products[j].emplace_back(result.base.size(), power.in_dividend);
      add_element(std::move(shares[j].values[k]), power);
    }
  }
  append_substituted(result.rows, first.rows, first_products);
  append_substituted(result.rows, second.rows, second_products);
  return result;
}

}  // namespace qrefine::optimized
