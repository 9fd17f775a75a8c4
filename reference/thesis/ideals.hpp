#pragma once

#include <optional>
#include <vector>

#include "qrefine/reference/ideal.hpp"

namespace qrefine::reference::thesis {

// §1.4 and §1.8.1. What is decided here by a search takes time that grows with the index itself,
// and serves small ideals only.

/// Definition 1.16.
bool is_ideal(const Module& module, const Order& order);

/// Satz 1.77: every ideal of index n, ascending.
std::vector<Ideal> ideals_of_index(const Order& order, const Integer& n);

/// Every ideal that contains this one, by ascending index: from the order to the ideal itself.
std::vector<Ideal> ideals_containing(const Ideal& ideal);

/// One element of each residue class, starting with 0.
std::vector<Element> residues(const Ideal& ideal);

/// Definition 1.18.
bool is_maximal_ideal(const Ideal& ideal);

/// Definition 1.19.
bool is_prime_ideal(const Ideal& ideal);

/// Lemma 1.22, as in its proof. There is none above the whole order.
std::optional<Ideal> maximal_ideal_above(const Ideal& ideal);

/// Definition 1.71: whether some ideal times `divisor` is `ideal`.
bool is_divisor(const Ideal& divisor, const Ideal& ideal);

/// Definition 1.72: a module M with ideal·M = O_Δ, if there is one.
std::optional<Module> inverse_module(const Ideal& ideal);

}  // namespace qrefine::reference::thesis
