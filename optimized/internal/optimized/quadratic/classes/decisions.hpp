#pragma once

#include <optional>

#include "optimized/quadratic/forms/decision.hpp"

namespace qrefine::optimized {

/// As `principal_generator`.
Decision<Element> decide_principal(const Order& order, const Ideal& ideal,
                                   const Options& options = {});

/// The fundamental unit, or what is known of one above 2^(2²⁴).
struct UnitDescription {
  std::optional<Element> unit;
  int norm = 0;           ///< 1 or −1, if there is no `unit`.
  Integer regulator = 0;  ///< Within 1 of its logarithm, if there is no `unit`.
};

/// For D > 0.
UnitDescription describe_unit(const Order& order, const Options& options = {});

}  // namespace qrefine::optimized
