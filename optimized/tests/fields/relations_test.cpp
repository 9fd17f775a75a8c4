#include <gtest/gtest.h>

#include <vector>

#include "fields/ideals/field.hpp"
#include "fields/samples.hpp"
#include "integers/gmp_calls.hpp"
#include "optimized/runtime/tuning.hpp"
#include "testing/environment.hpp"

namespace qrefine::optimized::fields {
namespace {

TEST(FieldRelations, KnownAnswers) {
  EXPECT_EQ(relations(pure_field(3, 2), {{{-1, 1}}, {{1, -1, 1}}, {{3}}}),
            (Relations{{{1, 0, 0}, {0, 3, -2}}, {{1, -3, 2}}}));
  EXPECT_EQ(relations(Field({1, 1, 1, 1, 1}), {{{0, 1}}, {{1, 1}}, {{1, 0, 1}}}),
            (Relations{scalar_rows(3, 1), {{1, 6, 6}, {0, 10, 10}}}));
  EXPECT_EQ(relations(Field({1, 0, -10, 0, 1}),
                      {{{0, -9, 0, 1}, 2}, {{2, 11, 0, -1}, 2}, {{4, 11, 0, -1}, 2}, {{0, 1}}}),
            (Relations{{{1, -1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}, {{2, -2, 1, 0}}}));
  // A Salem number has conjugates on the unit circle.
  EXPECT_EQ(relations(Field({1, -1, -1, -1, 1}), {{{0, 1}}, {{-1}}}),
            (Relations{scalar_rows(2, 1), {{0, 2}}}));
  EXPECT_EQ(relations(pure_field(3, 2), {}), Relations{});
}

TEST(FieldRelations, NameTheFaultOfAnArgument) {
  const Field field = pure_field(3, 2);
  EXPECT_EQ(code_thrown_by([&] { return relations(field, {{{1}}, {{0}}}); }), "zero");
  EXPECT_EQ(code_thrown_by([&] { return power_product(field, {{{0}}}, {0}); }), "zero");
  EXPECT_EQ(code_thrown_by([&] { return power_product(field, {{{1}}}, {}); }), "syntax");
  EXPECT_EQ(code_thrown_by([&] {
              return power_product(field, {{{-1, 1}}}, {Integer(1) << (1 << 27)});
            }),
            "limit");
}

TEST(FieldRelations, DecideLongExponents) {
  const Field field = pure_field(3, 2);
  const std::vector<Element> numbers{{{-1, 1}}, {{1, -1, 1}}, {{-3}}};
  const Integer e = raised(10, 400);
  EXPECT_EQ(power_product(field, numbers, {e, -3 * e, 2 * e}), (PowerProduct{true, true}));
  EXPECT_EQ(power_product(field, numbers, {e + 1, -3 * e, 2 * e}), (PowerProduct{true, false}));
  EXPECT_EQ(power_product(field, numbers, {e, -3 * e, 2 * e + 1}), (PowerProduct{false, false}));
}

Element expanded(const Field& field, const std::vector<Element>& numbers, const Row& exponents) {
  Element result = normalized(field, {{1}});
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const Element factor = exponents[i] < 0 ? inverse(field, numbers[i]) : numbers[i];
    for (Integer k = abs(exponents[i]); k > 0; --k) {
      result = multiply(field, result, factor);
    }
  }
  return result;
}

bool spans(const Rows& echelon, Row vector) {
  for (const Row& row : echelon) {
    std::size_t pivot = 0;
    while (row[pivot] == 0) {
      ++pivot;
    }
    const Integer factor = vector[pivot] / row[pivot];
    for (std::size_t i = 0; i < row.size(); ++i) {
      vector[i] -= factor * row[i];
    }
  }
  return is_zero(vector);
}

bool is_integral(const Order& maximal, const Element& element) {
  return code_thrown_by([&] { return Ideal(maximal, {element}); }) == "none";
}

TEST(FieldRelations, HoldExactlyWhereTheExpandedProductSaysSo) {
  Sampler sampler(4);
  const std::vector<Field> cyclotomic{Field({1, 1, 1}), Field({16, 0, 0, 0, 1}),
                                      Field({1, 0, 0, 1, 0, 0, 1})};
  int ones = 0;
  int other_units = 0;
  for (int round = 0; round < 120 * test::depth(); ++round) {
    const Field field = round % 4 == 0 ? cyclotomic[round / 4 % 3] : sampler.field(1 + round % 5);
    const Order maximal = maximal_order(field);
    const std::vector<Element> seeds{sampler.member(maximal), sampler.member(maximal),
                                     normalized(field, {{-1}})};
    const auto draw_row = [&](std::size_t size) {
      Row row(size);
      for (Integer& entry : row) {
        entry = sampler.between(-1, 1);
      }
      return row;
    };
    std::vector<Element> numbers(4);
    for (Element& number : numbers) {
      number = expanded(field, seeds, draw_row(3));
    }
    const Relations found = relations(field, numbers);
    Rows trials = found.unit_relations;
    trials.insert(trials.end(), found.relations.begin(), found.relations.end());
    for (int i = 0; i < 8; ++i) {
      trials.push_back(draw_row(4));
    }
    for (const Row& exponents : trials) {
      const Element value = expanded(field, numbers, exponents);
      const PowerProduct truth{
          is_integral(maximal, value) && is_integral(maximal, inverse(field, value)),
          value == normalized(field, {{1}})};
      ASSERT_EQ(power_product(field, numbers, exponents), truth) << round;
      ASSERT_EQ(spans(found.unit_relations, exponents), truth.unit) << round;
      ASSERT_EQ(spans(found.relations, exponents), truth.one) << round;
      ones += truth.one ? 1 : 0;
      other_units += truth.unit && !truth.one ? 1 : 0;
    }
  }
  EXPECT_GT(ones, 200);
  EXPECT_GT(other_units, 100);
}

TEST(FieldRelations, OfSievedNumbersAreTheSameByElimination) {
  const Field field({-1, -1, 0, 0, 1});
  std::vector<Element> numbers;
  for (int b = 1; b <= 9; ++b) {
    for (int a = -9; a <= 9; ++a) {
      numbers.push_back({{a, -b}});
    }
  }
  const Tuning tuning{.hermite_count = 0};
  const Relations found = relations(field, numbers);
  EXPECT_GT(found.relations.size(), 60);
  EXPECT_EQ(found.relations.size() + 2, found.unit_relations.size());
  EXPECT_EQ(relations(field, numbers, {.tuning = &tuning}), found);
}

// The polynomial has roots with the valuation −1 at 2 and at 3, where x + 1 has a pole too.
TEST(FieldRelations, HoldAtThePrimesOfALeadingCoefficient) {
  Row polynomial(41, 5);
  polynomial.back() = 6;
  const Field field(polynomial);
  const Element last{Row(polynomial.begin(), polynomial.end() - 1), -6};  // x⁴⁰.
  const Relations found = relations(field, {{{0, 1}}, {{1, 1}}, {{3, 6, 3}, 7}, {{3}, 7}, last});
  EXPECT_EQ(found.relations, (Rows{{40, 0, 0, 0, -1}, {0, 2, -1, 1, 0}}));
  EXPECT_EQ(found.unit_relations, found.relations);
}

// The coordinates of the last unit have a denominator that the first precision cannot show.
TEST(FieldRelations, RaiseThePrecisionUntilTheProofSucceeds) {
  const Field field({1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1});
  std::vector<Element> units;
  for (std::size_t k = 2; k <= 8; ++k) {
    units.push_back(normalized(field, {Row(k, 1)}));
  }
  // Number i is uᵢ^300/uᵢ₊₁, so that u₀^(300^7) is a product of them.
  std::vector<Element> numbers;
  for (std::size_t i = 0; i < units.size(); ++i) {
    Row exponents(units.size() + 1);
    exponents[i] = 300;
    exponents[i + 1] = -1;
    numbers.push_back(expanded(field, units, exponents));
  }
  numbers.push_back(units[0]);
  Row relation;
  for (std::uint64_t i = 7; i-- > 0;) {
    relation.push_back(raised(300, i));
  }
  relation.emplace_back(-raised(300, 7));
  EXPECT_EQ(relations(field, numbers).relations, Rows{relation});
}

}  // namespace
}  // namespace qrefine::optimized::fields
