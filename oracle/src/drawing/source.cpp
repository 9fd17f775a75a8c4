#include "drawing/source.hpp"

#include <cassert>
#include <vector>

namespace qrefine::oracle {

std::uint8_t Source::byte() {
  if (!bytes_.empty()) {
    const std::uint8_t first = bytes_.front();
    bytes_ = bytes_.subspan(1);
    return first;
  }
  // The top byte of SplitMix64 (Steele, Lea and Flood, 2014).
  state_ += 0x9e3779b97f4a7c15;
  std::uint64_t mixed = (state_ ^ (state_ >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return static_cast<std::uint8_t>(mixed >> 56);
}

const Restrictions& Source::restrictions() const {
  static const Restrictions none;
  return restrictions_ != nullptr ? *restrictions_ : none;
}

unsigned Source::degree(unsigned low, unsigned high) {
  const Restrictions& asked = restrictions();
  return asked.most_degree > 0 ? between(asked.least_degree, asked.most_degree)
                               : between(low, high);
}

std::uint64_t Source::word() {
  std::uint64_t value = 0;
  for (int i = 0; i < 8; ++i) {
    value = value << 8 | byte();
  }
  return value;
}

unsigned Source::below(unsigned bound) {
  assert(bound > 0);
  // Few bytes a choice keep a fuzzer's inputs short; the slight bias does no harm.
  std::uint64_t value = 0;
  for (std::uint64_t reach = 1; reach < std::uint64_t{4} * bound; reach <<= 8) {
    value = value << 8 | byte();
  }
  return static_cast<unsigned>(value % bound);
}

unsigned Source::between(unsigned low, unsigned high) { return low + below(high - low + 1); }

mpz_class Source::natural(unsigned bits) {
  std::vector<std::uint8_t> digits((bits + 7) / 8);
  for (std::uint8_t& digit : digits) {
    digit = byte();
  }
  mpz_class value;
  mpz_import(value.get_mpz_t(), digits.size(), -1, 1, 0, 0, digits.data());
  mpz_fdiv_r_2exp(value.get_mpz_t(), value.get_mpz_t(), bits);
  return value;
}

mpz_class Source::positive(unsigned bits) { return natural(bits) + 1; }

mpz_class Source::integer(unsigned bits) {
  const mpz_class size = natural(bits);
  return one_in(2) ? size : mpz_class(-size);
}

}  // namespace qrefine::oracle
