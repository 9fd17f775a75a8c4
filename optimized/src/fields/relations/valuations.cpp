// Where Z[x] is regular, the pieces of the numerators and denominators give the forms. Elsewhere an
// order would have to grow. Instead, let v(α) be the vector of the valuations of α's n conjugates
// over a prime. Its squared length is read off the Newton polygon of α's characteristic polynomial,
// and v(αβ) = v(α) + v(β) then gives scalar products, and so the linear relations among the
// vectors.

#include "fields/relations/valuations.hpp"

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <set>
#include <utility>

#include "fields/ideals/field.hpp"
#include "fields/ideals/order.hpp"
#include "fields/refine/blocks.hpp"
#include "integers/coprime/coprime_base.hpp"

namespace qrefine::optimized::fields {
namespace {

using RealPolynomial = Owned<arb_poly_struct, arb_poly_init, arb_poly_clear>;

/// The primitive characteristic polynomials of the numbers and of products of two.
class Characteristics {
 public:
  explicit Characteristics(Images& images) : images_(images) {}

  // For the leading coefficient a and a number g(x)/d, the resultant of f and dT − g is a multiple
  // that starts with a^(n−1)·dⁿ. The traces of the powers would have n times as long denominators.
  const Row& of(std::size_t i) {
    const Field& field = images_.field();
    Row& known = singles_[i];
    if (known.empty() && is_one(field.polynomial().back())) {
      known = characteristic_polynomial(field, images_.numbers()[i]);
    } else if (known.empty()) {
      const Integer leading =
          raised(field.polynomial().back(), field.degree() - 1) *
          raised(from_model(field, images_.numbers()[i]).denominator, field.degree());
      for (slong bits = signed_size(bit_count(leading)) + 64; known.empty(); bits *= 2) {
        known = from_images({i}, leading, bits);
      }
    }
    return known;
  }

  // For i ≠ j. A leading coefficient times any set of the roots is an algebraic integer. So those
  // of the two factors clear the denominators.
  const Row& of(std::size_t i, std::size_t j) {
    Row& known = pairs_[std::minmax(i, j)];
    for (slong bits = length_of(i) + length_of(j) + 64; known.empty(); bits *= 2) {
      known = from_images({i, j}, of(i).back() * of(j).back(), bits);
    }
    return known;
  }

 private:
  slong length_of(std::size_t i) {
    std::size_t bits = 0;
    for (const Integer& coefficient : of(i)) {
      bits = std::max(bits, bit_count(coefficient));
    }
    return signed_size(bits + of(i).size());
  }

  /// For a product of numbers, if `leading` clears the denominators: narrow balls then fix the
  /// coefficients. Empty if they are wide.
  Row from_images(std::initializer_list<std::size_t> factors, const Integer& leading, slong bits) {
    const std::size_t places = images_.embeddings().size();
    const std::size_t reals = images_.embeddings().real_count();
    ComplexMatrix roots(1, places);
    BallMatrix real_roots(1, places);
    for (std::size_t c = 0; c < places; ++c) {
      acb_one(roots.at(0, c));
      for (const std::size_t i : factors) {
        acb_mul(roots.at(0, c), roots.at(0, c), images_.of(i, bits) + c, bits);
      }
      arb_set(real_roots.at(0, c), &roots.at(0, c)->real);
    }
    RealPolynomial balls;
    arb_poly_product_roots_complex(balls, real_roots.at(0, 0), signed_size(reals),
                                   roots.at(0, 0) + reals, signed_size(places - reals), bits);
    Ball scale;
    arb_set_fmpz(scale, FlintInteger(leading));
    arb_poly_scalar_mul(balls, balls, scale, bits);
    IntegerPolynomial result;
    if (arb_poly_get_unique_fmpz_poly(result, balls) == 0) {
      return {};
    }
    fmpz_poly_primitive_part(result, result);
    return result.row(images_.field().degree() + 1);
  }

  Images& images_;
  std::map<std::size_t, Row> singles_;
  std::map<std::pair<std::size_t, std::size_t>, Row> pairs_;
};

/// Gram–Schmidt on the vectors of valuations at the primes of q, with v(q) = 1.
class SingularBlock {
 public:
  SingularBlock(const Integer& q, Characteristics& characteristics)
      : q_(q), characteristics_(characteristics) {}

  /// 1, or else a proper divisor of q, whose primes behave otherwise than the rest. The forms then
  /// mean nothing.
  const Integer& divisor() const { return divisor_; }

  /// The coordinates of the numbers on each member of an orthogonal basis.
  const std::vector<std::map<std::size_t, Rational>>& forms() const { return forms_; }

  void add(std::size_t i) {
    const Rational length = squared_length(characteristics_.of(i));
    Rational rest = length;
    std::vector<Rational> products;  // With the orthogonal basis.
    for (std::size_t k = 0; k < basis_.size() && rest != 0; ++k) {
      const Member& member = basis_[k];
      Rational product =
          (squared_length(characteristics_.of(i, member.number)) - length - member.length) / 2;
      for (std::size_t l = 0; l < k; ++l) {
        product -= forms_[l][member.number] * products[l];
      }
      forms_[k][i] = product / member.orthogonal_length;
      rest -= forms_[k][i] * product;
      products.push_back(product);
    }
    if (rest != 0) {
      basis_.push_back({i, length, rest});
      forms_.push_back({{i, 1}});
    }
  }

 private:
  struct Member {
    std::size_t number;
    Rational length;  ///< Squared, as is the next.
    Rational orthogonal_length;
  };

  struct Vertex {
    long x;
    long y;
    Integer cofactor;
  };

  /// The sum of the squared slopes of the Newton polygon. It is the same at all primes of q if each
  /// vertex is a power of q times a number coprime to q.
  Rational squared_length(const Row& polynomial) {
    std::vector<Vertex> hull;
    for (std::size_t k = 0; k < polynomial.size(); ++k) {
      if (polynomial[k] == 0) {
        continue;
      }
      Vertex next{signed_size(k), 0, 0};
      next.y = signed_size(mpz_remove(raw(next.cofactor), raw(polynomial[k]), raw(q_)));
      for (; hull.size() > 1; hull.pop_back()) {
        const Vertex& a = hull[hull.size() - 2];
        const Vertex& b = hull.back();
        if ((b.y - a.y) * (next.x - b.x) < (next.y - b.y) * (b.x - a.x)) {
          break;
        }
      }
      hull.push_back(std::move(next));
    }
    Rational total;
    for (std::size_t k = 0; k < hull.size(); ++k) {
      if (is_one(divisor_)) {
        divisor_ = gcd(hull[k].cofactor, q_);
      }
      if (k > 0) {
        const Rational rise = hull[k].y - hull[k - 1].y;
        total += rise * rise / (hull[k].x - hull[k - 1].x);
      }
    }
    return total;
  }

  const Integer& q_;
  Characteristics& characteristics_;
  Integer divisor_ = 1;
  std::vector<Member> basis_;
  std::vector<std::map<std::size_t, Rational>> forms_;
};

void add_singular_forms(const Integer& q, const std::set<std::size_t>& numbers,
                        Characteristics& characteristics, std::vector<SparseVector>& forms) {
  SingularBlock block(q, characteristics);
  for (const std::size_t i : numbers) {
    block.add(i);
    if (!is_one(block.divisor())) {
      for (const Integer& part : coprime_base({q, block.divisor()}, Run()).base) {
        add_singular_forms(part, numbers, characteristics, forms);
      }
      return;
    }
  }
  for (const auto& form : block.forms()) {
    forms.push_back(cleared_form(form));
  }
}

/// The absolute value of the norm. Where the polynomial is not monic, it has far shorter
/// coefficients than the model, and so has the number.
Integer norm_of_numerator(const Field& field, const Row& numerator) {
  const IntegerPolynomial g(from_model(field, {numerator}).coefficients);
  FlintInteger resultant;
  fmpz_poly_resultant(resultant, IntegerPolynomial(field.polynomial()), g);
  return abs(from_flint(resultant)) / raised(field.polynomial().back(), fmpz_poly_degree(g));
}

/// Number i is input 2i over input 2i + 1.
Pieces pieces_of(const Field& field, const std::vector<Element>& numbers, const Options& options) {
  std::vector<Integer> norms(numbers.size());
  std::vector<Input> inputs;
  std::size_t bits = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const Row& numerator = numbers[i].coefficients;
    norms[i] = is_rational(numerator) ? abs(numerator[0]) : norm_of_numerator(field, numerator);
    inputs.push_back({norms[i], {&numerator, 1}, false});
    inputs.push_back({numbers[i].denominator, {}, false});
    bits += bit_count(norms[i]) + bit_count(numbers[i].denominator);
  }
  Pieces found;
  Run::start(options, bits,
             [&](const Run& run) { found = cut_into_pieces(equation_order(field), inputs, run); });
  return found;
}

}  // namespace

std::vector<SparseVector> valuation_forms(Images& images, const Options& options) {
  const Pieces found = pieces_of(images.field(), images.numbers(), options);
  std::vector<SparseVector> forms;
  for (const Piece& piece : found.pieces) {
    SparseVector& form = forms.emplace_back();
    for (const auto& [input, exponent] : piece.column) {
      add_at_end(form, input / 2, static_cast<long>(exponent) * (input % 2 == 0 ? 1 : -1));
    }
  }
  Characteristics characteristics(images);
  for (const Block& block : found.singular) {
    std::set<std::size_t> numbers;
    for (const auto& member : block.members) {
      numbers.insert(member.first / 2);
    }
    add_singular_forms(block.q, numbers, characteristics, forms);
  }
  return forms;
}

SparseVector cleared_form(const std::map<std::size_t, Rational>& form) {
  Integer denominator = 1;
  for (const auto& entry : form) {
    denominator = lcm(denominator, entry.second.get_den());
  }
  SparseVector result;
  for (const auto& [i, value] : form) {
    add_at_end(result, i, Rational(value * denominator).get_num());
  }
  return result;
}

}  // namespace qrefine::optimized::fields
