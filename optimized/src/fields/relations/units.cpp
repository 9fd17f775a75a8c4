// An algebraic integer u is 1 if each σ(u) has a logarithm of absolute value below log 2: then
// |σ(u) − 1| < 1 for all σ, and the norm of u − 1 is an integer. All proofs here rest on this gap.

#include "fields/relations/units.hpp"

#include <flint/fmpq.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <optional>

namespace qrefine::optimized::fields {
namespace {

constexpr std::size_t most_logarithm_bits = std::size_t{1} << 28;

bool is_narrow(arb_srcptr ball) { return mag_cmp_2exp_si(arb_radref(ball), -6) < 0; }

bool are_narrow(acb_srcptr logs, std::size_t count) {
  return std::all_of(logs, logs + count,
                     [](const acb_struct& z) { return is_narrow(&z.real) && is_narrow(&z.imag); });
}

/// If narrow balls pass, their logarithms are shorter than (1 + 2π)/32 < log 2.
bool may_be_trivial(acb_srcptr logs, std::size_t count) {
  return std::all_of(logs, logs + count, [](const acb_struct& z) {
    return arb_contains_zero(&z.real) != 0 && arb_contains_int(&z.imag) != 0;
  });
}

slong first_precision(const std::vector<SparseVector>& units) {
  std::size_t longest = 0;
  for (const SparseVector& unit : units) {
    for (const auto& entry : unit) {
      longest = std::max(longest, bit_count(entry.second));
    }
  }
  return signed_size(longest) + 100;
}

/// Gaussian elimination on the real parts of logarithms. A row joins the basis when a ball proves
/// it independent of those before. Any other gets rational coordinates, which the gap then proves.
class Elimination {
 public:
  Elimination(const ComplexMatrix& logs, const Integer& torsion_bound, slong bits)
      : logs_(logs),
        places_(logs->c),
        torsion_bound_(torsion_bound),
        bits_(bits),
        work_(places_ + 1, 2 * places_) {}

  /// The coordinates of row j on the basis so far; nothing if the precision does not suffice.
  std::optional<RationalRow> coordinates_of(std::size_t j) {
    const std::size_t rank = basis_.size();
    reduce(j);
    if (const std::optional<std::size_t> pivot = largest_entry()) {
      arb_one(work_.at(rank, places_ + rank));
      basis_.push_back(j);
      pivots_.push_back(*pivot);
      RationalRow unit(rank + 1);
      unit.back() = 1;
      return unit;
    }
    RationalRow row;
    Integer denominator = 1;
    Ball scaled;
    for (std::size_t k = 0; k < rank; ++k) {
      arb_mul_fmpz(scaled, work_.at(rank, places_ + k), FlintInteger(-denominator), bits_);
      if (!is_narrow(scaled)) {
        return std::nullopt;
      }
      const Rational guess = simplest_in(scaled);
      row.emplace_back(guess / denominator);
      denominator *= guess.get_den();
    }
    return is_proved(j, row, denominator) ? std::optional(row) : std::nullopt;
  }

 private:
  /// The work row after the basis becomes row j less multiples of the basis. Its second half holds
  /// the coefficients of the basis rows in it.
  void reduce(std::size_t j) {
    const std::size_t rank = basis_.size();
    for (std::size_t c = 0; c < places_; ++c) {
      arb_set(work_.at(rank, c), &logs_.at(j, c)->real);
      arb_zero(work_.at(rank, places_ + c));
    }
    Ball factor;
    for (std::size_t k = 0; k < rank; ++k) {
      arb_div(factor, work_.at(rank, pivots_[k]), work_.at(k, pivots_[k]), bits_);
      for (std::size_t c = 0; c <= places_ + k; ++c) {
        arb_submul(work_.at(rank, c), factor, work_.at(k, c), bits_);
      }
      arb_zero(work_.at(rank, pivots_[k]));
    }
  }

  std::optional<std::size_t> largest_entry() const {
    const arb_srcptr row = work_.at(basis_.size(), 0);
    std::optional<std::size_t> best;
    for (std::size_t c = 0; c < places_; ++c) {
      if (arb_is_nonzero(row + c) != 0 &&
          (!best || arf_cmpabs(arb_midref(row + c), arb_midref(row + *best)) > 0)) {
        best = c;
      }
    }
    return best;
  }

  bool is_proved(std::size_t j, const RationalRow& row, const Integer& denominator) const {
    const Integer scale = denominator * torsion_bound_;
    ComplexMatrix total(1, places_);
    const slong count = signed_size(places_);
    _acb_vec_scalar_mul_fmpz(total.at(0, 0), logs_.at(j, 0), count, FlintInteger(-scale), bits_);
    for (std::size_t k = 0; k < row.size(); ++k) {
      const FlintInteger factor(Rational(row[k] * scale).get_num());
      for (std::size_t c = 0; c < places_ && sgn(row[k]) != 0; ++c) {
        acb_addmul_fmpz(total.at(0, c), logs_.at(basis_[k], c), factor, bits_);
      }
    }
    return are_narrow(total.at(0, 0), places_) && may_be_trivial(total.at(0, 0), places_);
  }

  const ComplexMatrix& logs_;
  std::size_t places_;
  const Integer& torsion_bound_;
  slong bits_;
  BallMatrix work_;
  std::vector<std::size_t> basis_;
  std::vector<std::size_t> pivots_;
};

}  // namespace

void take_logarithm(acb_ptr z, slong bits) {
  const bool is_left = arf_sgn(arb_midref(&z->real)) < 0;
  if (is_left) {
    acb_neg(z, z);
  }
  acb_log(z, z, bits);
  Ball pi;
  arb_const_pi(pi, bits);
  arb_div(&z->imag, &z->imag, pi, bits);
  arb_add_ui(&z->imag, &z->imag, is_left ? 1 : 0, bits);
  arb_mul_2exp_si(&z->imag, &z->imag, -1);
}

Rational simplest_in(arb_srcptr ball) {
  Fraction low;
  Fraction high;
  Fraction simplest;
  Ball end;
  arf_struct* point = arb_midref(static_cast<arb_ptr>(end));
  arb_get_lbound_arf(point, ball, ARF_PREC_EXACT);
  arf_get_fmpq(low, point);
  arb_get_ubound_arf(point, ball, ARF_PREC_EXACT);
  arf_get_fmpq(high, point);
  fmpq_simplest_between(simplest, low, high);
  return {from_flint(&simplest->num), from_flint(&simplest->den)};
}

Conditions cleared_columns(const std::vector<RationalRow>& values) {
  Conditions columns(values.empty() ? 0 : values.back().size(), Row(values.size()));
  Row denominators(columns.size(), 1);
  for (const RationalRow& row : values) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      denominators[k] = lcm(denominators[k], row[k].get_den());
    }
  }
  for (std::size_t j = 0; j < values.size(); ++j) {
    for (std::size_t k = 0; k < values[j].size(); ++k) {
      columns[k][j] = denominators[k] / values[j][k].get_den() * values[j][k].get_num();
    }
  }
  return columns;
}

// A root of unity of order pᵉ has the degree (p − 1)·pᵉ⁻¹, which must divide n.
UnitLogarithms::UnitLogarithms(Images& images)
    : images_(images), places_(images.embeddings().size()) {
  const std::size_t degree = images.field().degree();
  if (images.embeddings().real_count() == 0) {
    torsion_bound_ = 1;
    for (ulong p = 2; p <= degree + 1; p = n_nextprime(p, 1)) {
      for (ulong phi = p - 1; degree % phi == 0; phi *= p) {
        torsion_bound_ *= p;
      }
    }
  }
}

std::unique_ptr<ComplexMatrix> UnitLogarithms::logarithms(const std::vector<SparseVector>& units,
                                                          slong bits) {
  for (const SparseVector& unit : units) {
    for (const auto& entry : unit) {
      known_.try_emplace(entry.first);
    }
  }
  if (bits * images_.field().degree() * known_.size() > most_logarithm_bits) {
    throw Error("limit", "the logarithms would need more than 2^28 bits");
  }
  auto result = std::make_unique<ComplexMatrix>(units.size(), places_);
  for (std::size_t j = 0; j < units.size(); ++j) {
    for (const auto& [i, exponent] : units[j]) {
      auto& [precision, logs] = known_[i];
      if (precision < bits) {
        logs = std::make_unique<ComplexMatrix>(1, places_);
        _acb_vec_set_round(logs->at(0, 0), images_.of(i, bits), signed_size(places_), bits);
        for (std::size_t c = 0; c < places_; ++c) {
          take_logarithm(logs->at(0, c), bits);
        }
        precision = bits;
      }
      const FlintInteger factor(exponent);
      for (std::size_t c = 0; c < places_; ++c) {
        acb_addmul_fmpz(result->at(j, c), logs->at(0, c), factor, bits);
      }
    }
  }
  return result;
}

bool UnitLogarithms::is_one(const SparseVector& unit) {
  for (slong bits = first_precision({unit});; bits *= 2) {
    const auto logs = logarithms({unit}, bits);
    if (are_narrow(logs->at(0, 0), places_)) {
      return may_be_trivial(logs->at(0, 0), places_);
    }
  }
}

Conditions UnitLogarithms::free_conditions(const std::vector<SparseVector>& units) {
  std::vector<RationalRow> values;
  for (slong bits = first_precision(units) + 2 * signed_size(images_.field().degree());
       values.size() < units.size(); bits *= 2) {
    const auto logs = logarithms(units, bits);
    Elimination elimination(*logs, torsion_bound_, bits);
    for (values.clear(); values.size() < units.size();) {
      std::optional<RationalRow> row = elimination.coordinates_of(values.size());
      if (!row) {
        break;
      }
      values.push_back(std::move(*row));
    }
  }
  return cleared_columns(values);
}

std::vector<Integer> UnitLogarithms::torsion_characters(const std::vector<SparseVector>& roots) {
  std::vector<Integer> characters;
  Ball turns;
  FlintInteger character;
  for (slong bits = first_precision(roots); characters.size() < roots.size(); bits *= 2) {
    const auto logs = logarithms(roots, bits);
    while (characters.size() < roots.size()) {
      arb_mul_fmpz(turns, &logs->at(characters.size(), 0)->imag, FlintInteger(torsion_bound_),
                   bits);
      if (arb_get_unique_fmpz(character, turns) == 0) {
        break;
      }
      reduce_modulo(characters.emplace_back(from_flint(character)), torsion_bound_);
    }
  }
  return characters;
}

}  // namespace qrefine::optimized::fields
