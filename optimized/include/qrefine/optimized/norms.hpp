#pragma once

// What needs the prime factors of an integer. Every function throws "limit" if they cannot be found
// and proved with bounded effort, or past another limit of docs/norm-equations.md.

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

/// The prime ideals of the ideal with their exponents, ascending by (m²a, m, a, b).
/// Throws "unsupported" unless the ideal is coprime to the conductor.
std::vector<std::pair<Ideal, std::uint64_t>> factor(const Order& order, const Ideal& ideal);

/// The elements of the order with norm n, one from each orbit of the units of norm 1, in lowest
/// terms. Written as x + y√D, each is the first of its orbit by (|y|, −x, −y), and they ascend so.
std::vector<Element> solve_norm_equation(const Order& order, const Integer& n);

/// An element of the order's field with norm n, in lowest terms, if there is one.
std::optional<Element> solve_norm_equation_in_field(const Order& order, const Integer& n);

}  // namespace qrefine::optimized
