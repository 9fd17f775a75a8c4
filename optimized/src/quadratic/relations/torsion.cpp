// Let the field have w roots of unity, and let p be a split prime with p − 1 = wk, gcd(k, w) = 1.
// Reduction at a prime over p maps the roots of unity onto those of order dividing w in F_p, and
// the k-th power permutes these. So α ↦ (α mod p)^k is the character, wherever α is a unit at p.

#include "quadratic/relations/torsion.hpp"

#include <map>
#include <optional>

#include "integers/flint_integer.hpp"

#include <flint/ulong_extras.h>

namespace qrefine::optimized {
namespace {

unsigned long roots_of_unity_in_field(const Integer& discriminant) {
  const auto is_square = [](const Integer& n) { return mpz_perfect_square_p(raw(n)) != 0; };
  if (is_square(-discriminant)) {
    return 4;
  }
  return is_square(-3 * discriminant) ? 6 : 2;
}

/// Nothing, unless p splits and every number is a unit at the chosen prime over it.
std::optional<std::vector<ulong>> residues_at(const Numbers& numbers, ulong p) {
  const ulong root = n_sqrtmod(mpz_fdiv_ui(raw(numbers.discriminant), p), p);
  if (root == 0) {
    return std::nullopt;
  }
  const ulong inverse = n_preinvert_limb(p);
  std::vector<ulong> residues;
  for (const auto& [x, y, z] : numbers.elements) {
    const ulong irrational = n_mulmod2_preinv(mpz_fdiv_ui(raw(y), p), root, p, inverse);
    const ulong numerator = n_addmod(mpz_fdiv_ui(raw(x), p), irrational, p);
    const ulong denominator = mpz_fdiv_ui(raw(z), p);
    if (numerator == 0 || denominator == 0) {
      return std::nullopt;
    }
    residues.push_back(n_mulmod2_preinv(numerator, n_invmod(denominator, p), p, inverse));
  }
  return residues;
}

/// The discrete logarithms of the k-th powers, to a root of unity of order w.
SparseVector logarithms_of_powers(const std::vector<ulong>& residues, ulong p, ulong w) {
  const ulong inverse = n_preinvert_limb(p);
  const auto to_root = [&](ulong n) { return n_powmod2_ui_preinv(n, (p - 1) / w, p, inverse); };
  std::map<ulong, ulong> logarithm;
  for (ulong candidate = 2; logarithm.size() < w; ++candidate) {
    logarithm.clear();
    for (ulong i = 0, root = to_root(candidate); i < w; ++i) {
      logarithm.emplace(n_powmod2_ui_preinv(root, i, p, inverse), i);
    }
  }
  SparseVector values;
  for (std::size_t i = 0; i < residues.size(); ++i) {
    add_at_end(values, i, logarithm.at(to_root(residues[i])));
  }
  return values;
}

}  // namespace

TorsionCharacter torsion_character(const Numbers& numbers) {
  free_caches_at_thread_exit();
  const ulong w = roots_of_unity_in_field(numbers.discriminant);
  // For w = 4 and 6 every p ≡ 1 mod w splits. For w = 2 the field is not Q(i), so a positive share
  // of the p ≡ 3 mod 4 split. Only finitely many divide a norm, so the search ends.
  for (ulong p = w + 1 + (w * w << 24);; p += w * w) {
    if (n_is_prime(p) != 0) {
      if (const auto residues = residues_at(numbers, p)) {
        return {w, logarithms_of_powers(*residues, p, w)};
      }
    }
  }
}

}  // namespace qrefine::optimized
