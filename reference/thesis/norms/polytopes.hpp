#pragma once

// The integer points of a polytope, as in §III.3.3 of Fieker's dissertation.

#include <optional>
#include <set>
#include <vector>

#include "reference/linear/matrix.hpp"

namespace qrefine::reference::thesis {

/// Bezeichnung 3.24: (a₁, …, aₗ, b) is the condition Σ aᵢyᵢ ≤ b on the last l unknowns y.
using LinearConditions = std::set<Vector>;

/// Algorithmus 3.25, for Ax ≤ b in m unknowns: the systems B₁, …, Bₘ, of which Bᵢ describes the
/// projection onto xᵢ, …, xₘ. Nothing, if some unknown lacks a bound on one side.
std::optional<std::vector<LinearConditions>> fourier_motzkin(const Matrix& a, const Vector& b);

/// Algorithmus 3.26: all integer x with Ax ≤ b, or nothing where 3.25 gives nothing.
std::optional<std::vector<Vector>> polytope_points(const Matrix& a, const Vector& b);

}  // namespace qrefine::reference::thesis
