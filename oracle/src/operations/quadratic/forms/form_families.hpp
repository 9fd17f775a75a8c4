#pragma once

#include <vector>

#include "drawing/discriminants.hpp"
#include "operations/operation.hpp"
#include "qrefine/reference/form.hpp"

namespace qrefine::oracle {

/// Two forms of one discriminant, in a situation that invites one kind of mistake.
struct FormSample {
  reference::Form first;
  reference::Form second;
};

/// Whether an operation walks whole cycles, so that a positive discriminant must be small unless
/// its period is short.
enum class Cycles { walked, not_walked };

inline constexpr unsigned form_case_bits = 2048;

/// One family for each kind of sample, whose requests are made by `to_request`. A discriminant has
/// about `most_bits` bits at most.
std::vector<Family> form_families(Cycles cycles,
                                  Json (*to_request)(const FormSample&, Source&, unsigned bits),
                                  unsigned most_bits = form_case_bits);

/// A properly equivalent form, by a matrix of about `bits` bits. If the restrictions ask for
/// reduced forms, a reduced one.
reference::Form scrambled(const reference::Form& form, Source& source, unsigned bits);

/// A properly equivalent form that is reduced, and if indefinite some way along the cycle.
reference::Form moved_along_cycle(const reference::Form& form, Source& source);

/// Positive and of any size, with a period of a few steps: k² ± 4, 4(k² ± 1) or 4(k² ± 2).
Integer draw_short_period_discriminant(Source& source, unsigned bits);

/// The most bits of a discriminant whose cycles are walked in a generated case.
inline constexpr unsigned walked_case_bits = 24;

}  // namespace qrefine::oracle
