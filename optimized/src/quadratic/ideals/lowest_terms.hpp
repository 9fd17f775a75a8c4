#pragma once

#include "integers/gmp_calls.hpp"
#include "qrefine/optimized/element.hpp"

namespace qrefine::optimized {

/// Divides by gcd(x, y, z), in linear time if z is short.
inline Element lowest_terms(Element element) {
  const Integer common = gcd(gcd(element.z, element.y), element.x);
  for (Integer* part : {&element.x, &element.y, &element.z}) {
    divide_exactly(*part, common);
  }
  return element;
}

}  // namespace qrefine::optimized
