#pragma once

// Prime ideals by trial division, and norm equations by enumeration. Every function throws `limit`
// where one of these would take more than 2²² steps.

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "qrefine/reference/ideal.hpp"

namespace qrefine::reference {

/// The prime ideals of the ideal with their exponents, ascending.
/// Throws `unsupported` unless the ideal is coprime to the conductor.
std::vector<std::pair<Ideal, std::uint64_t>> factor(const Ideal& ideal);

/// The elements of the order with norm n, one from each orbit of the units of norm 1.
/// Written as x + y√Δ, each is the first of its orbit by (|y|, −x, −y), and they ascend so.
std::vector<Element> solve_norm_equation(const Order& order, const Integer& n);

/// An element of the order's field with norm n, if there is one.
std::optional<Element> solve_norm_equation_in_field(const Order& order, const Integer& n);

}  // namespace qrefine::reference
