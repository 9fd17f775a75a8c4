#include "reference/linear/short_vectors.hpp"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <utility>

namespace qrefine::reference {
namespace {

/// The orthogonal basis of 3.5 with its denominators cleared. Counting from 0, d[i] is the Gram
/// determinant of the first i vectors, so that Bᵢ = d[i + 1]/d[i] and μᵢⱼ = λ(i, j)/d[j + 1].
/// Every division below is exact.
struct ClearedOrthogonalBasis {
  /// Stops at the first d that is not positive.
  explicit ClearedOrthogonalBasis(const Matrix& gram) : lambda(gram) {
    for (std::size_t i = 0; i < gram.rows() && d.back() > 0; ++i) {
      for (std::size_t j = 0; j <= i; ++j) {
        for (std::size_t k = 0; k < j; ++k) {
          lambda(i, j) = (d[k + 1] * lambda(i, j) - lambda(i, k) * lambda(j, k)) / d[k];
        }
      }
      d.push_back(lambda(i, i));
    }
  }

  /// Follows bₖ ← bₖ − x·bᵢ, for i < k.
  void subtract(std::size_t k, const Integer& x, std::size_t i) {
    lambda(k, i) -= x * d[i + 1];
    for (std::size_t j = 0; j < i; ++j) {
      lambda(k, j) -= x * lambda(i, j);
    }
  }

  /// Follows the exchange of bₖ₋₁ and bₖ.
  void exchange(std::size_t k) {
    for (std::size_t j = 0; j + 1 < k; ++j) {
      std::swap(lambda(k, j), lambda(k - 1, j));
    }
    const Integer& l = lambda(k, k - 1);
    const Integer between = (d[k - 1] * d[k + 1] + l * l) / d[k];
    for (std::size_t i = k + 1; i < lambda.rows(); ++i) {
      const Integer old = lambda(i, k);
      lambda(i, k) = (d[k + 1] * lambda(i, k - 1) - l * old) / d[k];
      lambda(i, k - 1) = (between * old + l * lambda(i, k)) / d[k + 1];
    }
    d[k] = between;
  }

  Vector d = {1};
  Matrix lambda;
};

/// The loop of 3.6. The form is Σ yᵢ²/(d[i]·d[i + 1]) with yᵢ = d[i + 1]·xᵢ + Σ λ(j, i)·xⱼ.
struct EllipsoidSearch {
  /// Chooses x[count − 1], …, x[0]. `room` is d[count] times what is left of the bound.
  void choose(std::size_t count, const Integer& room, bool all_zero) {
    step();
    const std::size_t i = count - 1;
    Integer shift = 0;
    for (std::size_t j = count; j < x.size(); ++j) {
      shift += basis.lambda(j, i) * x[j];
    }
    const Integer& d = basis.d[count];
    const Integer square = basis.d[i] * room;
    const Integer radius = sqrt(square);
    const Integer last = div(radius - shift, d);
    x[i] = all_zero ? Integer(i == 0 ? 1 : 0) : Integer(-div(radius + shift, d));
    for (; x[i] <= last; ++x[i]) {
      if (i == 0) {
        step();
        visit(x);
      } else {
        const Integer y = d * x[i] + shift;
        choose(i, (square - y * y) / d, all_zero && x[i] == 0);
      }
    }
  }

  ClearedOrthogonalBasis basis;
  Vector x;
  const std::function<void(const Vector&)>& visit;
  const std::function<void()>& step;
};

}  // namespace

bool is_positive_definite(const Matrix& gram) { return ClearedOrthogonalBasis(gram).d.back() > 0; }

Matrix lll_basis(const Matrix& gram) {
  ClearedOrthogonalBasis orthogonal(gram);
  const Vector& d = orthogonal.d;
  assert(d.back() > 0);
  Matrix basis = Matrix::identity(gram.rows());
  for (std::size_t k = 1; k < gram.rows();) {
    for (std::size_t i = k; i-- > 0;) {
      if (const Integer x = div(2 * orthogonal.lambda(k, i) + d[i + 1], 2 * d[i + 1]); x != 0) {
        basis.combine_columns(k, i, 1, -x, 0, 1);
        orthogonal.subtract(k, x, i);
      }
    }
    const Integer& l = orthogonal.lambda(k, k - 1);
    if (4 * (d[k + 1] * d[k - 1] + l * l) < 3 * d[k] * d[k]) {
      basis.combine_columns(k - 1, k, 0, 1, 1, 0);
      orthogonal.exchange(k);
      k = std::max<std::size_t>(k - 1, 1);
    } else {
      ++k;
    }
  }
  return basis;
}

Matrix gram_of(const Matrix& gram, const Matrix& basis) { return transpose(basis) * gram * basis; }

void for_each_short_vector(const Matrix& gram, const Integer& bound,
                           const std::function<void(const Vector&)>& visit,
                           const std::function<void()>& step) {
  EllipsoidSearch search{ClearedOrthogonalBasis(gram), Vector(gram.rows()), visit, step};
  assert(search.basis.d.back() > 0);
  if (gram.rows() > 0 && bound > 0) {
    search.choose(gram.rows(), search.basis.d.back() * bound, true);
  }
}

}  // namespace qrefine::reference
