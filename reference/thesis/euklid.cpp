#include "thesis/euklid.hpp"

namespace qrefine::reference::thesis {

Euklid euklid(const Counted& a, const Counted& b) {
  if (b == 0) {        // (1)
    return {a, 1, 0};  // (2)
  }
  const Counted q = a / b;                  // (4)
  const auto [d, x, y] = euklid(b, a % b);  // (5)
  return {d, y, x - y * q};                 // (6) to (8)
}

Euklid extended_gcd(const Counted& a, const Counted& b) {
  if (magnitude(a) < magnitude(b)) {
    const auto [d, y, x] = extended_gcd(b, a);
    return {d, x, y};
  }
  const auto [d, x, y] = euklid(magnitude(a), magnitude(b));
  return {d, a < 0 ? 0 - x : x, b < 0 ? 0 - y : y};
}

}  // namespace qrefine::reference::thesis
