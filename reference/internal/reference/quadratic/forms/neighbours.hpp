#pragma once

// The steps from form to form that reduction and cycles are made of.

#include "qrefine/reference/form.hpp"

namespace qrefine::reference {

/// Throws `bad_discriminant`.
Order order_of(const Form& form);

/// gcd(a, b, c).
Integer content(const Form& form);

/// First `left`, then `right`: the product of the matrices.
Substitution operator*(const Substitution& left, const Substitution& right);

/// Of a matrix of determinant 1.
Substitution inverse(const Substitution& matrix);

/// ⌊√Δ⌋, or 0 if Δ < 0. As √Δ is irrational, an integer n is below √Δ exactly when n ≤ ⌊√Δ⌋.
Integer floor_root(const Order& order);

/// Replaces f by f(X + tY, Y), for the t that puts b into (top − 2|a|, top], and returns t. Here
/// top = max(|a|, root). While |a| > √Δ this makes |b| least, so that |c| ≤ |a|/4 follows for
/// Δ > 0; with top = root throughout, reduction could take a number of steps near √|a|.
Integer normalize(Form& form, const Integer& root);

/// Replaces f by its right neighbour f(−Y, X + tY), which is normalized, and returns t.
Integer step_right(Form& form, const Integer& root);

/// The matrix of that step.
Substitution neighbour_matrix(const Integer& t);

}  // namespace qrefine::reference
