#pragma once

// The functions of qrefine/optimized/norms.hpp, with aids to their factoring.

#include "optimized/integers/factoring_aids.hpp"
#include "qrefine/optimized/norms.hpp"

namespace qrefine::optimized {

std::vector<std::pair<Ideal, std::uint64_t>> factor(const Order& order, const Ideal& ideal,
                                                    const FactoringAids& aids);

std::vector<Element> solve_norm_equation(const Order& order, const Integer& n,
                                         const FactoringAids& aids);

std::optional<Element> solve_norm_equation_in_field(const Order& order, const Integer& n,
                                                    const FactoringAids& aids);

}  // namespace qrefine::optimized
