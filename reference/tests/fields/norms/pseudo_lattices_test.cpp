// Fieker's algorithms for lattices over the integers of a field. Each form is Σ |σ(yⱼ)|² for the
// entries y of a vector, so that K decides exactly what the algorithms decide with intervals.

#include "thesis/norms/pseudo_lattices.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <set>
#include <utility>

#include "reference/fields/ideals/order.hpp"
#include "testing/environment.hpp"

namespace qrefine::reference::any_degree {
namespace {

using thesis::FieldVector;
using thesis::PseudoBasis;

/// Real and imaginary, with class numbers 1 and 2, and one of mixed signature.
const std::vector<Vector> kLatticeFields = {{0, 1}, {-10, 0, 1}, {5, 0, 1}, {-1, -1, 0, 1}};

thesis::PlaceForms standard_forms(const NumberField& field, std::size_t n) {
  thesis::BoxMatrix identity(n, std::vector<Box>(n));
  for (std::size_t i = 0; i < n; ++i) {
    identity[i][i].real = {1, 1};
  }
  return thesis::PlaceForms(Embeddings(field).size(), identity);
}

Element any_integer(const NumberField& field, int bound, std::minstd_rand& random) {
  Vector entries(field.degree());
  std::ranges::generate(entries,
                        [&] { return static_cast<long>(random() % (2 * bound + 1)) - bound; });
  return {field, entries};
}

/// A skew pseudo-basis of 𝔞₁e₁ + … + 𝔞ₙeₙ, for ideals that need not be principal.
PseudoBasis skew_sum(const NumberField& field, std::size_t n, int moves, std::minstd_rand& random) {
  const Module ring = Order(field).module();
  PseudoBasis lattice;
  for (std::size_t i = 0; i < n; ++i) {
    lattice.ideals.push_back(
        product(ring, Module(field, {constant(field, 2), any_integer(field, 2, random)})));
    lattice.vectors.emplace_back(n, constant(field, 0))[i] = constant(field, 1);
  }
  for (int move = 0; move < moves; ++move) {
    const std::size_t k = move % n;
    const std::size_t i = (k + 1 + random() % (n - 1)) % n;
    const Element x =
        colon(lattice.ideals[i], lattice.ideals[k]).basis().back() * any_integer(field, 1, random);
    for (std::size_t j = 0; j < n; ++j) {
      lattice.vectors[k][j] = lattice.vectors[k][j] + x * lattice.vectors[i][j];
    }
  }
  return lattice;
}

/// The absolute norm of the determinant, for 2 or 3 vectors.
Rational volume_of(const std::vector<FieldVector>& v) {
  const auto minor = [&](std::size_t i, std::size_t j) {
    return v[0][i] * v[1][j] - v[0][j] * v[1][i];
  };
  return abs(norm(v.size() == 2
                      ? minor(0, 1)
                      : v[2][0] * minor(1, 2) - v[2][1] * minor(0, 2) + v[2][2] * minor(0, 1)));
}

/// The members of the ideal with coordinates up to 4, each with |σ(x)|² at every place.
std::vector<std::pair<Element, std::vector<Interval>>> sized_members(const Module& ideal) {
  Embeddings embeddings(ideal.field());
  std::vector<Vector> all = {{}};
  for (std::size_t i = 0; i < ideal.rank(); ++i) {
    for (const Vector& start : std::exchange(all, {})) {
      for (int entry = -4; entry <= 4; ++entry) {
        all.emplace_back(start).emplace_back(entry);
      }
    }
  }
  std::vector<std::pair<Element, std::vector<Interval>>> members;
  for (const Vector& entries : all) {
    const Element x(ideal.field(), entries);
    std::vector<Interval> sizes;
    for (std::size_t place = 0; contains(ideal, x) && place < embeddings.size(); ++place) {
      sizes.push_back(squared_size(embeddings.value(place, x, 60)));
    }
    if (!sizes.empty() &&
        std::ranges::all_of(sizes, [](const Interval& s) { return s.low <= 9; })) {
      members.emplace_back(x, sizes);
    }
  }
  return members;
}

TEST(Fieker_3_23, ListsThePointsUnderABoundForEachPlace) {
  std::minstd_rand random;
  for (int round = 0; round < test::depth(); ++round) {
    for (const Vector& polynomial : kLatticeFields) {
      const NumberField field(polynomial);
      const PseudoBasis lattice = skew_sum(field, 2, 1, random);
      const thesis::PlaceForms forms = standard_forms(field, 2);
      // Twice a unit vector lies on the first boundary.
      RationalVector bounds = {4, field.degree() == 3 ? 4 : 9};
      bounds.resize(forms.size());

      std::multiset<std::pair<Vector, Vector>> expected;
      const auto seconds = sized_members(lattice.ideals[1]);
      for (const auto& [x, x_sizes] : sized_members(lattice.ideals[0])) {
        for (const auto& [y, y_sizes] : seconds) {
          bool is_inside = true;
          for (std::size_t place = 0; place < bounds.size(); ++place) {
            is_inside = is_inside && (x_sizes[place] + y_sizes[place]).low <= bounds[place];
          }
          if (is_inside) {
            expected.emplace(x.numerator(), y.numerator());
          }
        }
      }
      std::multiset<std::pair<Vector, Vector>> found;
      for (const FieldVector& point : thesis::points_under_bounds(lattice, forms, bounds)) {
        found.emplace(point[0].numerator(), point[1].numerator());
      }
      EXPECT_GE(found.size(), 5);
      EXPECT_EQ(found, expected) << polynomial[0];
    }
  }
}

TEST(Fieker_3_29, KeepsTheLatticeAndLeavesNoExchange) {
  std::minstd_rand random;
  for (int round = 0; round < 2 * test::depth(); ++round) {
    for (const Vector& polynomial : kLatticeFields) {
      const NumberField field(polynomial);
      const std::size_t n = 2 + round % 2;
      const PseudoBasis given = skew_sum(field, n, 4, random);
      const thesis::PlaceForms forms = standard_forms(field, n);
      const PseudoBasis reduced = thesis::relative_lll(given, forms);

      // It lies in the lattice, and has its volume.
      Rational ratio = volume_of(reduced.vectors);
      for (std::size_t i = 0; i < n; ++i) {
        ratio *= index(given.ideals[i], reduced.ideals[i]);
        for (std::size_t j = 0; j < n; ++j) {
          EXPECT_TRUE(contains(given.ideals[j], product(reduced.vectors[i][j], reduced.ideals[i])));
        }
      }
      EXPECT_EQ(ratio, 1);

      // No exchange shrinks the squared discriminant of the first k vectors to 3/4.
      const auto size = [&](const PseudoBasis& basis, std::size_t k) {
        Rational result = index(Order(field).module(), basis.ideals[k]);
        result *= result;
        const auto bases = thesis::orthogonal_bases(basis.vectors, forms);
        for (std::size_t place = 0; place < bases.size(); ++place) {
          const Rational length = bases[place].lengths[k].middle();
          result *= Embeddings(field).is_real(place) ? length : Rational(length * length);
        }
        return result.get_d();
      };
      for (std::size_t k = 1; k < n; ++k) {
        PseudoBasis exchanged = reduced;
        std::swap(exchanged.ideals[k - 1], exchanged.ideals[k]);
        std::swap(exchanged.vectors[k - 1], exchanged.vectors[k]);
        EXPECT_GT(size(exchanged, k - 1), 0.7499 * size(reduced, k - 1));
      }
      // Over Q, reduction finds the orthogonal basis again.
      for (std::size_t i = 0; i < n && field.degree() == 1; ++i) {
        EXPECT_EQ(std::ranges::count_if(reduced.vectors[i], &Element::is_zero), n - 1);
      }
    }
  }
}

}  // namespace
}  // namespace qrefine::reference::any_degree
