#include "fields/relations/unit_logarithms.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "reference/linear/short_vectors.hpp"

namespace qrefine::reference::any_degree {
namespace {

/// The real and the imaginary part of a logarithm at each place, in turn.
using Logarithms = std::vector<Interval>;

long bits_of(const Integer& n) { return static_cast<long>(mpz_sizeinbase(n.get_mpz_t(), 2)); }

Integer nearest_integer(const Rational& value) {
  return div(2 * value.get_num() + value.get_den(), 2 * value.get_den());
}

Logarithms combined(const std::vector<Logarithms>& terms, const Vector& factors,
                    std::size_t length) {
  Logarithms result(length);
  for (std::size_t i = 0; i < terms.size(); ++i) {
    for (std::size_t k = 0; k < length && factors[i] != 0; ++k) {
      result[k] = result[k] + Rational(factors[i]) * terms[i][k];
    }
  }
  return result;
}

/// Those of the product that each column gives, in intervals at most 2^−bits wide.
std::vector<Logarithms> logarithms_of(Embeddings& places, const std::vector<Element>& elements,
                                      const Matrix& exponents, long bits) {
  std::vector<Logarithms> singles(elements.size());
  for (std::size_t i = 0; i < elements.size(); ++i) {
    Integer weight = 0;
    for (const Integer& exponent : exponents.row(i)) {
      weight += abs(exponent) * elements.size();
    }
    for (std::size_t place = 0; place < places.size() && weight != 0; ++place) {
      const Box value = places.logarithm(place, elements[i], bits + bits_of(weight));
      singles[i].insert(singles[i].end(), {value.real, value.imaginary});
    }
  }
  std::vector<Logarithms> products;
  for (std::size_t j = 0; j < exponents.columns(); ++j) {
    products.push_back(combined(singles, exponents.column(j), 2 * places.size()));
  }
  return products;
}

/// With both parts below 1/3, a logarithm is shorter than log 2.
bool is_in_the_gap(const Logarithms& logarithms) {
  return std::ranges::all_of(logarithms,
                             [](const Interval& part) { return 3 * magnitude(part) < 1; });
}

}  // namespace

// If the product is 1, each part ends in an interval that holds 0 and is narrower than 1/4.
bool is_one(Embeddings& places, const std::vector<Element>& elements, const Vector& exponents) {
  Logarithms parts =
      logarithms_of(places, elements, Matrix::from_columns(elements.size(), {exponents}), 3)[0];
  for (std::size_t k = 1; k < parts.size(); k += 2) {
    const Interval turn = Rational(2) * pi(bits_of(nearest_integer(parts[k].high)) + 16);
    parts[k] = parts[k] - Rational(nearest_integer(parts[k].middle() / turn.middle())) * turn;
  }
  return is_in_the_gap(parts);
}

// Gaussian elimination, with a pivot that is surely not 0 in each row.
bool are_proved_independent(std::vector<std::vector<Interval>> rows, long precision) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto pivot = std::ranges::max_element(rows[i], {}, magnitude);
    if (pivot->holds_zero()) {
      return false;
    }
    const std::size_t column = pivot - rows[i].begin();
    for (std::size_t j = i + 1; j < rows.size(); ++j) {
      const Interval factor = rounded(rows[j][column] / *pivot, precision);
      for (std::size_t k = 0; k < rows[j].size(); ++k) {
        rows[j][k] =
            k == column ? Interval{} : rounded(rows[j][k] - factor * rows[i][k], precision);
      }
    }
  }
  return true;
}

// The logarithms of the units, and 2πi at each place, generate a discrete group. LLL only guesses a
// new basis of the exponents. If the image of each member is in the gap, and so 0, or else is
// independent of the other images, then the former members are a basis of the kernel.
std::optional<Matrix> proved_relations(Embeddings& places, const std::vector<Element>& elements,
                                       const Matrix& units, long precision) {
  const std::size_t length = 2 * places.size();
  // LLL adds a relation up to 2^precision times to another member, whose image must stay narrow.
  std::vector<Logarithms> generators = logarithms_of(places, elements, units, 2 * precision);
  for (std::size_t place = 0; place < places.size(); ++place) {
    generators.emplace_back(length)[2 * place + 1] = Rational(2) * pi(2 * precision + 4);
  }

  Matrix scaled(length, generators.size());
  for (std::size_t j = 0; j < generators.size(); ++j) {
    for (std::size_t k = 0; k < length; ++k) {
      scaled(k, j) = nearest_integer(generators[j][k].middle() * power_of_two(precision));
    }
  }
  Matrix gram = transpose(scaled) * scaled;
  for (std::size_t j = 0; j < gram.rows(); ++j) {
    gram(j, j) += 1;
  }
  const Matrix guess = lll_basis(gram);

  std::vector<Vector> ones;
  std::vector<Logarithms> others;
  for (std::size_t j = 0; j < guess.columns(); ++j) {
    Vector member = guess.column(j);
    if (Logarithms image = combined(generators, member, length); is_in_the_gap(image)) {
      member.resize(units.columns());
      ones.push_back(units * member);
    } else {
      others.push_back(std::move(image));
    }
  }
  if (!are_proved_independent(std::move(others), precision + 4)) {
    return std::nullopt;
  }
  return Matrix::from_columns(elements.size(), ones);
}

}  // namespace qrefine::reference::any_degree
