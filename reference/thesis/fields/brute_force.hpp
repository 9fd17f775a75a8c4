#pragma once

// Definitions carried out by search, for tiny cases in any degree. Nothing here uses a blow-up.

#include <vector>

#include "reference/fields/ideals/ideal.hpp"

namespace qrefine::reference::any_degree {

/// The subgroups of prime index p in a full module.
std::vector<Module> maximal_sublattices(const Module& module, unsigned long p);

/// One member of each class of `module` modulo `submodule`. Both are full.
std::vector<Element> residue_classes(const Module& module, const Module& submodule);

/// All orders that contain this one, itself included.
std::vector<Order> over_orders(const Order& order);

/// All ideals that contain this one, itself and the order included.
std::vector<Ideal> ideals_above(const Ideal& ideal);

/// Definition 2.3: whether the ideals are proper, invertible and pairwise coprime.
bool is_gcd_free(const std::vector<Ideal>& base);

/// Whether the ideal is a power product of a gcd-free base. It multiplies, and never divides.
bool is_power_product(const Ideal& ideal, const std::vector<Ideal>& base);

/// Definition 2.17: every gcd-free base of the ideals' lifts to `over` that has no unused member.
std::vector<std::vector<Ideal>> gcd_free_bases(const std::vector<Ideal>& ideals, const Order& over);

}  // namespace qrefine::reference::any_degree
