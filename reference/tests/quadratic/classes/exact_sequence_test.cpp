// For the order O of index f in a maximal order R, this sequence is exact:
//
//     R* × (Z/f)* → (R/fR)* → Pic(O) → Pic(R) → 1
//
// The residue of α goes to the class of αR ∩ O, and an ideal of O to its lift.

#include <gtest/gtest.h>

#include <array>
#include <map>
#include <numeric>

#include "linear/enumeration.hpp"
#include "qrefine/reference/units.hpp"
#include "reference/quadratic/classes/picard.hpp"
#include "testing/environment.hpp"

namespace qrefine::reference {
namespace {

/// x + yω modulo f, where ω = (d + √d)/2 and d is the discriminant of R.
using Residue = std::array<long, 2>;

class ConductorSequence {
 public:
  ConductorSequence(long d, long f) : d_(d), f_(f), maximal_(d), order_(d * f * f) {}

  const Order& maximal() const { return maximal_; }
  const Order& order() const { return order_; }

  std::vector<Residue> unit_residues() const {
    std::vector<Residue> units;
    for (long k = 0; k < f_ * f_; ++k) {
      if (const Residue r{k % f_, k / f_}; std::gcd(norm_of(r), f_) == 1) {
        units.push_back(r);
      }
    }
    return units;
  }

  /// The cokernel of the first map, by Algorithm 3.
  EffectiveGroup<Residue> cokernel() const {
    const GroupLaw<Residue> law{{1, 0}, [d = d_, f = f_](const Residue& r, const Residue& s) {
                                  const long top = r[1] * s[1];
                                  const long x = r[0] * s[0] - top * (d * d - d) / 4;
                                  const long y = r[0] * s[1] + r[1] * s[0] + top * d;
                                  return Residue{(x % f + f) % f, (y % f + f) % f};
                                }};
    std::vector<Residue> trivial;
    for (const Residue& r : unit_residues()) {
      if (r[1] == 0) {
        trivial.push_back(r);
      }
    }
    if (const auto unit = fundamental_unit(maximal_)) {
      trivial.push_back(residue_of(*unit));
    } else if (d_ >= -4) {
      trivial.push_back({2 % f_, 1});  // 2 + ω is i, or a primitive sixth root of unity.
    }
    const auto key = [f = f_](const Residue& r) { return r[0] + f * r[1]; };
    const auto same = [](const Residue& r) { return r; };
    return quotient_group<Residue, Residue>(generated_group<Residue>(law, unit_residues(), key),
                                            trivial, {same, same}, law);
  }

  /// αR ∩ O.
  Ideal contraction(const Residue& r) const {
    const Element alpha(d_, fraction(2 * r[0] + r[1] * d_, 2), fraction(r[1], 2));
    const Ideal principal = generated_ideal(maximal_, {alpha});
    return {order_, principal.m(), principal.a(), principal.b() * f_};
  }

 private:
  long norm_of(const Residue& r) const {
    return r[0] * r[0] + r[0] * r[1] * d_ + r[1] * r[1] * (d_ * d_ - d_) / 4;
  }

  Residue residue_of(const Element& element) const {
    const Integer x(Rational(element.x() - element.y() * d_));
    const Integer y(Rational(2 * element.y()));
    return {mod(x, f_).get_si(), mod(y, f_).get_si()};
  }

  long d_;
  long f_;
  Order maximal_;
  Order order_;
};

/// An ideal of O whose lift is in the class of the given one.
Ideal ideal_below(const ConductorSequence& sequence, const Ideal& ideal) {
  const Integer f = index(sequence.maximal(), sequence.order());
  const Form form = to_form(ideal);
  // A primitive form has a value coprime to f, at some (x, 1) or (1, x) for the f of this test.
  for (long x = 0;; ++x) {
    for (const Substitution& matrix : {Substitution{x, -1, 1, 0}, Substitution{1, 0, x, 1}}) {
      if (const Form moved = substitute(form, matrix); gcd(moved.a, f) == 1) {
        return {sequence.order(), 1, abs(moved.a), moved.b * f};
      }
    }
  }
}

/// Builds Pic(O) from its neighbours by Algorithm 4, and compares it with the direct computation.
void expect_exact_sequence(long d, long f) {
  SCOPED_TRACE(std::to_string(d) + " with the conductor " + std::to_string(f));
  const ConductorSequence sequence(d, f);
  const EffectiveGroup<Ideal> direct = picard_group(sequence.order());
  const EffectiveGroup<Residue> cokernel = sequence.cokernel();

  std::map<Vector, Residue> residues;
  for (const Residue& r : sequence.unit_residues()) {
    const auto entry = residues.emplace(direct.logarithm(sequence.contraction(r)), r).first;
    ASSERT_EQ(cokernel.logarithm(entry->second), cokernel.logarithm(r));
  }
  ASSERT_EQ(residues.size(), group_order(cokernel.invariants));

  const Homomorphism<Residue, Ideal> psi{
      [&](const Residue& r) { return sequence.contraction(r); },
      [&](const Ideal& ideal) { return residues.at(direct.logarithm(ideal)); }};
  const Homomorphism<Ideal, Ideal> phi{
      [&](const Ideal& ideal) { return lift(ideal, sequence.maximal()); },
      [&](const Ideal& ideal) { return ideal_below(sequence, ideal); }};
  const EffectiveGroup<Ideal> built =
      extension_group(cokernel, psi, direct.law, phi, picard_group(sequence.maximal()));

  ASSERT_EQ(built.invariants, direct.invariants);
  for (const Ideal& generator : direct.generators) {
    const Ideal rebuilt = built.law.power_product(built.generators, built.logarithm(generator));
    EXPECT_EQ(direct.logarithm(rebuilt), direct.logarithm(generator));
  }
}

TEST(PicardGroup, IsAnExtensionOfTheMaximalOrdersGroup) {
  for (const long d : {-3, -4, -8, -15, -20, -23, -56, -84, 5, 8, 12, 40, 60, 136, 145, 229}) {
    for (long f = 2; f <= std::min(9 * test::depth(), 29); ++f) {
      expect_exact_sequence(d, f);
    }
  }
}

}  // namespace
}  // namespace qrefine::reference
