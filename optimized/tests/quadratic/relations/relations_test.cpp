#include "qrefine/optimized/relations.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <random>

#include "optimized/runtime/tuning.hpp"
#include "quadratic/relations/bases.hpp"
#include "quadratic/relations/hermite_lattice.hpp"
#include "quadratic/relations/short_lattice.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized {
namespace {

using Row = std::vector<Integer>;

Element times(const Element& a, const Element& b, const Integer& discriminant) {
  return {a.x * b.x + a.y * b.y * discriminant, a.x * b.y + a.y * b.x, a.z * b.z};
}

Element expand(const Integer& discriminant, const std::vector<Element>& elements, const Row& row) {
  Element value{1};
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const auto& [x, y, z] = elements[i];
    const Element inverse{x * z, -y * z, x * x - y * y * discriminant};
    for (Integer n = abs(row[i]); n > 0; --n) {
      value = times(value, row[i] > 0 ? elements[i] : inverse, discriminant);
    }
  }
  return value;
}

/// By the definitions: a unit has an integer trace and the norm ±1.
PowerProduct by_expansion(const Integer& discriminant, const std::vector<Element>& elements,
                          const Row& row) {
  const auto [x, y, z] = expand(discriminant, elements, row);
  return {abs(x * x - y * y * discriminant) == z * z && 2 * x % z == 0, x == z && y == 0};
}

/// Also fails the test unless the rows are in Hermite form.
bool spans(const std::vector<Row>& rows, Row vector) {
  std::size_t pivot = 0;
  for (std::size_t j = 0; j < rows.size(); ++j, ++pivot) {
    const auto first = std::ranges::find_if(rows[j], [](const Integer& n) { return n != 0; });
    EXPECT_GE(first - rows[j].begin(), pivot);
    pivot = first - rows[j].begin();
    EXPECT_GT(rows[j].at(pivot), 0);
    for (std::size_t above = 0; above < j; ++above) {
      EXPECT_TRUE(rows[above][pivot] >= 0 && rows[above][pivot] < *first);
    }
    const Integer factor = vector[pivot] / *first;
    for (std::size_t i = 0; i < vector.size(); ++i) {
      vector[i] -= factor * rows[j][i];
    }
  }
  return vector == Row(vector.size());
}

int small(std::mt19937& random, int reach) {
  return static_cast<int>(random() % (2 * reach + 1)) - reach;
}

TEST(PowerProducts, AgreeWithExpansionOnABoxOfExponents) {
  std::mt19937 random(7);
  int ones = 0;
  for (int round = 0; round < 20 * test::depth(); ++round) {
    for (const int discriminant : {-3, -4, -12, -16, -27, -20, 5, 8, 12, 20, 45}) {
      const Order order(discriminant);
      std::vector<Element> elements;
      while (elements.size() < 2) {
        const Element element{small(random, 3), small(random, 1), 1 << random() % 3};
        if (element.x != 0 || element.y != 0) {
          elements.push_back(element);
        }
      }
      elements.push_back(expand(discriminant, elements, {small(random, 2), small(random, 2)}));
      elements.back().z *= round % 2 == 0 ? 1 : -1;
      const Relations lattices = relations(order, elements);
      for (const Row& row : lattices.relations) {
        EXPECT_TRUE(by_expansion(discriminant, elements, row).one);
      }
      for (int n = 0; n < 125; ++n) {
        const Row row = {n % 5 - 2, n / 5 % 5 - 2, n / 25};
        const PowerProduct truth = by_expansion(discriminant, elements, row);
        ASSERT_EQ(spans(lattices.unit_relations, row), truth.unit);
        ASSERT_EQ(spans(lattices.relations, row), truth.one);
        ASSERT_EQ(power_product(order, elements, row), truth);
        ones += truth.one ? 1 : 0;
      }
    }
  }
  EXPECT_GT(ones, 440 * test::depth());  // Twice as many as the zero vectors.
}

TEST(PowerProducts, TellTheSmallestUnitFromOneBehindLongExponents) {
  const std::vector<Element> elements = {{1, 1, 2}, {3, -1, 2}, {-1}};
  for (const unsigned bits : {1, 30, 64, 1000, 20000}) {
    const Integer n = (Integer(1) << bits) + 1;
    for (const int off : {-1, 0, 1}) {
      EXPECT_EQ(power_product(Order(5), elements, {2 * n + off, n, 2 * n}),
                (PowerProduct{true, off == 0}));
    }
    EXPECT_EQ(power_product(Order(5), elements, {2 * n, n, n}), (PowerProduct{true, false}));
  }
}

TEST(PowerProducts, FindRatiosOfLogarithmsWithLargeDenominators) {
  // With α = 4 + √5, the three are α, α^17·ε^1009 and α^19·ε^-997.
  const std::vector<Element> generators = {{4, 1, 1}, {1, 1, 2}};
  const std::vector<Element> elements = {generators[0], expand(5, generators, {17, 1009}),
                                         expand(5, generators, {19, -997})};
  EXPECT_EQ(relations(Order(5), elements).relations,
            (std::vector<Row>{{17 * 997 + 19 * 1009, -997, -1009}}));
}

TEST(PowerProducts, PassOverPrimesThatDivideTheNumbers) {
  Integer primes = 1;
  for (Integer p = 1 << 26; p < (1 << 26) + 500;) {
    mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
    primes *= p;
  }
  EXPECT_EQ(relations({Rational(-primes), Rational(1, primes)}), (Relations{{{1, 1}}, {{2, 2}}}));
}

TEST(PowerProducts, HaveTheKnownRelations) {
  EXPECT_EQ(relations(Order(8), {{2, 1, 2}}), (Relations{{{1}}, {}}));
  EXPECT_EQ(relations(Order(-36), {{0, 1, 6}}), (Relations{{{1}}, {{4}}}));
  EXPECT_EQ(relations(Order(-75), {{5, 1, 10}}), (Relations{{{1}}, {{6}}}));
  EXPECT_EQ(relations(Order(-4), {{3, 2, 5}}), Relations{});
  EXPECT_EQ(relations({}), Relations{});
  EXPECT_EQ(power_product({Rational(-4, 9), Rational(3, 2)}, {3, 6}), (PowerProduct{true, false}));
}

TEST(PowerProducts, RefuseWhatHasNoAnswerOrIsTooLarge) {
  EXPECT_THROW(relations(Order(5), {{0, 0, 1}}), Error);
  EXPECT_THROW(relations(Order(5), {{1, 0, 0}}), Error);
  EXPECT_THROW(power_product({0}, {0}), Error);
  EXPECT_THROW(power_product({2}, {}), Error);
  EXPECT_THROW(relations(std::vector<Rational>(5001, 2)), Error);
  std::vector<Rational> ones(5001, 1);
  ones.back() = 2;
  EXPECT_THROW(relations(ones), Error);
  const Equations equations(3, {{{0, 2}, {1, 3}, {2, 5}}});
  LatticeEffort little(200);
  EXPECT_THROW(HermiteLattice(equations, little), Error);
  little = LatticeEffort(200);
  EXPECT_THROW(ShortLattice(equations, little), Error);
}

/// Forms of which about a third of the coefficients are 0.
std::vector<SparseVector> random_forms(std::mt19937& random, std::size_t count,
                                       std::size_t dimension, int reach, int scale = 1) {
  std::vector<SparseVector> forms(count);
  for (SparseVector& form : forms) {
    for (std::size_t i = 0; i < dimension; ++i) {
      const int sign = small(random, 1);
      add_at_end(form, i, Integer(sign * small(random, reach)) * scale);
    }
  }
  return forms;
}

void impose_forms(RelationLattice& lattice, const std::vector<SparseVector>& forms, int modulus) {
  Conditions conditions(forms.size());
  for (std::size_t k = 0; k < forms.size(); ++k) {
    for (const SparseVector& row : lattice.rows()) {
      conditions[k].push_back(dot(row, forms[k]));
    }
  }
  lattice.impose(conditions, modulus);
}

TEST(RelationLattices, AreTheSameByTheSparseAndTheDenseMethod) {
  std::mt19937 random(4);
  for (int round = 0; round < 200 * test::depth(); ++round) {
    const std::size_t dimension = 3 + round % 9;
    const Equations equations(dimension, random_forms(random, 1 + round % 7, dimension, 6,
                                                      round % 5 == 0 ? 67108859 : 1));
    LatticeEffort effort;
    ASSERT_EQ(HermiteLattice(equations, effort, 0).rows(),
              HermiteLattice(equations, effort).rows());
  }
}

// Small coefficients give pivots at once, and larger ones after LLL. The last round has too many
// forms for that.
TEST(RelationLattices, AreTheSameByElimination) {
  std::mt19937 random(5);
  const Tuning tuning{.hermite_count = 0};
  for (int round = 150 * test::depth(); round >= 0; --round) {
    const std::size_t dimension = round == 0 ? 76 : 1 + round % 23;
    const int reach = round % 3 == 0 ? 100000 : round % 3;
    const Equations equations(dimension,
                              random_forms(random, round == 0 ? 70 : round % 11, dimension, reach));
    const std::vector<SparseVector> exact = random_forms(random, round % 4, dimension, reach);
    const std::vector<SparseVector> modular = random_forms(random, 1, dimension, 5);
    const auto keep_ones = [&](RelationLattice& lattice) {
      impose_forms(lattice, exact, 0);
      impose_forms(lattice, modular, 6);
    };
    const SparseRelations direct = find_bases(equations, RowKind::sparse, {}, keep_ones);
    const SparseRelations other =
        find_bases(equations, RowKind::sparse, {.tuning = &tuning}, keep_ones);
    ASSERT_EQ(direct.unit_relations, other.unit_relations) << round;
    ASSERT_EQ(direct.relations, other.relations) << round;
  }
}

TEST(RelationLattices, GiveUpTheHermiteFormOnlyForSparseRows) {
  const Equations equations(3, {{{0, 1}, {1, 1}, {2, 1000}}});
  const auto too_hard_for_hermite = [](RelationLattice& lattice) {
    if (dynamic_cast<HermiteLattice*>(&lattice) != nullptr) {
      LatticeEffort(0).spend(1);
    }
  };
  EXPECT_THROW(find_bases(equations, RowKind::whole, {}, too_hard_for_hermite), Error);
  const SparseRelations found = find_bases(equations, RowKind::sparse, {}, too_hard_for_hermite);
  EXPECT_EQ(found.relations, (std::vector<SparseVector>{{{0, -1}, {1, 1}}, {{0, -1000}, {2, 1}}}));
}

// There are 783 primes up to 6,001.
TEST(RelationLattices, AreShortPastTheLimitOfWholeRows) {
  std::vector<Rational> numbers(6000);
  std::iota(numbers.begin(), numbers.end(), 2);
  EXPECT_THROW(relations(numbers), Error);
  const SparseRelations found = sparse_relations(RowKind::sparse, numbers, {});
  ASSERT_EQ(found.relations.size(), 6000 - 783);
  for (const SparseVector& row : found.relations) {
    Rational product = 1;
    for (const auto& [i, exponent] : row) {
      for (Integer n = abs(exponent); n > 0; --n) {
        product *= exponent > 0 ? numbers[i] : 1 / numbers[i];
      }
    }
    ASSERT_EQ(product, 1);
    ASSERT_TRUE(row.size() >= 2 && row.size() <= 10) << row.size();
  }
}

TEST(RelationLattices, HoldExactlyTheVectorsThatMeetTheConditions) {
  std::mt19937 random(3);
  for (int round = 0; round < 60 * test::depth(); ++round) {
    const std::vector<SparseVector> forms = random_forms(random, 3, 5, 4);
    LatticeEffort effort;
    HermiteLattice lattice({5, {forms[0], forms[1]}}, effort);
    impose_forms(lattice, {forms[2]}, 6);
    const std::vector<Row> rows = dense_relations({lattice.rows(), {}}, 5).unit_relations;
    for (int n = 0; n < 3125; n += 3) {
      const Row row = {n % 5 - 2, n / 5 % 5 - 2, n / 25 % 5 - 2, n / 125 % 5 - 2, n / 625};
      const SparseVector v = {{0, row[0]}, {1, row[1]}, {2, row[2]}, {3, row[3]}, {4, row[4]}};
      ASSERT_EQ(spans(rows, row),
                dot(forms[0], v) == 0 && dot(forms[1], v) == 0 && dot(forms[2], v) % 6 == 0);
    }
  }
}

}  // namespace
}  // namespace qrefine::optimized
