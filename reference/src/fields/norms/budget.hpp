#pragma once

#include "qrefine/reference/error.hpp"
#include "qrefine/reference/integer.hpp"

namespace qrefine::reference::any_degree::norms {

/// The steps that one equation may take. A step is one node of a search through an ellipsoid, and
/// other work is counted at its rough cost.
class Budget {
 public:
  /// Throws `limit` unless that many are left.
  void expect(const Integer& steps) const {
    if (steps > left_) {
      throw Error("limit",
                  "the reference engine would take more than 2^24 steps for this equation");
    }
  }

  void spend(unsigned long steps) {
    if (steps > left_) {
      expect(steps);
    }
    left_ -= steps;
  }

 private:
  unsigned long left_ = 1UL << 24;
};

}  // namespace qrefine::reference::any_degree::norms
