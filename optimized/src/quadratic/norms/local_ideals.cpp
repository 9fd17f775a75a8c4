#include "quadratic/norms/local_ideals.hpp"

#include <algorithm>
#include <cassert>

#include "integers/flint_integer.hpp"
#include "quadratic/ideals/unchecked.hpp"

namespace qrefine::optimized {
namespace {

/// ac = (b² − D)/4.
Integer outer_product(const Integer& discriminant, const Integer& b) {
  return (b * b - discriminant) >> 2;
}

/// The b modulo 2p^e with 4p^e | b² − D, for a p that does not divide the conductor.
std::vector<Integer> middle_coefficients(const Integer& discriminant, const Integer& p,
                                         std::uint64_t e) {
  if (e == 0) {
    return {discriminant};
  }
  const int symbol = mpz_kronecker(raw(discriminant), raw(p));
  if (symbol == -1 || (symbol == 0 && e > 1)) {
    return {};
  }
  Integer b = square_root_modulo(discriminant, p).value_or(0);
  if (is_odd(b) != is_odd(discriminant) || (p == 2 && is_odd(outer_product(discriminant, b)))) {
    b += p;
  }
  if (symbol == 0) {
    return {b};
  }
  // Newton's step: b − 2t changes (b² − D)/4 by t² − bt, and p does not divide b.
  const Integer modulus = raised(p, e);
  for (std::uint64_t known = 1; known < e; known *= 2) {
    Integer inverse;
    mpz_invert(raw(inverse), raw(b), raw(modulus));
    b = (b - 2 * inverse * outer_product(discriminant, b)) % (2 * modulus);
  }
  return {b, -b};
}

}  // namespace

std::optional<Integer> square_root_modulo(const Integer& n, const Integer& prime) {
  Integer residue = n;
  reduce_modulo(residue, prime);
  FlintInteger root;
  if (fmpz_sqrtmod(root, FlintInteger(residue), FlintInteger(prime)) == 0) {
    return std::nullopt;
  }
  return std::min<Integer>(from_flint(root), prime - from_flint(root));
}

std::uint64_t conductor_exponent(const Integer& discriminant, const Integer& prime) {
  Integer rest;
  const std::uint64_t exponent = mpz_remove(raw(rest), raw(discriminant), raw(prime));
  // Without all its factors 4, D is 2 or 3 modulo 4 unless it is this.
  const bool is_discriminant = exponent % 2 == 0 && mpz_fdiv_ui(raw(rest), 4) == 1;
  return exponent / 2 - (prime == 2 && !is_discriminant ? 1 : 0);
}

std::vector<Ideal> ideals_of_index(const Order& order, const PrimePower& index, std::size_t most) {
  assert(conductor_exponent(order.discriminant(), index.prime) == 0);
  const auto& [p, e] = index;
  // Unless p splits, no primitive ideal has an index that p² divides.
  const std::uint64_t last =
      mpz_kronecker(raw(order.discriminant()), raw(p)) == 1 ? e : std::min<std::uint64_t>(e, 1);
  std::vector<Ideal> ideals;
  for (std::uint64_t alpha = e % 2; alpha <= last && ideals.size() <= most; alpha += 2) {
    for (const Integer& b : middle_coefficients(order.discriminant(), p, alpha)) {
      ideals.push_back(Unchecked::reduced_ideal(raised(p, (e - alpha) / 2), raised(p, alpha), b));
    }
  }
  return ideals;
}

}  // namespace qrefine::optimized
