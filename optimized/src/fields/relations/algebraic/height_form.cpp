#include "fields/relations/algebraic/height_form.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <set>
#include <utility>

#include "fields/relations/units.hpp"
#include "fields/relations/valuations.hpp"
#include "quadratic/relations/sparse_vectors.hpp"

namespace qrefine::optimized::algebraic {
namespace {

constexpr std::size_t most_bits_of_logarithms = std::size_t{1} << 25;

/// The roots of a primitive polynomial are units at all primes that do not divide this.
Integer outer_product(const Row& f) { return abs(f.front() * f.back()); }

/// The valuations of a polynomial's roots, at each member of a coprime base.
struct Slopes {
  SparseVector sums;
  Rational mean_square;  ///< Summed over the base.
};

/// The sum of the squares of the roots' valuations, which are the slopes of the lower hull.
Rational squared_slopes(const std::vector<long>& heights) {
  std::vector<long> hull;
  const auto rise = [&](long from, long to) { return heights[to] - heights[from]; };
  for (long i = 0; i < std::ssize(heights); ++i) {
    for (; hull.size() > 1; hull.pop_back()) {
      const long before = hull[hull.size() - 2];
      if (rise(before, hull.back()) * (i - before) < rise(before, i) * (hull.back() - before)) {
        break;
      }
    }
    hull.push_back(i);
  }
  Rational sum;
  for (std::size_t k = 1; k < hull.size(); ++k) {
    const Rational step = rise(hull[k - 1], hull[k]);
    sum += step * step / (hull[k] - hull[k - 1]);
  }
  return sum;
}

/// Fills in the slopes of each polynomial. At a prime that divides a member q of a coprime base of
/// the coefficients, the Newton polygons are one multiple of those at q. No polygon rises above its
/// ends, so only the part of a coefficient that divides their product counts.
void find_slopes(std::map<Row, Slopes>& polynomials, const Options& options) {
  std::vector<Integer> parts;
  for (const auto& entry : polynomials) {
    const Integer outer = outer_product(entry.first);
    for (const Integer& c : entry.first) {
      parts.emplace_back(gcd(c, outer));
    }
  }
  const IntegerRefinement refinement = refine(parts, options);
  auto exponents = refinement.exponents.begin();
  for (auto& [f, slopes] : polynomials) {
    std::map<std::size_t, std::vector<long>> polygons;
    for (std::size_t i = 0; i < f.size(); ++i) {
      for (const auto& [q, exponent] : *exponents++) {
        polygons.try_emplace(q, f.size()).first->second[i] = static_cast<long>(exponent);
      }
    }
    for (const auto& [q, heights] : polygons) {
      add_at_end(slopes.sums, q, heights.front() - heights.back());
      slopes.mean_square += squared_slopes(heights) / (f.size() - 1);
    }
  }
}

/// The mean of v(σα)·v(σβ), summed over the base.
Rational valuation_product(const Orbit& orbit, const std::map<Row, Slopes>& polynomials) {
  const Slopes& f = polynomials.at(orbit.first->polynomial());
  const Slopes& g = polynomials.at(orbit.second->polynomial());
  if (!orbit.quotient.empty()) {
    return (f.mean_square + g.mean_square - polynomials.at(orbit.quotient).mean_square) / 2;
  }
  const std::size_t diagonal = orbit.first == orbit.second ? orbit.first->degree() : 0;
  return (dot(f.sums, g.sums) - diagonal * f.mean_square) / orbit.pairs.size();
}

slong longest_exponent(const SparseVector& product) {
  std::size_t bits = 0;
  for (const auto& entry : product) {
    bits = std::max(bits, bit_count(entry.second));
  }
  return fields::signed_size(bits);
}

}  // namespace

HeightForm::HeightForm(RootTable& table, std::vector<Root> numbers)
    : numbers_(std::move(numbers)), known_(size() * size()) {
  std::set<const Conjugates*> seen;
  for (const Root& number : numbers_) {
    const auto [power, exponent] = table.simpler_power(number);
    powers_.push_back(power);
    exponents_.push_back(exponent);
    conjugate_count_ += seen.insert(number.conjugates).second ? number.conjugates->degree() : 0;
  }
}

Orbit& HeightForm::orbit(std::size_t i, std::size_t j) {
  Orbit*& known = known_[i * size() + j];
  if (known == nullptr) {
    known = &orbits_.of(powers_[i], powers_[j]);
  }
  return *known;
}

std::vector<SparseVector> HeightForm::valuation_forms(const Options& options) {
  std::vector<Integer> outer;
  std::map<Row, Slopes> polynomials;
  std::vector<std::pair<std::size_t, std::size_t>> linked;
  for (std::size_t i = 0; i < size(); ++i) {
    outer.push_back(outer_product(powers_[i].conjugates->polynomial()));
    polynomials.try_emplace(powers_[i].conjugates->polynomial());
    for (std::size_t j = 0; j <= i; ++j) {
      if (gcd(outer[i], outer[j]) != 1) {
        linked.emplace_back(i, j);
        polynomials.try_emplace(orbit(i, j).quotient);
      }
    }
  }
  polynomials.erase(Row());
  find_slopes(polynomials, options);

  std::vector<std::map<std::size_t, Rational>> rows(size());
  for (const auto& [i, j] : linked) {
    const Rational product = valuation_product(orbit(i, j), polynomials);
    rows[i][j] = product / exponents_[j];
    rows[j][i] = product / exponents_[i];
  }
  std::vector<SparseVector> forms(size());
  std::ranges::transform(rows, forms.begin(), fields::cleared_form);
  return forms;
}

void HeightForm::multiply_row(arb_ptr sum, std::size_t i, const SparseVector& exponents,
                              slong bits) {
  require_precision(bits);
  fields::Ball term;
  arb_zero(sum);
  for (const auto& [j, exponent] : exponents) {
    arb_div_ui(term, orbit(i, j).mean_product(bits), exponents_[i] * exponents_[j], bits);
    arb_addmul_fmpz(sum, term, FlintInteger(exponent), bits);
  }
}

// Let β be a unit of degree d < 2ᵇ that is no root of unity. By Voutier, its Mahler measure has
// log M > (log log d/log d)³/4, which is above (11b)⁻³/4 from d = 3 on; for d = 2, M > 1.6. The
// mean of |log |σβ|| is 2·log M/d. So the mean of the squares is above 2^(−24 − 2b)/b⁶.
bool HeightForm::is_root_of_unity(const SparseVector& unit) {
  const slong b = degree_bits(unit);
  const slong gap = 24 + 2 * b + 6 * static_cast<slong>(std::bit_width(static_cast<ulong>(b)));
  fields::Ball row;
  fields::Ball value;
  for (slong bits = gap + 2 * longest_exponent(unit) + 64;; bits *= 2) {
    arb_zero(value);
    for (const auto& [i, exponent] : unit) {
      multiply_row(row, i, unit, bits);
      arb_addmul_fmpz(value, row, FlintInteger(exponent), bits);
    }
    if (arb_is_positive(value) != 0 || mag_cmp_2exp_si(arb_radref(value), -gap - 1) < 0) {
      return arb_is_positive(value) == 0;
    }
  }
}

// A root of unity of degree below 2ᵇ has an order below w = 2^(2b + 1), as φ(m) ≥ √(m/2). Fractions
// with such denominators lie more than 1/w² apart.
Rational HeightForm::turns(const SparseVector& root_of_unity) {
  const slong needed = 4 * degree_bits(root_of_unity) + 4;
  fields::ComplexBall z;
  fields::Ball sum;
  for (slong bits = needed + longest_exponent(root_of_unity) + 64;; bits *= 2) {
    require_precision(bits);
    arb_zero(sum);
    for (const auto& [i, exponent] : root_of_unity) {
      numbers_[i].get(z, bits);
      fields::take_logarithm(z, bits);
      arb_addmul_fmpz(sum, &z->imag, FlintInteger(exponent), bits);
    }
    if (mag_cmp_2exp_si(arb_radref(sum), -needed) < 0) {
      return fields::simplest_in(sum);
    }
  }
}

// Each root that is adjoined leaves one conjugate fewer for the next root of its polynomial.
slong HeightForm::degree_bits(const SparseVector& product) const {
  std::set<Root> seen;
  std::map<const Conjugates*, std::size_t> taken;
  Integer degree = 1;
  for (const auto& entry : product) {
    if (const Root& root = numbers_[entry.first]; seen.insert(root).second) {
      degree *= root.conjugates->degree() - taken[root.conjugates]++;
    }
  }
  return fields::signed_size(bit_count(degree));
}

void HeightForm::require_precision(slong bits) const {
  if (bits * conjugate_count_ > most_bits_of_logarithms) {
    throw Error("limit", "the logarithms of the conjugates would need more than 2^25 bits");
  }
}

}  // namespace qrefine::optimized::algebraic
