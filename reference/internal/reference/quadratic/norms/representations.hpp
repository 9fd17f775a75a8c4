#pragma once

// The integers that forms represent.

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "qrefine/reference/form.hpp"
#include "reference/integers/trial_division.hpp"

namespace qrefine::reference {

/// The form [p, b, c] with the least b ≥ 0, if there is one. p must be prime.
std::optional<Form> prime_form(const Order& order, const Integer& p);

/// The pairs (x, y) with f(x, y) = n, one from each orbit of the proper automorphs. Each is the
/// first of its orbit by (|y|, |x|, −x, −y), and they ascend so. Throws `zero` for n = 0, and
/// `limit` as docs/forms.md says.
std::vector<std::array<Integer, 2>> represent(
    const Form& form, const Integer& n,
    const std::function<std::vector<PrimePower>(const Integer&)>& factor = trial_division);

}  // namespace qrefine::reference
