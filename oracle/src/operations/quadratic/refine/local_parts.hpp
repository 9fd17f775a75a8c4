#pragma once

// Short ideals in short orders that stand in for long ones, so that the reference engine never
// meets a long number more often than its length pays for.
//
// The ideals that contain an integer N are the ideals of the ring O/NO. In the basis 1, (δ + √D)/2
// that ring depends only on D modulo 4N. So they have the same triples, sums and inclusions in
// every order with the same residue. Contents, and so quotients, need D modulo 4N².

#include <span>
#include <vector>

#include "protocol/engines.hpp"

namespace qrefine::oracle {

/// m·a, the least positive integer in the ideal.
inline Integer least_integer(const Triple& ideal) { return ideal.m * ideal.a; }

inline Integer index(const Triple& ideal) { return ideal.m * ideal.m * ideal.a; }

Integer raised_integer(const Integer& base, unsigned long exponent);

/// For each N > 0, an order whose discriminant is congruent to the given one modulo 4N, and no
/// longer than that.
std::vector<reference::Order> stand_in_orders(const Integer& discriminant,
                                              std::vector<Integer> moduli);

/// Asks for ideal + modulus·O.
struct Place {
  const Triple* ideal;
  Integer modulus;
};

/// The ideals that the places ask for, each in a stand-in order for its modulus to the power
/// `precision`. Each triple must be an ideal modulo its moduli, for the given discriminant.
std::vector<reference::Ideal> local_parts(const Integer& discriminant,
                                          std::span<const Place> places, unsigned precision = 1);

/// Lifts ideals of the order of discriminant d²·D to that of D.
std::vector<Triple> lifted_triples(const std::vector<Triple>& ideals, const Integer& d,
                                   const Integer& discriminant);

}  // namespace qrefine::oracle
