// Fieker's algorithms for lattices over Z, each against its definition.

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <set>
#include <vector>

#include "reference/linear/short_vectors.hpp"
#include "support/numbers.hpp"
#include "thesis/norms/polytopes.hpp"

namespace qrefine::reference::thesis {
namespace {

Integer inner_product(const Vector& x, const Vector& y) {
  return (Matrix(std::vector<Vector>{x}) * y)[0];
}

/// All vectors of this length with entries from −radius to radius.
std::vector<Vector> cube_points(std::size_t length, int radius) {
  if (length == 0) {
    return {{}};
  }
  std::vector<Vector> points;
  for (const Vector& start : cube_points(length - 1, radius)) {
    for (int entry = -radius; entry <= radius; ++entry) {
      points.emplace_back(start).emplace_back(entry);
    }
  }
  return points;
}

RC_GTEST_PROP(Fieker_3_5, TheBasisIsReduced, ()) {
  const int n = *sample::between(0, 5);
  const Matrix vectors = *sample::matrices(n, n);
  const Matrix given = transpose(vectors) * vectors;
  RC_ASSERT(is_positive_definite(given) == (determinant(vectors) != 0));
  RC_PRE(determinant(vectors) != 0);
  const Matrix basis = lll_basis(given);
  RC_ASSERT(is_unimodular(basis));

  const Matrix gram = gram_of(given, basis);
  std::vector<std::vector<Rational>> mu(n, std::vector<Rational>(n));
  std::vector<Rational> b(n);
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j <= i; ++j) {
      Rational product = gram(i, j);
      for (int k = 0; k < j; ++k) {
        product -= mu[i][k] * mu[j][k] * b[k];
      }
      if (j == i) {
        b[i] = product;
      } else {
        mu[i][j] = product / b[j];
        RC_ASSERT(Rational(abs(mu[i][j])) <= Rational(1, 2));
      }
    }
    if (i > 0) {
      RC_ASSERT(Rational(b[i] / b[i - 1] + mu[i][i - 1] * mu[i][i - 1]) >= Rational(3, 4));
    }
  }
}

RC_GTEST_PROP(Fieker_3_6, ListsTheEllipsoidWithItsBoundary, ()) {
  // The form is at least Σ xᵢ², so the cube holds the ellipsoid.
  const int n = *sample::between(1, 3);
  const Matrix vectors = concatenate(*sample::matrices(n, 2, 2), Matrix::identity(n));
  const Matrix gram = vectors * transpose(vectors);
  const Integer bound = *sample::between(0, 24);

  std::multiset<Vector> expected;
  for (const Vector& x : cube_points(n, 4)) {
    if (Vector(x.rbegin(), x.rend()) > Vector(n) && inner_product(x, gram * x) <= bound) {
      expected.insert(x);
    }
  }
  std::multiset<Vector> found;
  for_each_short_vector(gram, bound, [&](const Vector& x) { found.insert(x); });
  RC_ASSERT(found == expected);
}

/// Random conditions, and those of the cube of radius 3.
std::pair<Matrix, Vector> any_polytope() {
  const int m = *sample::between(0, 3);
  const int count = *sample::between(0, 4);
  Matrix opposite(m, m);
  for (int i = 0; i < m; ++i) {
    opposite(i, i) = -1;
  }
  const Matrix cube = concatenate(Matrix::identity(m), opposite);
  Vector b = (*sample::matrices(count, 1, 6)).column(0);
  b.resize(count + 2 * m, 3);
  return {transpose(concatenate(*sample::matrices(m, count, 4), cube)), b};
}

bool satisfies_all(const LinearConditions& system, const Vector& x) {
  return std::ranges::all_of(system, [&](const Vector& a) {
    const Vector left(a.begin(), a.end() - 1);
    return inner_product(left, Vector(x.end() - std::ssize(left), x.end())) <= a.back();
  });
}

RC_GTEST_PROP(Fieker_3_25, EverySystemFollowsFromTheOneBefore, ()) {
  const auto [a, b] = any_polytope();
  const std::vector<LinearConditions> systems = fourier_motzkin(a, b).value();
  RC_ASSERT(systems.size() == a.columns());
  for (const Vector& x : cube_points(a.columns(), 2)) {
    for (std::size_t i = 1; i < systems.size(); ++i) {
      RC_ASSERT(!satisfies_all(systems[i - 1], x) || satisfies_all(systems[i], x));
    }
  }
}

TEST(Fieker_3_25, ProjectsATriangleAndReportsAMissingBound) {
  // x, y ≥ 0 and 2x + 3y ≤ 12 project onto 0 ≤ y ≤ 4.
  EXPECT_EQ(fourier_motzkin({{-1, 0}, {0, -1}, {2, 3}}, {0, 0, 12}).value()[1],
            (LinearConditions{{-1, 0}, {1, 4}}));
  // Here the last unknown is the one without a bound, which the printed loop does not reach.
  EXPECT_FALSE(polytope_points({{-1, 0}, {0, -1}, {1, 0}}, {0, 0, 1}));
}

TEST(Fieker_3_26, TheLastUnknownMovesToo) {
  // For 0 ≤ x, y ≤ 1 the printed loop ends before y = 1.
  EXPECT_EQ(polytope_points({{-1, 0}, {0, -1}, {1, 0}, {0, 1}}, {0, 0, 1, 1}).value(),
            (std::vector<Vector>{{0, 0}, {1, 0}, {0, 1}, {1, 1}}));
}

RC_GTEST_PROP(Fieker_3_26, ListsThePolytope, ()) {
  const auto [a, b] = any_polytope();
  std::vector<Vector> expected;
  for (const Vector& x : cube_points(a.columns(), 3)) {
    if (std::ranges::equal(a * x, b, std::less_equal<>())) {
      expected.push_back(x);
    }
  }
  std::vector<Vector> found = polytope_points(a, b).value();
  std::ranges::sort(found);
  RC_ASSERT(found == expected);
}

}  // namespace
}  // namespace qrefine::reference::thesis
