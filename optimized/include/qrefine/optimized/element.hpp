#pragma once

#include "qrefine/optimized/order.hpp"

namespace qrefine::optimized {

/// The number (x + y√D)/z with z ≠ 0. D is that of the order passed beside it.
struct Element {
  Integer x = 0;
  Integer y = 0;
  Integer z = 1;
};

}  // namespace qrefine::optimized
