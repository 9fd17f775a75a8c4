#include "text/radicals.hpp"

#include <utility>

#include "qrefine/oracle/error.hpp"
#include "text/radicals/tower.hpp"

namespace qrefine::oracle {
namespace radicals {
namespace {

Polynomial constant_of(const mpq_class& value) {
  Fraction fraction;
  fmpq_set_mpq(fraction, value.get_mpq_t());
  Polynomial result;
  fmpq_poly_set_fmpq(result, fraction);
  return result;
}

/// The first `count` coefficients of the numerator.
std::vector<Integer> numerators_in(const Polynomial& number, slong count) {
  std::vector<Integer> result(count);
  for (slong i = 0; i < number->length; ++i) {
    fmpz_get_mpz(result[i].get_mpz_t(), number->coeffs + i);
  }
  return result;
}

/// Evaluates expressions. It remembers every root, since to find one again costs a factorization.
class Evaluator {
 public:
  RadicalField run(const std::vector<RadicalExpression>& numbers) {
    const std::vector<std::size_t> places = keep_all(numbers);
    const slong n = fmpq_poly_degree(tower_.polynomial());
    RadicalField result{numerators_in(tower_.polynomial(), n + 1), {}};
    for (const std::size_t place : places) {
      auto& element = result.elements.emplace_back(numerators_in(tower_.kept(place), n));
      fmpz_get_mpz(element.emplace_back().get_mpz_t(), tower_.kept(place)->den);
    }
    return result;
  }

 private:
  using Kind = RadicalExpression::Kind;

  struct KnownRoot {
    std::size_t radicand;
    slong p;
    std::size_t root;
  };

  std::vector<std::size_t> keep_all(const std::vector<RadicalExpression>& numbers) {
    std::vector<std::size_t> places;
    places.reserve(numbers.size());
    for (const RadicalExpression& number : numbers) {
      places.push_back(tower_.keep(evaluate(number)));
    }
    return places;
  }

  Polynomial evaluate(const RadicalExpression& number) {
    if (number.kind == Kind::rational) {
      return constant_of(number.value);
    }
    if (number.kind == Kind::power || number.kind == Kind::real_root) {
      return evaluate_power(number);
    }
    Polynomial result = constant_of(number.kind == Kind::sum ? 0 : 1);
    for (const std::size_t place : keep_all(number.operands)) {
      if (number.kind == Kind::sum) {
        fmpq_poly_add(result, result, tower_.kept(place));
      } else {
        result = tower_.multiply(result, tower_.kept(place));
      }
      tower_.forget(place);
    }
    return result;
  }

  Polynomial evaluate_power(const RadicalExpression& number) {
    Polynomial base = evaluate(number.operands.at(0));
    const Integer& k = number.value.get_den();
    if (number.kind == Kind::real_root && k % 2 != 0 && tower_.is_negative_real(base)) {
      fmpq_poly_neg(base, base);
      base = root(std::move(base), k);
      fmpq_poly_neg(base, base);
    } else if (fmpq_poly_equal(base, constant_of(-1)) != 0) {
      base = root_of_minus_one(k);
    } else {
      base = root(std::move(base), k);
    }
    return tower_.power(std::move(base), number.value.get_num());
  }

  /// All are powers of one, which is a root of the one before.
  Polynomial root_of_minus_one(const Integer& k) {
    const Integer common = lcm(half_turn_, k);
    if (common != half_turn_) {
      unity_ = tower_.keep(root(tower_.kept(unity_), common / half_turn_));
      half_turn_ = common;
    }
    return tower_.power(tower_.kept(unity_), common / k);
  }

  /// The principal root of a principal root is principal.
  Polynomial root(Polynomial number, Integer k) {
    if (number->length == 0 || fmpq_poly_is_one(number) != 0) {
      return number;
    }
    for (slong p = 2; k > 1; ++p) {
      for (; k % p == 0; k /= p) {
        number = prime_root(number, p);
      }
      if (p > most_algebra_dimension) {
        throw Error("limit", "the radicals need a field of too high a degree");
      }
    }
    return number;
  }

  Polynomial prime_root(const Polynomial& radicand, slong p) {
    for (const KnownRoot& known : known_) {
      if (known.p == p && fmpq_poly_equal(tower_.kept(known.radicand), radicand) != 0) {
        return tower_.kept(known.root);
      }
    }
    const std::size_t place = tower_.keep(radicand);
    known_.push_back({place, p, tower_.keep(tower_.adjoin_root(radicand, p))});
    return tower_.kept(known_.back().root);
  }

  Tower tower_;
  std::vector<KnownRoot> known_;
  Integer half_turn_ = 1;
  std::size_t unity_ = tower_.keep(constant_of(-1));  ///< e^(πi/half_turn_).
};

}  // namespace
}  // namespace radicals

RadicalField radical_field(const std::vector<RadicalExpression>& numbers) {
  return radicals::Evaluator().run(numbers);
}

}  // namespace qrefine::oracle
