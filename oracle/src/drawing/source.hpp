#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <iterator>
#include <span>

#include "drawing/restrictions.hpp"

namespace qrefine::oracle {

/// The choices from which a case is built. They depend on the seed or the bytes alone, so they
/// are the same on every machine. Compilers differ in the order in which they evaluate arguments
/// and operands: make one draw a statement, or draw inside braces.
class Source {
 public:
  explicit Source(std::uint64_t seed) : state_(seed) {}

  /// Takes its choices from a fuzzer's bytes, and from a fixed seed once those run out. So a loop
  /// that draws until a condition holds ends for any bytes.
  explicit Source(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  /// Makes the families aim at these restrictions, which must outlive the Source.
  void restrict_to(const Restrictions& restrictions) { restrictions_ = &restrictions; }
  const Restrictions& restrictions() const;  ///< None, unless restrict_to() was called.

  /// The degree of a field: in the range that the user asks for, or else in [low, high].
  unsigned degree(unsigned low, unsigned high);

  std::uint64_t word();
  unsigned below(unsigned bound);                 ///< In [0, bound), for bound > 0.
  unsigned between(unsigned low, unsigned high);  ///< In [low, high].
  bool one_in(unsigned n) { return below(n) == 0; }

  mpz_class natural(unsigned bits);   ///< In [0, 2^bits).
  mpz_class positive(unsigned bits);  ///< In [1, 2^bits].
  mpz_class integer(unsigned bits);   ///< In (-2^bits, 2^bits).

  template <typename List>
  auto pick(const List& list) {
    return std::data(list)[below(static_cast<unsigned>(std::size(list)))];
  }

 private:
  std::uint8_t byte();

  std::span<const std::uint8_t> bytes_;
  std::uint64_t state_ = 0;
  const Restrictions* restrictions_ = nullptr;
};

}  // namespace qrefine::oracle
