#pragma once

#include <vector>

#include "qrefine/optimized/form.hpp"
#include "qrefine/optimized/ideal.hpp"

namespace qrefine::optimized {

/// A direct product of cyclic groups: the class of generators[i] has the order invariants[i].
struct ClassGroup {
  std::vector<Integer> invariants;  ///< All above 1; each is a multiple of the next.
  std::vector<Ideal> generators;
};

/// The Picard group: invertible ideals modulo principal ideals, whatever the sign of the norm.
/// The result is unconditional. Throws "limit" if |D| exceeds 10¹².
ClassGroup class_group(const Order& order);

struct ClassOptions {
  /// Proper classes of primitive forms, positive definite if D < 0, instead of the Picard group.
  bool narrow = false;
  /// Raises the limit from |D| ≤ 10¹² to −10³⁰ ≤ D ≤ 10²⁰.
  bool may_assume_grh = false;
};

/// As ClassGroup, with reduced forms for generators. Unless narrow, they have a > 0.
struct FormClasses {
  Integer class_number;
  std::vector<Integer> invariants;
  std::vector<Form> generators;
  /// Set if |D| > 10¹². The result is then a subgroup, and the generalized Riemann hypothesis
  /// implies that it is the whole group.
  bool assumes_grh = false;
};

/// Throws "limit".
FormClasses form_classes(const Order& order, const ClassOptions& options = {});

}  // namespace qrefine::optimized
