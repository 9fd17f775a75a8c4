// Reduction, cycles, equivalence and composition, against their definitions.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>
#include <sstream>

#include "reference/quadratic/forms/neighbours.hpp"
#include "support/error_code.hpp"
#include "testing/environment.hpp"

namespace qrefine::reference {
namespace {

/// Every form of non-square discriminant with coefficients up to `bound` in size.
std::vector<Form> forms_in_box(int bound) {
  std::vector<Form> forms;
  for (int a = -bound; a <= bound; ++a) {
    for (int b = -bound; b <= bound; ++b) {
      for (int c = -bound; c <= bound; ++c) {
        if (!is_square(b * b - 4 * a * c)) {
          forms.push_back({a, b, c});
        }
      }
    }
  }
  return forms;
}

/// One reduced form of each proper class, imprimitive and negative definite ones included.
std::vector<Form> proper_classes(int disc) {
  std::vector<Form> seen;
  std::vector<Form> classes;
  for (int a = -20; a <= 20; ++a) {
    for (int b = -20; b <= 20 && a != 0; ++b) {
      const Form form{a, b, (b * b - disc) / (4 * a)};
      if (discriminant(form) == disc && is_reduced(form) && std::ranges::count(seen, form) == 0) {
        classes.push_back(form);
        std::ranges::copy(cycle(form), std::back_inserter(seen));
      }
    }
  }
  return classes;
}

void expect_takes(const Substitution& matrix, const Form& from, const Form& to) {
  EXPECT_EQ(matrix.p * matrix.s - matrix.q * matrix.r, 1) << from;
  EXPECT_EQ(substitute(from, matrix), to) << from;
}

Substitution random_substitution(std::mt19937& random, int steps) {
  Substitution matrix;
  for (; steps > 0; --steps) {
    matrix = matrix * neighbour_matrix(static_cast<int>(random() % 19) - 9);
  }
  return matrix;
}

TEST(Forms, SubstitutionPutsTheColumnsForXAndY) {
  EXPECT_EQ(substitute({1, 0, 10}, {1, 2, 3, 7}), (Form{91, 424, 494}));
  std::ostringstream text;
  text << Form{1, -2, 3};
  EXPECT_EQ(text.str(), "[1, -2, 3]");
}

TEST(Forms, IndefiniteReducednessMatchesTheRealInequalities) {
  for (const Form& form : forms_in_box(7)) {
    if (const double disc = discriminant(form).get_d(); disc > 0) {
      const double root = std::sqrt(disc);
      EXPECT_EQ(is_reduced(form),
                std::abs(root - 2 * std::abs(form.a.get_d())) < form.b && form.b < root)
          << form;
    }
  }
}

TEST(Forms, ReductionGivesAReducedFormAndItsMatrix) {
  for (const Form& form : forms_in_box(7)) {
    const Reduction reduction = reduce(form);
    EXPECT_TRUE(is_reduced(reduction.form)) << form;
    expect_takes(reduction.matrix, form, reduction.form);
    EXPECT_EQ(reduction.matrix == Substitution{}, is_reduced(form)) << form;
  }
}

TEST(Forms, TiesAreBrokenTowardsTheSignOfA) {
  EXPECT_EQ(reduce({2, -2, 3}).form, (Form{2, 2, 3}));
  EXPECT_EQ(reduce({3, -1, 3}).form, (Form{3, 1, 3}));
  EXPECT_EQ(reduce({-2, 2, -3}).form, (Form{-2, -2, -3}));
}

TEST(Forms, ReductionIsExactBesideASquare) {
  const Integer k = Integer(1) << 52;
  EXPECT_EQ(reduce({1, 0, -(k * k + 1)}).form, (Form{1, 2 * k, -1}));
  EXPECT_EQ(reduce({1, 0, -(k * k - 1)}).form, (Form{1, 2 * k - 2, 2 - 2 * k}));
}

// Plain right neighbours, with b always just below √Δ, need about n steps on these.
TEST(Forms, ReductionEndsOnLongRunsOfEqualSteps) {
  const Integer n = Integer(1) << 2000;
  for (const Form& start : {Form{1, 1, -1}, Form{-1, 1, 1}, Form{1, 1, 1}}) {
    for (const Substitution& run : {Substitution{n + 1, n, -n, 1 - n}, {1 - n, -n, n, n + 1}}) {
      EXPECT_TRUE(is_reduced(reduce(substitute(start, run)).form));
    }
  }
}

TEST(Forms, CountsOfProperClassesAreTheKnownOnes) {
  // Twice the number of positive classes if Δ < 0. Those of Δ = −12 and 20 are half imprimitive.
  for (const auto& [disc, count] :
       {std::pair(-3, 2U), {-12, 4}, {-163, 2}, {-164, 16}, {5, 1}, {12, 2}, {20, 2}, {316, 6}}) {
    EXPECT_EQ(proper_classes(disc).size(), count) << disc;
  }
  EXPECT_EQ(cycle({1, 0, -3}), (std::vector<Form>{{1, 2, -2}, {-2, 2, 1}}));
}

TEST(Forms, EquivalenceSeparatesTheClassesAndJoinsEach) {
  std::mt19937 random(8);
  for (int round = 0; round < test::depth(); ++round) {
    for (const int disc : {-3, -4, -108, -164, 5, 12, 136, 316, 336, 396}) {
      const std::vector<Form> classes = proper_classes(disc);
      for (const Form& one : classes) {
        for (const Form& other : classes) {
          const std::vector<Form> forms = cycle(other);
          const Form from = substitute(one, random_substitution(random, 5));
          const Form& reduced = forms[random() % forms.size()];
          const Form to = substitute(reduced, random_substitution(random, 5));
          const auto matrix = equivalence(from, to);
          ASSERT_EQ(matrix.has_value(), one == other) << from << to;
          if (matrix) {
            expect_takes(*matrix, from, to);
          }
        }
      }
    }
  }
  EXPECT_FALSE(equivalence({9, 8, -7}, {9, -8, -7}));
  EXPECT_FALSE(equivalence({1, 1, -1}, {1, 0, -2}));
}

// Dirichlet: [a, b, a′c] and [a′, b, ac] compose to [aa′, b, c], whatever the signs.
TEST(Forms, UnitedFormsComposeByMultiplyingA) {
  std::mt19937 random(9);
  for (const auto& [a, b, c] : forms_in_box(3)) {
    for (const int other : {-3, -2, 2, 5}) {
      const Form united{a * other, b, c};
      if (!is_square(discriminant(united)) && gcd(gcd(a, other), b) == 1) {
        const Form left = substitute({a, b, other * c}, random_substitution(random, 3));
        const Form right = substitute({other, b, a * c}, random_substitution(random, 3));
        const Form composite = compose(left, right);
        EXPECT_TRUE(is_reduced(composite) && equivalence(composite, united)) << left << right;
      }
    }
  }
}

TEST(Forms, ImprimitiveFormsComposeAsTheirIdealsMultiply) {
  EXPECT_EQ(compose({2, 2, 2}, {2, 2, 2}), (Form{2, 2, 2}));
  EXPECT_EQ(compose({2, 0, 18}, {3, 0, 12}), (Form{6, 0, 6}));
  EXPECT_EQ(to_ideal({-4, 6, -3}), Ideal(Order(-12), 1, 4, 6));
  EXPECT_EQ(to_form(Ideal(Order(-12), 5, 4, 6)), (Form{4, 6, 3}));
}

TEST(Forms, BadInputIsRefused) {
  EXPECT_EQ(THROWN_CODE(reduce({1, 3, 2})), "bad_discriminant");
  EXPECT_EQ(THROWN_CODE(is_reduced({0, 0, 0})), "bad_discriminant");
  EXPECT_EQ(THROWN_CODE(equivalence({1, 0, 1}, {1, 2, 1})), "bad_discriminant");
  EXPECT_EQ(THROWN_CODE(compose({1, 0, 1}, {1, 0, 2})), "bad_discriminant");
  const Integer c = (Integer(1) << 1000) / 7;
  EXPECT_EQ(THROWN_CODE(cycle({1, 1, -c})), "limit");
  EXPECT_EQ(THROWN_CODE(equivalence({1, 1, -3 * c}, {3, 1, -c})), "limit");
}

}  // namespace
}  // namespace qrefine::reference
