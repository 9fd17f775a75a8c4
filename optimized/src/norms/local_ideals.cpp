#include "norms/local_ideals.hpp"

#include <algorithm>

#include "ideals/unchecked.hpp"
#include "integers/flint_integer.hpp"

namespace qrefine::optimized {
namespace {

/// ac = (b² − D)/4.
Integer outer_product(const Integer& discriminant, const Integer& b) {
  return (b * b - discriminant) >> 2;
}

/// The b modulo 2p^e with 4p^e | b² − D, for e > 0 and a p that does not divide the conductor.
std::vector<Integer> middle_coefficients(const Integer& discriminant, const Integer& p,
                                         std::uint64_t e) {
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

/// Appends the invertible ideals (m, p^α, b), until the list is longer than `most`.
///
/// For j = min(k, ⌊α/2⌋), they have b = p^j·b′, and p divides (b′² − D/p^(2j))/4 exactly
/// β = α − 2j times if j > 0, for otherwise it divides a, b and c. That depends on b′ modulo
/// 2p^(β+1), and b′ matters modulo 2p^(β+j). If the order of D/p^(2j) is still not maximal at p,
/// p never divides exactly once.
void append_ideals(const Order& order, const Integer& p, const Integer& m, std::uint64_t alpha,
                   std::uint64_t k, std::size_t most, std::vector<Ideal>& ideals) {
  const std::uint64_t j = std::min(k, alpha / 2);
  const std::uint64_t beta = alpha - 2 * j;
  if (beta > 0 && j < k) {
    return;
  }
  const Integer scale = raised(p, j);
  const Integer above = order.discriminant() / (scale * scale);
  const Integer step = raised(p, beta);
  const Integer a = step * scale * scale;
  const std::vector<Integer> roots =
      beta > 0 ? middle_coefficients(above, p, beta) : std::vector<Integer>{is_odd(above) ? 1 : 0};
  for (const Integer& root : roots) {
    for (Integer low = 0; low < (j > 0 ? p : scale) && ideals.size() <= most; ++low) {
      if (j > 0 && divides(step * p, outer_product(above, root + 2 * step * low))) {
        continue;
      }
      for (Integer t = low; t < scale && ideals.size() <= most; t += p) {
        ideals.push_back(Unchecked::reduced_ideal(m, a, scale * (root + 2 * step * t)));
      }
    }
  }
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

std::vector<Ideal> invertible_ideals(const Order& order, const PrimePower& index,
                                     std::size_t most) {
  const auto& [p, e] = index;
  const std::uint64_t k = conductor_exponent(order.discriminant(), p);
  // Unless p splits in the field, no primitive invertible ideal has an exponent above 2k + 1.
  const Integer maximal = order.discriminant() / raised(p, 2 * k);
  const std::uint64_t last = mpz_kronecker(raw(maximal), raw(p)) == 1 ? e : std::min(e, 2 * k + 1);
  std::vector<Ideal> ideals;
  for (std::uint64_t alpha = e % 2; alpha <= last && ideals.size() <= most; alpha += 2) {
    append_ideals(order, p, raised(p, (e - alpha) / 2), alpha, k, most, ideals);
  }
  return ideals;
}

}  // namespace qrefine::optimized
