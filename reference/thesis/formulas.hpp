#pragma once

#include <iosfwd>

#include "qrefine/reference/ideal.hpp"
#include "thesis/counted.hpp"

namespace qrefine::reference::thesis {

// Chapter 3: arithmetic on (m, a, b) by closed formulas, with its bit operations counted.
// The results are in standard form. The misprints that docs/errata.md lists are mended.

/// §1.8.2: the code of an ideal. As Bemerkung 3.4 allows, b need not be reduced.
struct Triple {
  Counted m;
  Counted a;
  Counted b;

  bool operator==(const Triple& other) const = default;
};

Triple encode(const Ideal& ideal);
std::ostream& operator<<(std::ostream& out, const Triple& triple);

/// Lemma 3.1, for gcd(m₁, m₂) = 1.
Triple coprime_sum_formula(const Triple& first, const Triple& second);

/// Korollar 3.2.
Triple sum_formula(const Triple& first, const Triple& second);

/// Satz 3.3: Korollar 3.2, with the longer numbers reduced before they are multiplied.
Triple fast_sum(const Triple& first, const Triple& second);

/// §3.2: the ideal that (b + √Δ)/2 generates in the order of discriminant Δ/d².
Triple principal_lift(const Triple& ideal, const Counted& discriminant, const Counted& d);

/// Lemma 3.6: the lift to the order of discriminant Δ/d².
Triple lift_formula(const Triple& ideal, const Counted& discriminant, const Counted& d);

/// Lemma 3.7, for invertible ideals.
Triple product_formula(const Triple& first, const Triple& second, const Counted& discriminant);

/// Lemma 3.8, for invertible ideals with divisor ⊇ dividend.
Triple quotient_formula(const Triple& dividend, const Triple& divisor, const Counted& discriminant);

/// gcd(a, b, c), as lines (1) and (6) of Algorithm 2.6 need it.
Counted content_formula(const Triple& ideal, const Counted& discriminant);

}  // namespace qrefine::reference::thesis
